import { createRequire } from 'node:module';
import { join } from 'node:path';
import { run } from '../run.js';

export const REPORTER = join(import.meta.dirname, 'tally.js');

/** Runs suites in a Node process of their own. The counts are left in `tallyFile`. */
export function runMocha({ files, grep, tallyFile }, style = 'spec') {
  run(process.execPath, [
    createRequire(import.meta.url).resolve('mocha/bin/mocha.js'),
    // .mocharc.json would add every unit test to the files.
    '--no-config',
    '--import=tsx',
    '--timeout=120000',
    '--forbid-pending',
    '--exit',
    `--reporter=${REPORTER}`,
    `--reporter-option=style=${style},file=${tallyFile}`,
    ...(process.env.CI ? ['--forbid-only'] : []),
    ...(grep ? [`--grep=${grep}`] : []),
    ...files,
  ]);
}
