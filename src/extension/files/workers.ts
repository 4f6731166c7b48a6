import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { nextTurn } from '../pacing.js';
import type { Jobs, Request } from './jobs.js';

/** A larger input gets a worker of its own, which can be stopped, and whose memory goes with it. */
const LARGE_INPUT = 500_000;

/** Runs jobs off the extension host's thread. A job whose worker dies rejects, and the next starts afresh. */
export class Workers {
  private shared?: Worker;
  private queue: Promise<unknown> = Promise.resolve();
  private readonly running = new Set<Worker>();

  constructor(private readonly script: string) {}

  run<J extends keyof Jobs>(
    request: Request<J>,
    signal?: AbortSignal,
  ): Promise<ReturnType<Jobs[J]>> {
    const result =
      request.args[0].length > LARGE_INPUT
        ? this.runAlone(request, signal)
        : this.runInTurn(request, signal);
    return result as Promise<ReturnType<Jobs[J]>>;
  }

  dispose(): void {
    for (const worker of this.running) void worker.terminate();
  }

  private async runAlone(request: Request, signal?: AbortSignal): Promise<unknown> {
    const worker = this.start();
    try {
      return await ask(worker, request, signal);
    } finally {
      void worker.terminate();
    }
  }

  /** A small job that has begun runs to its end, since that is sooner than a new worker could start. */
  private runInTurn(request: Request, signal?: AbortSignal): Promise<unknown> {
    const result = this.queue.then(() => {
      signal?.throwIfAborted();
      if (!this.shared || !this.running.has(this.shared)) this.shared = this.start();
      return ask(this.shared, request);
    });
    this.queue = result.catch(() => undefined);
    return result;
  }

  private start(): Worker {
    const worker = new Worker(this.script);
    const forget = (): boolean => this.running.delete(worker);
    this.running.add(worker.on('error', forget).on('exit', forget));
    return worker;
  }
}

async function ask(worker: Worker, request: Request, signal?: AbortSignal): Promise<unknown> {
  const settled = new AbortController();
  const options = { signal: signal ? AbortSignal.any([signal, settled.signal]) : settled.signal };
  const exit = once(worker, 'exit', options).then(() =>
    Promise.reject(new Error('the worker stopped')),
  );
  try {
    const reply: Promise<unknown[]> = Promise.race([once(worker, 'message', options), exit]);
    const [[result]] = await Promise.all([reply, send(worker, request, options.signal)]);
    return result;
  } finally {
    settled.abort();
  }
}

/** Posting a text copies it, so a long one goes in parts, with room for others in between. */
async function send(worker: Worker, { job, args }: Request, signal: AbortSignal): Promise<void> {
  const [input, ...rest] = args;
  if (typeof input !== 'string' || input.length <= LARGE_INPUT)
    return worker.postMessage({ job, args });
  for (let at = 0; at < input.length; at += LARGE_INPUT) {
    await nextTurn();
    signal.throwIfAborted();
    worker.postMessage(input.slice(at, at + LARGE_INPUT));
  }
  worker.postMessage({ job, args: ['', ...rest] });
}
