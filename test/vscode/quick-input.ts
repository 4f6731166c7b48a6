import type { Locator, Page } from 'playwright-core';
import { readRows, rowLabelled, type Row } from './rows.js';

/** The quick pick or input box at the top of the window. */
export class QuickInput {
  readonly root: Locator;
  readonly input: Locator;

  constructor(private readonly page: Page) {
    this.root = page.locator('.quick-input-widget:visible');
    this.input = this.root.locator('.quick-input-box input');
  }

  /** The items on screen. */
  async rows(): Promise<Row[]> {
    await this.root.waitFor();
    return readRows(this.root);
  }

  title(): Promise<string> {
    return this.root.locator('.quick-input-title').innerText();
  }

  async placeholder(): Promise<string> {
    return (await this.input.getAttribute('placeholder')) ?? '';
  }

  /** An input box's prompt, or what it has against the value. */
  message(): Promise<string> {
    return this.root.locator('.quick-input-message').innerText();
  }

  /** Replaces the text in the box, and accepts nothing. */
  async type(text: string): Promise<void> {
    await this.input.fill(text);
  }

  /** Clicks an item on screen. To reach one far down the list, `type` first. */
  async pick(label: string | RegExp): Promise<void> {
    await rowLabelled(this.root, label).click();
  }

  /** Types into an input box, and accepts it. */
  async answer(text: string): Promise<void> {
    await this.type(text);
    await this.accept();
  }

  async accept(): Promise<void> {
    await this.input.press('Enter');
  }

  async cancel(): Promise<void> {
    await this.input.press('Escape');
    await this.page.locator('.quick-input-widget').waitFor({ state: 'hidden' });
  }
}
