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
/** Where the camera was left for each file. */
const restored = host.getState();
const positions = new Map(restored && [[restored.bookmark.uri, restored.position]]);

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
  if (!isReady) performance.mark('ready');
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
  const isSameFile = shown?.bookmark.uri === scene.bookmark.uri;
  const position = positions.get(scene.bookmark.uri);
  shown = scene;
  failure = undefined;
  controls.setEmpty(undefined);
  controls.describe(scene);
  const isHeld = stage.replace(drawing);
  stage.select(scene.selected);

  if (owesFraming || !position || (isSameFile && !isHeld)) stage.frame();
  else if (!isSameFile) stage.camera.moveTo(position);
  owesFraming = false;
  remember();
  performance.mark('drawn');
}

function remember(): void {
  if (!shown) return;
  const { position } = stage.camera;
  positions.set(shown.bookmark.uri, position);
  host.setState({ bookmark: shown.bookmark, position });
}

function causeOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error))
    .split('\n')[0]
    .replace(/[.:]$/, '');
}
