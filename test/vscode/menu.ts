import type { Page } from 'playwright-core';
import { eventually } from './eventually.js';
import { exactly } from './rows.js';

/** Chooses an item of the context menu that is open. */
export async function chooseFromMenu(page: Page, label: string): Promise<void> {
  const item = page.locator('.monaco-menu .action-label', { hasText: exactly(label) });
  await item.waitFor();
  // A menu ignores clicks for a moment after it opens.
  await eventually(async () => {
    if (await item.isVisible()) await item.click({ timeout: 2000 });
    await item.waitFor({ state: 'hidden', timeout: 500 });
  });
}
