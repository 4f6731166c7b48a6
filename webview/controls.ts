import type { Action, Scene } from '../src/extension/graph/protocol.js';
import { html, svg } from './elements.js';
import { host } from './host.js';
import { ZOOM_STEP } from './input.js';
import type { Stage } from './stage.js';

/** Strokes on a square of 16. */
const ICONS = {
  expand: 'M4 6l4-4 4 4M4 10l4 4 4-4',
  collapse: 'M4 2l4 4 4-4M4 14l4-4 4 4',
  focus: 'M8 3a5 5 0 100 10A5 5 0 008 3zM8 1v4M8 11v4M1 8h4M11 8h4',
  turn: 'M2 4h11M10.5 1.5L13 4l-2.5 2.5M4 2v11M1.5 10.5L4 13l2.5-2.5',
  fields: 'M2 3h12v10H2zM4.5 6.5h7M4.5 9.5h4',
  colour: 'M8 2C6 5 4 7 4 10a4 4 0 008 0c0-3-2-5-4-8z',
  export: 'M8 10V2M5 5l3-3 3 3M3 9v5h10V9',
  out: 'M3 8h10',
  in: 'M3 8h10M8 3v10',
  fit: 'M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4',
};

const KEYS =
  'Arrow keys pan, plus and minus zoom, and 0 fits. Enter goes to the nodes: there, arrows move, Enter selects, Space opens or closes, F focuses, and Backspace goes up.';

/** All that is around the picture. */
export class Controls {
  private readonly crumbs = html('nav', { class: 'crumbs', 'aria-label': 'Breadcrumb' });
  private readonly notice = html('p', { class: 'notice', role: 'alert', hidden: '' });
  private readonly empty = html('p', { class: 'empty', role: 'status' });
  private readonly summary = html('span', { class: 'summary', role: 'status' });
  private readonly legend = html('ul', { class: 'legend', 'aria-label': 'Legend' });
  private readonly zoom = html('span', { class: 'zoom' });

  constructor(private readonly stage: Stage) {
    const action = (name: Action, label: string, title: string): HTMLElement =>
      button(name, label, title, () => host.postMessage({ type: 'action', action: name }));
    const tools = [
      action('expand', 'Expand', 'Open more nodes'),
      action('collapse', 'Collapse', 'Close all below the top'),
      button('focus', 'Focus', 'Show only the selected subtree (F, or double-click)', () =>
        this.focusOnSelected(),
      ),
      action('turn', 'Direction', 'Switch between top down and left to right'),
      action('fields', 'Fields', 'Choose the fields shown in nodes'),
      action('colour', 'Colour', 'Colour nodes by a field'),
      action('export', 'Export', 'Export this view, a subtree or the whole tree'),
    ];
    const zooming = [
      button('out', 'Zoom out', 'Zoom out (-, pinch, or Ctrl and scroll)', () =>
        stage.camera.zoom(1 / ZOOM_STEP),
      ),
      this.zoom,
      button('in', 'Zoom in', 'Zoom in (+, pinch, or Ctrl and scroll)', () =>
        stage.camera.zoom(ZOOM_STEP),
      ),
      button('fit', 'Fit', 'Fit the whole picture (0)', () => stage.fit()),
    ];
    stage.canvas.setAttribute('aria-description', KEYS);
    document.body.append(
      html(
        'header',
        {},
        this.crumbs,
        html('div', { role: 'group', 'aria-label': 'View' }, ...tools),
      ),
      html('main', {}, stage.canvas, this.notice, this.empty),
      html(
        'footer',
        {},
        this.summary,
        this.legend,
        html('div', { role: 'group', 'aria-label': 'Zoom' }, ...zooming),
      ),
    );
  }

  describe({ crumbs, summary, picture: { legend } }: Scene): void {
    const hadFocus = this.crumbs.contains(document.activeElement);
    this.crumbs.replaceChildren(
      ...crumbs.map((label, index) => {
        const isLast = index === crumbs.length - 1;
        const crumb = html(
          'button',
          { title: label, 'aria-current': isLast ? 'location' : undefined },
          label,
        );
        crumb.addEventListener('click', () => host.postMessage({ type: 'crumb', index }));
        return crumb;
      }),
    );
    if (hadFocus) this.stage.canvas.focus();
    this.summary.textContent = summary;
    const entries = legend?.entries.map(({ label, style: { fill, stroke } }) =>
      html('li', {}, html('i', { style: `background:${fill};border-color:${stroke}` }), label),
    );
    this.legend.replaceChildren(
      ...(legend && entries ? [html('li', {}, `${legend.field}:`), ...entries] : []),
    );
  }

  /** With a message, there is no picture to control. */
  setEmpty(message?: string): void {
    this.empty.textContent = message ?? '';
    document.body.classList.toggle('is-empty', message !== undefined);
  }

  setNotice(message?: string): void {
    this.notice.textContent = message ?? '';
    this.notice.hidden = message === undefined;
  }

  showZoom(): void {
    this.zoom.textContent = `${Math.round(this.stage.camera.position.k * 100)}%`;
  }

  goUp(): void {
    const index = this.crumbs.children.length - 2;
    if (index >= 0) host.postMessage({ type: 'crumb', index });
  }

  private focusOnSelected(): void {
    const id = this.stage.selected?.box.id;
    if (id) host.postMessage({ type: 'focus', id });
  }
}

function button(
  icon: keyof typeof ICONS,
  label: string,
  title: string,
  press: () => void,
): HTMLElement {
  const picture = svg(
    'svg',
    { viewBox: '0 0 16 16', 'aria-hidden': true },
    svg('path', { d: ICONS[icon] }),
  );
  const element = html(
    'button',
    { class: `tool ${icon}`, title, 'aria-label': label },
    picture,
    html('span', {}, label),
  );
  element.addEventListener('click', press);
  return element;
}
