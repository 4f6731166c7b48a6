import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import { createServer, type Socket } from 'node:net';
import { createInterface } from 'node:readline';
import type * as vscode from 'vscode';
import { eventually, PATIENCE_MS } from './eventually.js';

/** Runs in the extension host: it sees only its arguments, and JSON goes in and out. */
export type HostFunction<A, R> = (api: typeof vscode, argument: A) => R | PromiseLike<R>;

/** The test's end of a line to probe-extension/, which runs in the extension host. */
export class Probe {
  private readonly server = createServer((socket) => this.accept(socket));
  private readonly replies = new EventEmitter();
  private socket?: Socket;
  private calls = 0;

  constructor(readonly path: string) {
    this.server.listen(path).unref();
  }

  async evaluate<R, A = undefined>(body: HostFunction<A, R>, argument?: A): Promise<R> {
    const socket = await this.connected();
    const id = String(++this.calls);
    socket.write(`${JSON.stringify({ id, source: String(body), argument })}\n`);
    const [{ value, error }] = await once(this.replies, id, {
      signal: AbortSignal.timeout(2 * PATIENCE_MS),
    }).catch(() => assert.fail(`The extension host did not finish ${body}`));
    if (error) throw new Error(error);
    return value;
  }

  connected(): Promise<Socket> {
    return eventually(() => {
      assert.ok(this.socket?.writable, 'The extension host is not running.');
      return this.socket;
    }, 2 * PATIENCE_MS);
  }

  /** Drops the line to this extension host, so that later calls wait for the next. */
  disconnect(): void {
    this.socket?.destroy();
  }

  close(): void {
    this.disconnect();
    this.server.close();
  }

  private accept(socket: Socket): void {
    this.socket = socket;
    createInterface({ input: socket })
      .on('error', () => socket.destroy())
      .on('line', (line) => {
        const reply = JSON.parse(line);
        this.replies.emit(reply.id, reply);
      });
  }
}
