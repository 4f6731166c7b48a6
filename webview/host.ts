import type { Bookmark, ToHost } from '../src/extension/graph/protocol.js';
import type { Position } from './camera.js';

/** What outlives the page. */
interface State {
  readonly bookmark: Bookmark;
  readonly position: Position;
}

declare function acquireVsCodeApi(): {
  postMessage(message: ToHost): void;
  getState(): State | undefined;
  setState(state: State): void;
};

export const host = acquireVsCodeApi();
