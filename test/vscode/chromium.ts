import { chromium, type Browser } from 'playwright-core';
import { CHROMIUM, ensureProgram } from '../../scripts/setup/programs.js';

/**
 * A headless Chromium that can reach this machine only. The caller closes it.
 * With `ROOTLINE_HEADED=1` its window is shown.
 */
export function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: ensureProgram(CHROMIUM),
    headless: !process.env.ROOTLINE_HEADED,
    // Playwright's own handlers would close the browser and leave the tests running.
    handleSIGTERM: false,
    handleSIGHUP: false,
    args: [
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
      '--no-proxy-server',
      '--disable-gpu',
      '--disable-quic',
    ],
  });
}
