import { rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { ROOT } from '../run.js';
import { REPORTER } from './mocha.js';

const SOURCE = join(ROOT, 'test/integration');
const OUTPUT = join(ROOT, 'out/integration');

/** Bundles the suite that runs inside VS Code. Returns its entry, and the variables it reads. */
export async function bundleHostSuite({ files, grep, tallyFile }) {
  const { build } = await import('esbuild');
  rmSync(OUTPUT, { recursive: true, force: true });
  await build({
    entryPoints: [join(SOURCE, 'index.ts'), ...files],
    outbase: SOURCE,
    outdir: OUTPUT,
    outExtension: { '.js': '.cjs' },
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
    external: ['vscode', 'mocha'],
    logLevel: 'warning',
  });
  const bundles = files.map((file) => join(OUTPUT, relative(SOURCE, file).replace(/ts$/, 'cjs')));
  return {
    entry: join(OUTPUT, 'index.cjs'),
    env: {
      ROOTLINE_SUITE: JSON.stringify({ files: bundles, grep, reporter: REPORTER, tallyFile }),
    },
  };
}
