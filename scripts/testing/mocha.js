import { createRequire } from 'node:module';
import { join } from 'node:path';
import { AS_MODULES, bundleSuites } from './bundles.js';
import { runNode } from './node.js';

export const REPORTER = join(import.meta.dirname, 'tally.js');

/** Runs suites in as many Node processes as there are `jobs`. The counts are left in `tallyFile`. */
export async function runMocha(suites, { style = 'spec', jobs = 1 } = {}) {
  const { stage, files, grep, tallyFile, output } = suites;
  const args = [
    '--enable-source-maps',
    createRequire(import.meta.url).resolve('mocha/bin/mocha.js'),
    // .mocharc.json would add every unit test to the files.
    '--no-config',
    '--timeout=120000',
    '--forbid-pending',
    '--exit',
    `--reporter=${REPORTER}`,
    `--reporter-option=style=${style},file=${tallyFile}`,
    ...(jobs > 1 && files.length > 1 ? ['--parallel', `--jobs=${jobs}`] : []),
    ...(process.env.CI ? ['--forbid-only'] : []),
    ...(grep ? [`--grep=${grep}`] : []),
    ...(await bundleSuites(stage, files, AS_MODULES)),
  ];
  await runNode(args, output);
}
