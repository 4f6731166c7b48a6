import { NONE } from '../../core/links.js';
import type { Findings } from '../../formats/findings.js';
import { Slice } from '../../formats/slice.js';
import type { Span } from '../../formats/span.js';
import type { IndexedTable } from '../indexed-table.js';
import type { MappingOf } from '../mapping.js';
import type { Claims } from './claims.js';
import { NodeList } from './node-list.js';

/** With more repeats than this, the paths say where records are filed, not what they are. */
const MOST_REPEATS = 0.1;

/** Each record has a path. Ancestors with no record of their own are implied. */
export function readPaths(
  table: IndexedTable,
  { path, separator }: MappingOf<'path'>,
  findings: Findings,
): Claims {
  const { column, repeats } = table.index(path);
  const { records } = table;
  const filesRecords = repeats > Math.max(1, MOST_REPEATS * table.size);
  const hasBareRoot = table.index(path).exact(Slice.of(separator)) !== NONE;
  const nodes = new NodeList(records.text, table.size);
  const value = new Slice();
  const segment = new Slice();
  let cell: Span;

  /** The cell as far as the current segment, which is an implied node's path. */
  const pathSoFar = (): Span => ({
    start: cell.start,
    end: value.source === records.text ? segment.end : records.offsetIn(cell.start, segment.end),
  });

  /** Outlines often number a heading `2.0`, above `2.1`. */
  const headsOutline = (code: string): boolean =>
    /^\d+\.0$/.test(code) && table.index(path).exact(Slice.of(code.slice(0, -2))) === NONE;

  for (let record = 0; record < table.size; record++) {
    cell = column.span(record);
    const whole = records.read(cell.start, cell.end, value).toString();
    const written = separator === '.' && headsOutline(whole) ? whole.slice(0, -2) : whole;
    let node = NONE;
    for (let from = 0; from < written.length;) {
      const found = written.indexOf(separator, from);
      // Where `/` has a record of its own, it is the first segment of `/a`.
      const to = found === -1 ? written.length : found || (hasBareRoot ? separator.length : 0);
      segment.set(value.source, value.start + from, value.start + to).trim();
      if (!segment.isBlank) node = nodes.named(node, segment, pathSoFar);
      from = found === -1 ? written.length : found + separator.length;
    }

    if (filesRecords) {
      nodes.add(node, record);
    } else if (node === NONE) {
      findings.add('missing-id', nodes.add(NONE, record), records.span(record));
    } else if (nodes.record.get(node) === NONE) {
      nodes.assign(node, record, cell);
    } else {
      findings.add('duplicate-id', nodes.add(nodes.parent.get(node), record, cell), cell, node);
    }
  }
  return nodes.claims();
}

/** The names along a path. */
export function segmentsOf(path: string, separator: string): string[] {
  return path
    .split(separator)
    .map((segment) => segment.trim())
    .filter((segment) => segment !== '');
}
