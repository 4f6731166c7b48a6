import { lastAtMost } from '../core/int-list.js';
import { NONE } from '../core/links.js';
import type { Cell } from '../formats/records.js';
import { spanAt, type Span } from '../formats/span.js';
import { tidy } from '../mapping/ids/id-index.js';
import type { Hierarchy } from './hierarchy.js';
import { LinkGraph, OTHER_END } from './link-graph.js';

/** A place where a node is named. Its span includes its quotes. */
export interface Mention extends Span {
  /** `NONE` for a reference to no record. */
  readonly node: number;
  readonly isReference: boolean;
}

/** The id or the reference that a cursor is in, or next to. */
export function mentionAt(hierarchy: Hierarchy, offset: number): Mention | undefined {
  const holds = ({ start, end }: Span): boolean => start <= offset && offset <= end;
  const link = lastAtMost(hierarchy.references.start, offset);
  if (link !== NONE && holds(spanAt(hierarchy.references, link))) return mentionOf(hierarchy, link);

  const node = hierarchy.nodeAt(offset);
  if (node === NONE) return undefined;
  const { mapping, records } = hierarchy;
  // An edge list writes a node's id again in each of its rows.
  const cell =
    mapping.shape === 'edges'
      ? records.values(records.before(offset), mapping.child).at(0)
      : undefined;
  const span = cell ? unpadded(hierarchy.text, cell) : hierarchy.idSpan(node);
  return span && holds(span) ? { ...span, node, isReference: false } : undefined;
}

/** The references that start within a span. */
export function* referencesIn(hierarchy: Hierarchy, { start, end }: Span): Generator<Mention> {
  const starts = hierarchy.references.start;
  for (let link = lastAtMost(starts, start - 1) + 1; starts[link] <= end; link++) {
    yield mentionOf(hierarchy, link);
  }
}

/** Every place but its own id that names a node, in file order. It yields to let a caller pause. */
export function* referencesTo(hierarchy: Hierarchy, node: number): Generator<void, Span[]> {
  if (hierarchy.mapping.shape === 'edges') {
    const own = hierarchy.idSpan(node);
    const cells = yield* edgeCellsOf(hierarchy, node);
    return cells
      .map((cell) => unpadded(hierarchy.text, cell))
      .filter(({ start }) => start !== own?.start);
  }
  const graph = LinkGraph.of(hierarchy);
  const spans: Span[] = [];
  for (const link of graph.links(OTHER_END[graph.holder], node)) {
    spans.push(spanAt(hierarchy.references, link));
    yield;
  }
  return spans;
}

/** The cells of an edge list that name a node. A row with one end alone is no link, so all rows are read. */
export function* edgeCellsOf(hierarchy: Hierarchy, node: number): Generator<void, Cell[]> {
  const { mapping, records } = hierarchy;
  const id = hierarchy.id(node);
  const cells: Cell[] = [];
  if (mapping.shape !== 'edges' || id === undefined) return cells;
  const wanted = tidy(id);
  for (let record = 0; record < records.size; record++) {
    for (const field of [mapping.parent, mapping.child]) {
      const cell = records.values(record, field).at(0);
      if (cell && cell.type !== 'null' && tidy(cell.value) === wanted) cells.push(cell);
    }
    yield;
  }
  return cells.sort((a, b) => a.start - b.start);
}

/** A span without the spaces at its ends. */
export function unpadded(text: string, { start, end }: Span): Span {
  const written = text.slice(start, end);
  const first = end - written.trimStart().length;
  return { start: first, end: first + written.trim().length };
}

function mentionOf(hierarchy: Hierarchy, link: number): Mention {
  const node = LinkGraph.of(hierarchy).named(link);
  return { ...spanAt(hierarchy.references, link), node, isReference: true };
}
