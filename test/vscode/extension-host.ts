// Runs a suite inside the extension host of a VS Code server, and exits with its result.
// Usage: node --import tsx extension-host.ts SUITE
import { pathToFileURL } from 'node:url';
import { format } from 'node:util';
import { ROOT } from '../../scripts/run.js';
import { createProfile, startServer } from '../../scripts/server/server.js';
import { launchChromium } from './chromium.js';
import { newWindow } from './window.js';

const LIMIT_MS = 30 * 60_000;
/** What the server always says, as it has no compiled native modules and no extension gallery. */
const NOISE = /Could not locate the bindings file|\.node\b|additional builtin extensions/;

const server = await startServer(createProfile());
const browser = await launchChromium();
try {
  process.exitCode = await runSuite(process.argv[2]);
} finally {
  await browser.close();
  await server.stop();
}

async function runSuite(suite: string): Promise<number> {
  const url = new URL(server.url);
  const remote = (path: string) => `vscode-remote://${url.host}${pathToFileURL(path).pathname}`;
  const payload = [
    ['extensionDevelopmentPath', remote(ROOT)],
    ['extensionTestsPath', remote(suite)],
  ];
  url.searchParams.set('payload', JSON.stringify(payload));

  const page = await newWindow(browser);
  return new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error('The suite did not finish.')), LIMIT_MS).unref();
    page.on('crash', () => reject(new Error('The window crashed.')));
    server.ended.then(() => reject(new Error('The VS Code server stopped.')));
    Promise.all([
      page.exposeFunction('codeAutomationExit', resolve),
      page.exposeFunction('codeAutomationLog', (_type: string, words: unknown[]) => {
        const line = format(...words);
        if (!NOISE.test(line)) console.log(line);
      }),
    ])
      .then(() => page.goto(url.href))
      .catch(reject);
  });
}
