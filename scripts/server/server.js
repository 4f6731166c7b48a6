import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { run, ScriptError } from '../run.js';
import { ensureCodeServer } from '../setup/code-server.js';

/** No welcome pages, and none of the built-in features that call other machines. */
const QUIET_SETTINGS = {
  'chat.disableAIFeatures': true,
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'files.autoSave': 'off',
  'git.enabled': false,
  'json.schemaDownload.enable': false,
  'npm.fetchOnlinePackageInfo': false,
  'remote.autoForwardPorts': false,
  'telemetry.telemetryLevel': 'off',
  'typescript.disableAutomaticTypeAcquisition': true,
  'workbench.enableExperiments': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
};

/** A new temporary folder that holds all of one VS Code's state, and a workspace for it to open. */
export function createProfile(settings = {}) {
  const home = realpathSync(mkdtempSync(join(tmpdir(), 'rootline-')));
  const profile = {
    home,
    workspace: join(home, 'workspace'),
    extensions: join(home, 'extensions'),
    userData: join(home, 'data'),
    settingsFile: join(home, 'data/User/settings.json'),
    remove: () => rmSync(home, { recursive: true, force: true }),
  };
  for (const folder of [profile.workspace, profile.extensions, join(profile.userData, 'User')]) {
    mkdirSync(folder, { recursive: true });
  }
  writeFileSync(profile.settingsFile, JSON.stringify({ ...QUIET_SETTINGS, ...settings }, null, 2));
  return profile;
}

/**
 * Serves VS Code on a free loopback port, behind a connection token. The server and its profile go
 * on `stop()`, or when this process ends.
 */
export async function startServer(profile, { vsix, workspaceTrust, flags = [], env: extra } = {}) {
  const { node, entry } = ensureCodeServer();
  const token = randomUUID();
  const tokenFile = join(profile.home, 'token');
  writeFileSync(tokenFile, token, { mode: 0o600 });

  const env = { ...process.env, ...extra, EXTENSIONS_GALLERY: '{}' };
  const common = [
    entry,
    '--accept-server-license-terms',
    '--telemetry-level=off',
    `--server-data-dir=${profile.home}`,
    `--extensions-dir=${profile.extensions}`,
  ];
  if (vsix) run(node, [...common, `--install-extension=${vsix}`], { env, stdio: 'ignore' });

  const serve = [
    ...common,
    '--host=127.0.0.1',
    '--port=0',
    `--connection-token-file=${tokenFile}`,
    ...(workspaceTrust ? [] : ['--disable-workspace-trust']),
    ...flags,
  ];
  const supervisor = spawn(
    process.execPath,
    [join(import.meta.dirname, 'supervisor.js'), profile.home, node, ...serve],
    { env, detached: true },
  );
  const ended = once(supervisor, 'exit');
  const port = await portOf(supervisor);
  // With `--default-folder` the workspace would have another authority than the files that
  // extensions open, and each file would get two tabs.
  const folder = pathToFileURL(profile.workspace).pathname;
  return {
    url: `http://127.0.0.1:${port}/?tkn=${token}&folder=${folder}`,
    ended,
    async stop() {
      supervisor.stdin.destroy();
      await ended;
    },
  };
}

function portOf(server) {
  return new Promise((resolve, reject) => {
    let log = '';
    const read = (chunk) => {
      log = (log + chunk).slice(-10_000);
      const port = /listening on (\d+)\s/.exec(log)?.[1];
      if (port) resolve(port);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    server.on('close', () => reject(new ScriptError(`The VS Code server stopped:\n${log}`)));
  });
}
