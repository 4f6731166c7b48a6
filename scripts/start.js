import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { build, findProgram, main, ROOT, run, ScriptError } from './run.js';
import { createProfile, startServer } from './server/server.js';
import { ensureDependencies } from './setup/dependencies.js';

/** A copy, so that trying a quick fix does not change the checkout. It outlives the server. */
const SAMPLES = join(ROOT, 'out/samples');
const EXTENSIONS = { rootline: ROOT, demo: join(ROOT, 'scripts/demo-extension') };

function openDesktop() {
  const paths = Object.values(EXTENSIONS).map((path) => `--extensionDevelopmentPath=${path}`);
  run('code', ['--new-window', ...paths, SAMPLES]);
}

async function serve() {
  const profile = createProfile();
  for (const [name, path] of Object.entries(EXTENSIONS)) {
    symlinkSync(path, join(profile.extensions, name), 'junction');
  }
  const server = await startServer({ ...profile, workspace: SAMPLES });
  console.log(`\nOpen this address in a browser. Ctrl+C stops the server.\n\n  ${server.url}\n`);
  await server.ended;
  throw new ScriptError('The VS Code server stopped.');
}

await main(async () => {
  ensureDependencies();
  build();
  cpSync(join(ROOT, 'media/samples'), SAMPLES, { recursive: true, force: false });
  // F5 starts VS Code itself.
  if (process.argv.includes('--prepare')) return;
  if (findProgram('code') && !process.argv.includes('--server')) openDesktop();
  else await serve();
});
