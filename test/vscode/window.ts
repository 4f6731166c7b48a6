import type { Browser, Page } from 'playwright-core';
import { PATIENCE_MS } from './eventually.js';

export interface WindowOptions {
  /** 1440 by 900 unless given. */
  viewport?: { width: number; height: number };
  /** Device pixels to a CSS pixel; 2 gives sharp screenshots. */
  scale?: number;
}

/** An empty page that is set up to hold the workbench. */
export async function newWindow(browser: Browser, options: WindowOptions = {}): Promise<Page> {
  const context = await browser.newContext({
    viewport: options.viewport ?? { width: 1440, height: 900 },
    deviceScaleFactor: options.scale,
    locale: 'en-US',
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  context.setDefaultTimeout(PATIENCE_MS);
  context.setDefaultNavigationTimeout(2 * PATIENCE_MS);
  const page = await context.newPage();
  page.on('dialog', (leavePage) => leavePage.accept());
  return page;
}
