import { setTimeout as pause } from 'node:timers/promises';
import { EventEmitter, type TreeDataProvider, type TreeItem } from 'vscode';
import { itemOf, tooltipOf } from './items.js';
import type { Outline, Row } from './outline.js';

/** How long after VS Code last asked for rows, or was told to, it is taken to have drawn them. */
const DRAWING_MS = 220;

/**
 * Gives VS Code an outline's rows. VS Code draws a tree level by level and never says that it is done;
 * a refresh during a draw leaves ghost rows, and a reveal throws. So both wait for it to go quiet.
 */
export class RowsProvider implements TreeDataProvider<Row> {
  private readonly changed = new EventEmitter<undefined>();
  readonly onDidChangeTreeData = this.changed.event;
  private outline?: Outline;
  private busyUntil = 0;

  constructor(private readonly isExpanded: (id: string) => boolean | undefined) {}

  async show(outline: Outline | undefined, signal: AbortSignal): Promise<void> {
    if (outline === this.outline) return;
    await this.quiet();
    if (signal.aborted) return;
    this.outline = outline;
    this.noteDrawing();
    this.changed.fire(undefined);
  }

  async quiet(): Promise<void> {
    while (performance.now() < this.busyUntil) await pause(this.busyUntil - performance.now());
  }

  async getChildren(row?: Row): Promise<Row[]> {
    const rows = (await (row?.outline ?? this.outline)?.children(row)) ?? [];
    if (rows.length > 0) this.noteDrawing();
    return rows;
  }

  getParent(row: Row): Row | undefined {
    return row.parent;
  }

  getTreeItem(row: Row): TreeItem {
    return itemOf(row, this.isExpanded);
  }

  resolveTreeItem(item: TreeItem, row: Row): TreeItem {
    if (!('siblings' in row)) item.tooltip = tooltipOf(row);
    return item;
  }

  dispose(): void {
    this.changed.dispose();
  }

  private noteDrawing(): void {
    this.busyUntil = performance.now() + DRAWING_MS;
  }
}
