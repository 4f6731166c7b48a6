// The build runs this once. V8 compiles a function at its first call, so the program is put to work.
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { PassThrough } from 'node:stream';
import { loadProgram } from './compiled.js';

const SAMPLES = 'media/samples';

const { rootline, save } = loadProgram(resolve('dist'));
const nowhere = new PassThrough().resume();
const files = readdirSync(SAMPLES).filter((name) => /\.(csv|json)$/.test(name));
await rootline(['check', ...files.map((name) => resolve(SAMPLES, name))], {
  stdin: nowhere,
  stdout: nowhere,
  stderr: nowhere,
});
save();
