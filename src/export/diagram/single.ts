import { Identity } from '../../analysis/identity.js';
import type { Excerpt } from '../excerpt.js';
import type { Direction, Flowchart } from '../flowchart.js';
import { mermaidLines } from '../mermaid.js';
import { ChartBuilder, withLegend } from './chart.js';
import { colourBy } from './colouring.js';
import { Wording } from './wording.js';

/** How a diagram is drawn. */
export interface Look {
  readonly direction?: Direction;
  /** Fields to show under each label. */
  readonly fields?: readonly string[];
  readonly colourField?: string;
}

/** The excerpt as one flowchart, however large. It yields to mark time. */
export function* chartOf(
  excerpt: Excerpt,
  { direction, fields, colourField }: Look,
): Generator<'', Flowchart> {
  const { hierarchy, nodes } = excerpt;
  const colouring =
    colourField === undefined ? undefined : colourBy(hierarchy, Array.from(nodes), colourField);
  const builder = new ChartBuilder(
    new Wording(hierarchy, new Identity(hierarchy, Infinity), fields),
    colouring,
  );
  for (const { part, leaving } of excerpt.walk()) {
    if (!leaving) builder.add(part);
    yield '';
  }
  return withLegend(builder.finish(direction), colouring);
}

/** The excerpt as one Mermaid diagram. */
export function* writeDiagram(excerpt: Excerpt, look: Look = {}): Generator<string> {
  yield* mermaidLines(yield* chartOf(excerpt, look));
}
