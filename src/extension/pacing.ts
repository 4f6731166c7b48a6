import { setImmediate } from 'node:timers/promises';

/** Other extensions share this thread, so long work gives it up this often. */
const SLICE_MS = 10;
const STEPS_BETWEEN_CHECKS = 32;

/** Runs a generator to its end without blocking the extension host; or to nothing, if `signal` aborts. */
export async function paced<T>(
  work: Iterator<unknown, T>,
  signal?: AbortSignal,
): Promise<T | undefined> {
  for (let deadline = performance.now() + SLICE_MS, steps = 1; ; steps++) {
    const step = work.next();
    if (step.done) return step.value;
    if (steps % STEPS_BETWEEN_CHECKS !== 0 || performance.now() < deadline) continue;
    await setImmediate();
    if (signal?.aborted) return undefined;
    deadline = performance.now() + SLICE_MS;
  }
}

/** Hands out signals, of which only the newest is not aborted. */
export class Latest {
  private controller = new AbortController();

  next(): AbortSignal {
    this.controller.abort();
    return (this.controller = new AbortController()).signal;
  }

  dispose(): void {
    this.controller.abort();
  }
}
