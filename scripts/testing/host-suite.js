import { join } from 'node:path';
import { ROOT } from '../run.js';
import { AS_COMMONJS, bundleSuites } from './bundles.js';
import { REPORTER } from './mocha.js';

const ENTRY = join(ROOT, 'test/integration/index.ts');

/** Bundles the suite that runs inside VS Code. Returns its entry, and the variables it reads. */
export async function bundleHostSuite({ stage, files, grep, tallyFile }) {
  const [entry, ...bundles] = await bundleSuites(stage, [ENTRY, ...files], AS_COMMONJS);
  return {
    entry,
    env: {
      ROOTLINE_SUITE: JSON.stringify({ files: bundles, grep, reporter: REPORTER, tallyFile }),
    },
  };
}
