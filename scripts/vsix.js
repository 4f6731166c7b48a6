import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, ScriptError } from './run.js';

const VSIX = join(ROOT, 'rootline.vsix');
const LIMIT_BYTES = 3_000_000;

/** Packs what was last built, and what .vscodeignore lets in, as rootline.vsix. */
export async function packageExtension() {
  const { createVSIX } = await import('@vscode/vsce');
  rmSync(VSIX, { force: true });
  try {
    await createVSIX({
      cwd: ROOT,
      packagePath: VSIX,
      dependencies: false,
      allowMissingRepository: true,
      rewriteRelativeLinks: false,
    });
  } catch (error) {
    throw new ScriptError(`Packaging failed. ${error.message}`);
  }
  const { size } = statSync(VSIX);
  if (size < LIMIT_BYTES) return;
  rmSync(VSIX);
  throw new ScriptError(`rootline.vsix came to ${size} bytes, and must be under ${LIMIT_BYTES}.`);
}
