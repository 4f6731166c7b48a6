import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, ScriptError } from './run.js';

const VSIX = join(ROOT, 'rootline.vsix');
const LIMIT_BYTES = 3_000_000;
const README = join(ROOT, 'README.md');
const PACKED_README = 'out/README.md';
const RELATIVE_LINK = /(!?)\[([^\][]*)\]\((?![a-z]+:|#)[^)]+\)/g;

/** Packs what was last built, and what .vscodeignore lets in, as rootline.vsix. */
export async function packageExtension() {
  const { createVSIX } = await import('@vscode/vsce');
  rmSync(VSIX, { force: true });
  try {
    writePackedReadme();
    await createVSIX({
      cwd: ROOT,
      packagePath: VSIX,
      readmePath: PACKED_README,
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

/**
 * VS Code's page for an extension shows only https images and follows no relative link, and there
 * is no repository to point at. So the packed README goes without both, and shows nothing broken.
 */
function writePackedReadme() {
  const readme = existsSync(README) ? readFileSync(README, 'utf8') : '';
  const packed = readme.replace(RELATIVE_LINK, (_, image, text) => (image ? '' : text));
  mkdirSync(join(ROOT, 'out'), { recursive: true });
  writeFileSync(join(ROOT, PACKED_README), packed);
}
