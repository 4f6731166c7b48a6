import type { Locator, Page } from 'playwright-core';
import type { Probe } from './probe.js';

export interface ProblemRow {
  severity: string;
  message: string;
  source: string;
  code: string;
  /** From 1, as the panel shows it. */
  line: number;
  column: number;
}

/** The Problems panel. */
export class Problems {
  readonly root: Locator;
  private readonly markers: Locator;

  constructor(
    page: Page,
    private readonly probe: Probe,
  ) {
    this.root = page.locator('.markers-panel');
    this.markers = this.root.locator('.monaco-list-row:has(.marker-message-details-container)');
  }

  async open(): Promise<void> {
    await this.probe.evaluate(async ({ commands }) => {
      await commands.executeCommand('workbench.panel.markers.view.focus');
    });
    await this.root.waitFor();
  }

  /** The problems on screen, without the rows for files and related locations. */
  rows(): Promise<ProblemRow[]> {
    return this.markers.evaluateAll((rows) =>
      rows
        .sort((a, b) => Number(a.dataset.index) - Number(b.dataset.index))
        .map((row) => {
          const place = row.querySelector('.marker-line')?.textContent?.match(/\d+/g) ?? [];
          const icon = row.querySelector('.marker-icon .codicon, .marker-icon.codicon');
          return {
            severity: icon?.className.match(/codicon-(\w+)/)?.[1] ?? '',
            message: row.querySelector('.marker-message')?.textContent ?? '',
            source: row.querySelector('.marker-source')?.textContent ?? '',
            code: row.querySelector('.marker-code, .code-link')?.textContent ?? '',
            line: Number(place[0]),
            column: Number(place[1]),
          };
        }),
    );
  }

  /** Clicks the problem at this index of `rows()`, or the first that contains this text. */
  async click(problem: number | string | RegExp): Promise<void> {
    if (typeof problem !== 'number') {
      return this.markers.filter({ hasText: problem }).first().locator('.marker-message').click();
    }
    await this.markers.nth(problem).waitFor();
    // Rows are reused, so their order in the page is not their order on screen.
    const order = await this.markers.evaluateAll((rows) => rows.map((row) => row.dataset.index));
    const index = order.map(Number).sort((a, b) => a - b)[problem];
    await this.root.locator(`.monaco-list-row[data-index="${index}"] .marker-message`).click();
  }
}
