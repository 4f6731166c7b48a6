import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { run } from '../run.js';
import { AS_MODULES, bundleSuites } from './bundles.js';

export const REPORTER = join(import.meta.dirname, 'tally.js');

/** Each job may hold a browser, or a tree of a million nodes. */
const MOST_JOBS = 4;

/** Runs suites in a Node process of their own, or with `parallel` in one for each core. The counts are left in `tallyFile`. */
export async function runMocha(
  { stage, files, grep, tallyFile },
  { style = 'spec', parallel = false } = {},
) {
  const jobs = Math.min(availableParallelism(), MOST_JOBS, files.length);
  run(process.execPath, [
    '--enable-source-maps',
    createRequire(import.meta.url).resolve('mocha/bin/mocha.js'),
    // .mocharc.json would add every unit test to the files.
    '--no-config',
    '--timeout=120000',
    '--forbid-pending',
    '--exit',
    `--reporter=${REPORTER}`,
    `--reporter-option=style=${style},file=${tallyFile}`,
    ...(parallel ? ['--parallel', `--jobs=${jobs}`] : []),
    ...(process.env.CI ? ['--forbid-only'] : []),
    ...(grep ? [`--grep=${grep}`] : []),
    ...(await bundleSuites(stage, files, AS_MODULES)),
  ]);
}
