import { existsSync } from 'node:fs';
import { chromium } from 'playwright-core';

const PLACES = ['/usr/bin/chromium', '/usr/bin/chromium-browser', '/usr/bin/google-chrome'];

export function launchChromium() {
  return chromium.launch({ executablePath: process.env.CHROMIUM ?? PLACES.find(existsSync) });
}
