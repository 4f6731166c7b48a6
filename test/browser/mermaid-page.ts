import { createRequire } from 'node:module';
import { launchChromium } from '../vscode/index.js';

const MERMAID = createRequire(import.meta.url).resolve('mermaid/dist/mermaid.min.js');

/** Runs in the page. It is text because the TypeScript loader adds calls that a page lacks. */
const DRAW = `async function draw(text) {
  const { svg } = await mermaid.render('chart', text);
  document.body.innerHTML = svg;
  const textOf = (element) => {
    const copy = element.querySelector('foreignObject')?.cloneNode(true);
    for (const lineBreak of copy?.querySelectorAll('br') ?? []) lineBreak.replaceWith('\\n');
    return copy?.textContent ?? '';
  };
  const describe = (element) => ({
    id: element.id.replace(/^chart-/, '').replace(/^flowchart-(.*)-\\d+$/, '$1'),
    label: textOf(element),
    classes: [...element.classList],
    fill: getComputedStyle(element.querySelector('rect, path, polygon, circle') ?? element).fill,
  });
  const all = (selector) => [...document.querySelectorAll(selector)];
  return {
    nodes: all('g.node').map(describe),
    frames: all('g.cluster').map(describe),
    edges: all('path.flowchart-link').length,
    edgeLabels: all('g.edgeLabel').map(textOf).filter(Boolean),
    elements: [...new Set(all('foreignObject *').map((element) => element.localName))].sort(),
  };
}`;

export interface DrawnBox {
  id: string;
  /** The text as shown, with `\n` for a line break. */
  label: string;
  classes: string[];
  fill: string;
}

export interface Drawing {
  nodes: DrawnBox[];
  frames: DrawnBox[];
  edges: number;
  edgeLabels: string[];
  /** The kinds of HTML element in the labels. */
  elements: string[];
}

/** A page with Mermaid as it comes, which is how an export is drawn where it is pasted. */
export async function openMermaidPage() {
  const browser = await launchChromium();
  const page = await browser.newPage();
  /** What the page tried to fetch, and the dialogs that it opened. Nothing is let through. */
  const sideEffects: string[] = [];
  await page.route('**', (route) => {
    sideEffects.push(route.request().url());
    return route.abort();
  });
  page.on('dialog', (dialog) => {
    sideEffects.push(dialog.message());
    return dialog.dismiss();
  });
  await page.setContent('<!doctype html><body></body>');
  await page.addScriptTag({ path: MERMAID });
  await page.addScriptTag({ content: DRAW });
  return {
    page,
    sideEffects,
    /** Rejects if Mermaid cannot parse or draw the text. */
    draw: (text: string) => page.evaluate<Drawing>(`draw(${JSON.stringify(text)})`),
    close: () => browser.close(),
  };
}

export type MermaidPage = Awaited<ReturnType<typeof openMermaidPage>>;
