import type { Locator } from 'playwright-core';

/** A row of a tree or a quick pick, as it is drawn. */
export interface Row {
  label: string;
  description: string;
  /** A quick pick item's second line. */
  detail: string;
  /** 1 at the top of a tree. */
  level: number;
  /** Undefined for a leaf. */
  expanded: boolean | undefined;
  selected: boolean;
  /** The product icon's name, such as `error`. */
  icon: string;
}

/** Reads a list from top to bottom. VS Code draws only the rows that fit on the screen. */
export function readRows(list: Locator): Promise<Row[]> {
  return list.locator('.monaco-list-rows > .monaco-list-row').evaluateAll((rows) =>
    rows
      .sort((a, b) => Number(a.dataset.index) - Number(b.dataset.index))
      .map((row) => ({
        label: row.querySelector('.label-name')?.textContent?.trim() ?? '',
        description: row.querySelector('.label-description')?.textContent?.trim() ?? '',
        detail: row.querySelector('.quick-input-list-label-meta')?.textContent?.trim() ?? '',
        level: Number(row.ariaLevel ?? 1),
        expanded: row.ariaExpanded === null ? undefined : row.ariaExpanded === 'true',
        selected: row.classList.contains('selected'),
        icon:
          row
            .querySelector('.custom-view-tree-node-item-icon, .label-name .codicon')
            ?.className.match(/codicon-([\w-]+)/)?.[1] ?? '',
      })),
  );
}

/** The first row whose whole label is this text, or that matches this pattern. */
export function rowLabelled(list: Locator, label: string | RegExp): Locator {
  const has = list.page().locator('.label-name', { hasText: exactly(label) });
  return list.locator('.monaco-list-rows > .monaco-list-row', { has }).first();
}

export function exactly(text: string | RegExp): RegExp {
  if (typeof text !== 'string') return text;
  return new RegExp(`^\\s*${text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')}\\s*$`);
}
