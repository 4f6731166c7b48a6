/** The shapes that every Mermaid can draw, with the brackets that ask for them. */
const BRACKETS = {
  rect: ['[', ']'],
  rounded: ['(', ')'],
  stadium: ['([', '])'],
  'fr-rect': ['[[', ']]'],
  cyl: ['[(', ')]'],
  circle: ['((', '))'],
  'dbl-circ': ['(((', ')))'],
  diam: ['{', '}'],
  hex: ['{{', '}}'],
  'lean-r': ['[/', '/]'],
  'lean-l': ['[\\', '\\]'],
  'trap-b': ['[/', '\\]'],
  'trap-t': ['[\\', '/]'],
  odd: ['>', ']'],
} as const;

/** The shapes that go by name, which needs Mermaid 11.3 or later. */
// prettier-ignore
const NAMED = [
  'bang', 'bolt', 'bow-rect', 'brace', 'brace-r', 'braces', 'browser', 'bucket', 'cloud', 'console',
  'cross-circ', 'curv-trap', 'datastore', 'delay', 'div-rect', 'doc', 'docs', 'f-circ', 'flag',
  'flip-tri', 'folder', 'fork', 'fr-circ', 'h-cyl', 'hourglass', 'lin-cyl', 'lin-doc', 'lin-rect',
  'notch-pent', 'notch-rect', 'person', 'sl-rect', 'sm-circ', 'st-rect', 'tag-doc', 'tag-rect',
  'text', 'tri', 'win-pane',
] as const;

/** The short name of one of Mermaid's flowchart shapes. */
export type FlowShape = keyof typeof BRACKETS | (typeof NAMED)[number];

export const FLOW_SHAPES = [...Object.keys(BRACKETS), ...NAMED] as readonly FlowShape[];

/** Puts a quoted label in a shape. An unknown shape is a rectangle. */
export function inShape(label: string, shape = 'rect'): string {
  if (Object.hasOwn(BRACKETS, shape)) {
    const [open, close] = BRACKETS[shape as keyof typeof BRACKETS];
    return open + label + close;
  }
  return NAMED.some((name) => name === shape) ? `[${label}]@{ shape: ${shape} }` : `[${label}]`;
}
