import { parentPort } from 'node:worker_threads';
import { JOBS, type Request } from './jobs.js';

parentPort?.on('message', ({ job, args }: Request) => {
  const result = (JOBS[job] as (...given: typeof args) => object)(...args);
  parentPort?.postMessage(result, [...new Set(buffersIn(result))]);
});

/** The memory of a result's typed arrays, which is handed over and not copied. */
function buffersIn(value: unknown): ArrayBuffer[] {
  if (ArrayBuffer.isView(value)) return value.byteLength > 0 ? [value.buffer as ArrayBuffer] : [];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(buffersIn) : [];
}
