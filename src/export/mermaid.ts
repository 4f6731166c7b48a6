import type { FlowEdge, FlowNode, Flowchart } from './flowchart.js';
import { quoteLabel } from './mermaid-label.js';
import { inShape } from './mermaid-shapes.js';
import { StyleClasses } from './mermaid-styles.js';

export type { FlowShape } from './mermaid-shapes.js';

const INDENT = '  ';
const ARROWS = { solid: '-->', dashed: '-.->', thick: '==>' };

/**
 * Writes a flowchart as Mermaid text that ends in a line break. Each node and each edge has a line
 * of its own, so that a small change to the chart is a small change to the text.
 */
export function writeMermaid(chart: Flowchart): string {
  const classes = new StyleClasses(chart.styles);
  const lines = [`graph ${chart.direction}`];
  const write = (statement: string): void => void lines.push(INDENT + statement);

  const writeNode = ({ id, label, shape, style }: FlowNode, indent = ''): void => {
    const statement = indent + id + inShape(quoteLabel(label), shape);
    if (style === undefined) {
      write(statement);
    } else if (statement.endsWith(' }')) {
      // `:::` cannot follow a shape that goes by name.
      write(statement);
      write(`${indent}class ${id} ${classes.nameOf(style)}`);
    } else {
      write(`${statement}:::${classes.nameOf(style)}`);
    }
  };

  const members = new Map(chart.frames.map(({ id }): [string, FlowNode[]] => [id, []]));
  for (const node of chart.nodes) {
    const frame = node.frame === undefined ? undefined : members.get(node.frame);
    if (frame) frame.push(node);
    else writeNode(node);
  }
  for (const { id, title, style } of chart.frames) {
    write(`subgraph ${id}[${quoteLabel(title)}]`);
    for (const node of members.get(id) ?? []) writeNode(node, INDENT);
    write('end');
    if (style !== undefined) write(`class ${id} ${classes.nameOf(style)}`);
  }
  for (const edge of chart.edges) write(edgeStatement(edge));
  for (const definition of classes.definitions()) write(definition);
  return `${lines.join('\n')}\n`;
}

function edgeStatement({ from, to, line, label }: FlowEdge): string {
  return `${from} ${ARROWS[line ?? 'solid']}${label ? `|${quoteLabel(label)}|` : ''} ${to}`;
}
