import { availableParallelism } from 'node:os';
import { PassThrough } from 'node:stream';
import { finished } from 'node:stream/promises';
import { build, main } from './run.js';
import { ensureCodeServer } from './setup/code-server.js';
import { ensureDependencies } from './setup/dependencies.js';
import { CHROMIUM, ensureProgram } from './setup/programs.js';
import { readArguments } from './testing/arguments.js';
import { bundleHostSuite } from './testing/host-suite.js';
import { runMocha } from './testing/mocha.js';
import { runNode } from './testing/node.js';
import { runStage, summarize } from './testing/stage.js';
import { packageExtension } from './vsix.js';

const ensureBrowser = () => ensureProgram(CHROMIUM);

/** Each stage runs the suites in the folder of its name. `jobs` is how many cores it may take. */
const STAGES = {
  unit: { run: (suites, jobs) => runMocha(suites, { style: 'dot', jobs }) },
  // One process, so that the package is built once.
  package: { run: (suites) => runMocha(suites) },
  browser: { needs: [ensureBrowser], run: (suites, jobs) => runMocha(suites, { jobs }) },
  integration: {
    needs: [ensureBrowser, ensureCodeServer],
    async run(suites) {
      const { entry, env } = await bundleHostSuite(suites);
      await runNode(['--import=tsx', 'test/vscode/extension-host.ts', entry], suites.output, env);
    },
  },
  e2e: {
    needs: [ensureBrowser, ensureCodeServer],
    async run(suites) {
      await packageExtension();
      await runMocha(suites);
    },
  },
};

const NAMES = Object.keys(STAGES);
const USAGE = `npm test -- [${NAMES.join('|')}]... [FILE]... [--grep TITLE] [--vscode oldest|newest]`;
/** It takes as long as all the others, and much of that is waiting for its window. So it runs beside them. */
const BESIDE = 'e2e';
/** Each job may hold a browser, or a tree of a million nodes. */
const MOST_JOBS = 4;
const MOST_OUTPUT_HELD = 2 ** 26;

await main(async () => {
  const { words, grep, vscode } = readArguments(USAGE);
  if (vscode) process.env.ROOTLINE_VSCODE = vscode;
  const firstFilter = words.findIndex((word) => !NAMES.includes(word));
  const filters = firstFilter < 0 ? [] : words.splice(firstFilter);
  const stages = words.length > 0 ? words : NAMES;

  ensureDependencies();
  for (const need of new Set(stages.flatMap((stage) => STAGES[stage].needs ?? []))) need();
  build();

  const hasBeside = stages.includes(BESIDE);
  const jobs = Math.min(availableParallelism() - Number(hasBeside), MOST_JOBS);
  const start = (stage, output) =>
    runStage(stage, (suites) => STAGES[stage].run(suites, jobs), { filters, grep, output });

  const held = new PassThrough({ highWaterMark: MOST_OUTPUT_HELD });
  const beside = hasBeside ? [start(BESIDE, held)] : [];
  const results = [];
  for (const stage of stages) if (stage !== BESIDE) results.push(await start(stage));
  held.pipe(process.stdout);
  results.push(...(await Promise.all(beside)));
  await finished(held.end());
  summarize(results);
});
