import { parentPort } from 'node:worker_threads';
import { JOBS, type Request } from './jobs.js';

/** A long text comes in parts ahead of its request. */
const parts: string[] = [];

parentPort?.on('message', (message: Request | string) => {
  if (typeof message === 'string') return void parts.push(message);
  const { job, args } = message;
  if (parts.length > 0) args[0] = parts.splice(0).join('');
  const result = (JOBS[job] as (...given: typeof args) => object)(...args);
  parentPort?.postMessage(result, [...new Set(buffersIn(result))]);
});

/** The memory of a result's typed arrays, which is handed over and not copied. */
function buffersIn(value: unknown): ArrayBuffer[] {
  if (ArrayBuffer.isView(value)) return value.byteLength > 0 ? [value.buffer as ArrayBuffer] : [];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(buffersIn) : [];
}
