import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, main, ROOT, ScriptError } from './run.js';
import { ensureDependencies } from './setup/dependencies.js';
import { packageExtension } from './vsix.js';

/** vsce says nothing when a file that .vscodeignore lets in is not there. */
function requireListedFiles() {
  const listed = readFileSync(join(ROOT, '.vscodeignore'), 'utf8').match(/(?<=^!)[\w./-]+$/gm);
  const absent = ['README.md', ...listed].filter((file) => !existsSync(join(ROOT, file)));
  if (absent.length > 0) throw new ScriptError(`The extension lacks ${absent.join(', ')}.`);
}

await main(async () => {
  ensureDependencies();
  build();
  requireListedFiles();
  await packageExtension();
});
