import type { Hierarchy } from '../../analysis/hierarchy.js';
import { NONE } from '../../core/links.js';
import { grouped, oneLine } from '../../formats/quote.js';
import { ChartBuilder } from '../diagram/chart.js';
import type { Colouring, LegendEntry } from '../diagram/colouring.js';
import type { Wording } from '../diagram/wording.js';
import { writeMermaid } from '../mermaid.js';
import { faultsOf } from '../part.js';
import type { Arrangement } from './geometry.js';
import type { GraphWindow, WindowPart } from './window.js';

/** What the page needs to know about a box, besides what the Mermaid text says. */
export interface Box {
  readonly id: string;
  /** The box that it hangs under. */
  readonly parent?: string;
  readonly kind: WindowPart['kind'];
  readonly label: string;
  readonly tooltip: string;
  /** How many lines at the end of its text are fields. */
  readonly fieldLines: number;
  /** The title of its frame. */
  readonly group?: string;
  readonly isOpen?: boolean;
  /** On a closed node, such as `+12`. */
  readonly badge?: string;
  readonly hidesProblems?: boolean;
}

export interface Picture {
  readonly mermaid: string;
  readonly arrangement: Arrangement;
  /** In pre-order. */
  readonly boxes: readonly Box[];
  readonly legend?: { readonly field: string; readonly entries: readonly LegendEntry[] };
}

export interface Drawn {
  readonly picture: Picture;
  /** The part behind each box, by its id. */
  readonly parts: ReadonlyMap<string, WindowPart>;
}

const LONGEST_LINE = 200;
const LONGEST_GROUP = 40;
const MOST_PROBLEMS = 3;

export function pictureOf(
  window: GraphWindow,
  wording: Wording,
  arrangement: Arrangement,
  colouring?: Colouring,
): Drawn {
  const builder = new ChartBuilder(wording, colouring);
  const parts = window.parts();
  for (const part of parts) builder.add(part);
  const chart = builder.finish(arrangement.direction);
  // The page styles all else, from the editor's theme.
  const styles = new Map(colouring?.legend.map(({ name, style }) => [name, style]));
  const withBox = new Set(builder.boxes);
  const boxed = parts.filter((part) => withBox.has(part));
  const boxes = boxed.map((part) => boxOf(part, window, wording, colouring?.field));
  const picture = {
    mermaid: writeMermaid({ ...chart, styles }),
    arrangement,
    boxes,
    legend: colouring && { field: colouring.field, entries: colouring.legend },
  };
  return { picture, parts: new Map(boxed.map((part, at) => [boxes[at].id, part])) };
}

function boxOf(part: WindowPart, window: GraphWindow, wording: Wording, colourField?: string): Box {
  const { hierarchy } = wording;
  const isTop = part.parent === NONE || (part.kind === 'node' && part.node === window.focus);
  const box = {
    id: wording.id(part),
    parent: isTop ? undefined : wording.nodeId(part.parent),
    kind: part.kind,
    label: part.kind === 'note' ? part.text : oneLine(hierarchy.label(part.node), LONGEST_LINE),
    fieldLines: 0,
  };
  if (part.kind === 'note') {
    const hidesProblems = part.overflow?.hasFaults;
    return {
      ...box,
      hidesProblems,
      tooltip: hidesProblems ? 'Show more. Some have problems.' : 'Show more',
    };
  }
  if (part.kind === 'reference')
    return { ...box, tooltip: `${box.label}\nIs also under another parent. Go there.` };

  const { node } = part;
  const tooltip = [box.label, ...details(hierarchy, node, box.label, colourField)].join('\n');
  const group = hierarchy.group(node);
  const own = {
    ...box,
    tooltip,
    group: group && oneLine(group, LONGEST_GROUP),
    fieldLines: wording.fieldLines(node).length,
  };
  if (window.branches.count(node) === 0) return own;
  if (window.stretches.has(node)) return { ...own, isOpen: true };
  const { nodes, hasFaults } = window.branches.weigh(node, 0, Infinity);
  return { ...own, isOpen: false, badge: `+${grouped(nodes)}`, hidesProblems: hasFaults };
}

function details(
  hierarchy: Hierarchy,
  node: number,
  label: string,
  colourField?: string,
): string[] {
  const fact = (name = '', value?: string): string[] =>
    value && value !== label ? [oneLine(`${name}: ${value}`, LONGEST_LINE)] : [];
  const { problems } = hierarchy;
  const faults = faultsOf(hierarchy, node).slice(0, MOST_PROBLEMS);
  return [
    ...fact('id', hierarchy.isPlaceholder(node) ? undefined : hierarchy.id(node)),
    ...fact(colourField, colourField && hierarchy.value(node, colourField)),
    // A cycle's own message takes as long to word as the cycle is long.
    ...faults.map((at) =>
      problems.code(at) === 'cycle' ? 'It is its own ancestor.' : problems.get(at).message,
    ),
  ];
}
