import { spawnSync } from 'node:child_process';
import { findProgram, isExecutable, run, ScriptError } from '../run.js';

const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

export const CHROMIUM = {
  debianPackage: 'chromium',
  advice: 'Install Chromium (Debian: apt-get install chromium), or set CHROMIUM_PATH to Chrome.',
  find() {
    const chosen = process.env.CHROMIUM_PATH;
    if (chosen && isExecutable(chosen)) return chosen;
    if (chosen) throw new ScriptError(`CHROMIUM_PATH is not a program: ${chosen}`);
    return (
      findProgram('chromium', 'chromium-browser', 'google-chrome') ??
      [MAC_CHROME].find(isExecutable)
    );
  },
};

export const RSVG_CONVERT = {
  debianPackage: 'librsvg2-bin',
  advice: 'Install rsvg-convert (Debian: apt-get install librsvg2-bin; Homebrew: librsvg).',
  find: () => findProgram('rsvg-convert'),
};

/** The program's path. An absent one is installed from Debian's packages where that is allowed. */
export function ensureProgram({ find, debianPackage, advice }) {
  if (!find()) installDebianPackage(debianPackage);
  const path = find();
  if (!path) throw new ScriptError(advice);
  return path;
}

function installDebianPackage(name) {
  const asRoot = findProgram('apt-get') && rootPrefix();
  if (!asRoot) return;
  console.log(`Installing ${name}…`);
  const [program, ...aptGet] = [...asRoot, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get'];
  try {
    run(program, [...aptGet, 'update', '-qq']);
    run(program, [...aptGet, 'install', '-qq', '--no-install-recommends', name], {
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  } catch (error) {
    console.error(error.message);
  }
}

/** What to put before a command to run it as root without a password, if anything will do. */
function rootPrefix() {
  if (process.getuid?.() === 0) return [];
  return spawnSync('sudo', ['-n', 'true']).status === 0 ? ['sudo', '-n'] : undefined;
}
