import type { Scene, ToPage } from '../src/extension/graph/protocol.js';
import { Controls } from './controls.js';
import { draw, workbench } from './draw.js';
import { host } from './host.js';
import { imageOf } from './image.js';
import { listen } from './input.js';
import { Stage } from './stage.js';
import './page.css';
import './picture.css';

let shown: Scene | undefined;
let notice: string | undefined;
let failure: string | undefined;
/** Messages are handled in order, and a scene that another has overtaken is not drawn. */
let handled = Promise.resolve();
let newest: Scene | undefined;
let owesFraming = false;

const stage = new Stage(() => {
  controls.showZoom();
  remember();
});
const controls = new Controls(stage);
document.body.append(workbench);
controls.setEmpty('');
listen(stage, () => controls.goUp());

window.addEventListener('message', ({ data }: MessageEvent<ToPage>) => {
  if (data.type === 'draw') newest = data.scene;
  handled = handled
    .then(() => handle(data))
    .catch((error: unknown) => {
      failure = `The graph could not be drawn: ${causeOf(error)}.`;
      if (!shown) controls.setEmpty('');
    })
    .then(() => controls.setNotice(failure ?? notice));
});

// The host chooses the window for the room there is, so the page is not ready until it has some.
let isReady = false;
new ResizeObserver(() => {
  if (stage.canvas.clientWidth === 0) return;
  host.postMessage({ type: isReady ? 'resize' : 'ready', viewport: stage.camera.viewport });
  isReady = true;
  stage.resized();
}).observe(stage.canvas);

async function handle(message: ToPage): Promise<void> {
  switch (message.type) {
    case 'draw':
      owesFraming ||= message.scene.isNew;
      if (message.scene === newest) await show(message.scene);
      break;
    case 'select':
      stage.select(message.id);
      if (stage.selected) stage.camera.show(stage.selected.place);
      break;
    case 'empty':
      shown = notice = failure = undefined;
      stage.replace(undefined);
      controls.setEmpty(message.message);
      break;
    case 'notice':
      notice = message.message;
      break;
    case 'image': {
      const { request, picture, format } = message;
      await imageOf(picture, format).then(
        (data) => host.postMessage({ type: 'image', request, data }),
        (error: unknown) => host.postMessage({ type: 'no-image', request, cause: causeOf(error) }),
      );
    }
  }
}

async function show(scene: Scene): Promise<void> {
  const drawing = await draw(scene.picture);
  const before = host.getState();
  const wasEmpty = !shown;
  shown = scene;
  failure = undefined;
  controls.setEmpty(undefined);
  controls.describe(scene);
  const isHeld = stage.replace(drawing);
  stage.select(scene.selected);

  const isSameView = !owesFraming && before?.bookmark.uri === scene.bookmark.uri;
  if (isSameView && wasEmpty) stage.camera.moveTo(before.position);
  else if (!isSameView || !isHeld) stage.frame();
  owesFraming = false;
  remember();
}

function remember(): void {
  if (shown) host.setState({ bookmark: shown.bookmark, position: stage.camera.position });
}

function causeOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error))
    .split('\n')[0]
    .replace(/[.:]$/, '');
}
