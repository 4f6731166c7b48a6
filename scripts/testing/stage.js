import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, normalize, relative } from 'node:path';
import { ROOT, ScriptError } from '../run.js';

/** The test files under test/STAGE whose path contains one of the filters, if there are any. */
function testFiles(stage, filters) {
  const folder = join(ROOT, 'test', stage);
  return (existsSync(folder) ? readdirSync(folder, { recursive: true }) : [])
    .map((name) => join(folder, name))
    .filter((file) => file.endsWith('.test.ts'))
    .filter(
      (file) =>
        !filters.length || filters.some((part) => relative(ROOT, file).includes(normalize(part))),
    )
    .sort();
}

/** Runs one stage. It passes only if it ends well and at least one test ran. */
export async function runStage(stage, runSuites, { filters, grep }) {
  console.log(`\n== ${stage} ==`);
  const tallyFile = join(ROOT, `out/tally-${process.pid}.json`);
  mkdirSync(join(ROOT, 'out'), { recursive: true });
  const files = testFiles(stage, filters);
  const start = performance.now();
  let fault;
  try {
    if (files.length > 0) await runSuites({ stage, files, grep, tallyFile });
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    fault = error.message;
  }
  const { passes, failures } = takeTally(tallyFile);
  const seconds = (performance.now() - start) / 1000;
  console.log(`== ${stage} took ${seconds.toFixed(0)} s ==`);
  if (failures > 0) return { stage, seconds, passes, failures };
  fault ??= passes === 0 ? 'No test ran.' : undefined;
  return { stage, seconds, passes, failures: fault ? 1 : 0, fault };
}

function takeTally(file) {
  if (!existsSync(file)) return { passes: 0, failures: 0 };
  const tally = JSON.parse(readFileSync(file, 'utf8'));
  rmSync(file);
  return tally;
}

/** Prints a line a stage and the total, and sets the exit code. */
export function summarize(results) {
  console.log();
  const total = { passes: 0, failures: 0 };
  for (const { stage, seconds, passes, failures, fault } of results) {
    console.log(
      `${failures ? '✖' : '✔'} ${stage} (${fault ?? `${passes} of ${passes + failures}`}) in ${seconds.toFixed(0)} s`,
    );
    total.passes += passes;
    total.failures += failures;
  }
  console.log(`${total.passes} passed, ${total.failures} failed`);
  if (total.failures > 0) process.exitCode = 1;
}
