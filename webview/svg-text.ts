import { svg } from './elements.js';

interface Line {
  text: string;
  left: number;
  right: number;
  readonly top: number;
  readonly bottom: number;
  readonly parent: Element;
}

const RIGHT_TO_LEFT =
  /^\P{L}*[\p{Script=Hebrew}\p{Script=Arabic}\p{Script=Syriac}\p{Script=Thaana}]/u;
/** From the middle of a line to its baseline, in ems. */
const BASELINE = 0.36;
const graphemes = new Intl.Segmenter();

/**
 * Mermaid's labels are HTML, which many programs leave blank. This gives one as SVG text, broken into
 * the lines that the browser made of it. The label must be on the page, at its natural size.
 */
export function textOf(
  label: Element,
  paint: (of: Element) => Record<string, string>,
): SVGTextElement {
  const origin = label.getBoundingClientRect();
  const lines = linesOf(label);
  const spans = lines.map(({ text, left, right, top, bottom, parent }) => {
    const isRightToLeft = RIGHT_TO_LEFT.test(text);
    // A lone line stays centred in another font, and several stay aligned.
    const x = lines.length === 1 ? (left + right) / 2 : isRightToLeft ? right : left;
    const y = (top + bottom) / 2 + BASELINE * parseFloat(getComputedStyle(parent).fontSize);
    const place = { x: (x - origin.left).toFixed(1), y: (y - origin.top).toFixed(1) };
    return svg('tspan', { ...place, ...paint(parent) }, text);
  });
  const direction = RIGHT_TO_LEFT.test(label.textContent) ? 'rtl' : undefined;
  return svg(
    'text',
    { 'text-anchor': lines.length === 1 ? 'middle' : 'start', direction },
    ...spans,
  );
}

function linesOf(label: Element): Line[] {
  const lines: Line[] = [];
  const range = document.createRange();
  const texts = document.createTreeWalker(label, NodeFilter.SHOW_TEXT);
  for (let node; (node = texts.nextNode());) {
    for (const { segment, index } of graphemes.segment(node.textContent ?? '')) {
      range.setStart(node, index);
      range.setEnd(node, index + segment.length);
      const { left, right, top, bottom } = range.getBoundingClientRect();
      const line = lines.at(-1);
      if (!line || (top + bottom) / 2 > line.bottom) {
        lines.push({
          text: segment,
          left,
          right,
          top,
          bottom,
          parent: node.parentElement ?? label,
        });
        continue;
      }
      line.text += segment;
      if (right === left) continue;
      line.left = Math.min(line.left, left);
      line.right = Math.max(line.right, right);
    }
  }
  return lines;
}
