import type { Locator, Page } from 'playwright-core';
import { chooseFromMenu } from './menu.js';
import { readRows, rowLabelled, type Row } from './rows.js';

/** Rootline's tree view. */
export class Sidebar {
  readonly root: Locator;
  /** Rootline's own rows, and not those of another view in its place. */
  readonly treeRows: Locator;

  constructor(private readonly page: Page) {
    this.root = page.locator('.part.sidebar');
    this.treeRows = this.root.locator('.customview-tree .monaco-list-row:visible');
  }

  /** Clicks Rootline in the activity bar, unless it is showing. */
  async open(): Promise<void> {
    const view = this.root.locator('[id="workbench.view.extension.rootline"]');
    if (await view.isVisible()) return;
    // The whole item, since a badge may cover its icon.
    await this.page.locator('.activitybar .action-item:has([aria-label^="Rootline"])').click();
    await view.waitFor();
  }

  /** The rows on screen. */
  rows(): Promise<Row[]> {
    return readRows(this.root);
  }

  async labels(): Promise<string[]> {
    return (await this.rows()).map((row) => row.label);
  }

  /** A row, to click, hover or drag: `row('Sales').dragTo(row('Finance'))`. */
  row(label: string | RegExp): Locator {
    return rowLabelled(this.root, label);
  }

  /** Expands or collapses a row without selecting it. */
  async toggle(label: string | RegExp): Promise<void> {
    await this.row(label).locator('.monaco-tl-twistie').click();
  }

  async tooltip(label: string | RegExp): Promise<string> {
    await this.row(label).locator('.label-name').hover();
    const contents = this.page.locator('.workbench-hover .hover-contents');
    return contents.filter({ hasNotText: /^Loading\.\.\.$/ }).innerText();
  }

  async contextMenu(label: string | RegExp, item: string): Promise<void> {
    await this.row(label).click({ button: 'right' });
    await chooseFromMenu(this.page, item);
  }

  /** Clicks a button in the view's toolbar or in its welcome text. */
  async clickButton(name: string): Promise<void> {
    await this.root.hover();
    await this.root.getByRole('button', { name }).first().click();
  }

  /** The text above the tree. Empty when there is none. */
  message(): Promise<string> {
    return this.visibleText('.tree-explorer-viewlet-tree-view > .message');
  }

  /** The text shown in place of a tree. Empty when there is none. */
  welcome(): Promise<string> {
    return this.visibleText('.welcome-view-content');
  }

  private async visibleText(selector: string): Promise<string> {
    return (await this.root.locator(`${selector}:visible`).allInnerTexts()).join('\n').trim();
  }
}
