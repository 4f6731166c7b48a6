import { setTimeout as pause } from 'node:timers/promises';
import {
  commands,
  Disposable,
  EventEmitter,
  window,
  type TreeDataProvider,
  type TreeDragAndDropController,
  type TreeItem,
  type TreeView,
} from 'vscode';
import { NONE } from '../../core/links.js';
import { counted } from '../../formats/quote.js';
import type { DataFile } from '../files/data-file.js';
import type { DataFiles } from '../files/data-files.js';
import type { NodeSelection, Selected } from '../files/selection.js';
import { Latest, paced } from '../pacing.js';
import { idOf, itemOf, tooltipOf } from './items.js';
import { Outline, type Row } from './outline.js';
import { present, type Preferences } from './preferences.js';
import { needsFields, statusOf } from './status.js';

export const VIEW_ID = 'rootline.tree';

/** Deeper rows are indented out of sight, and VS Code overflows its stack near 4,000; so the view re-roots. */
const DEEPEST_ROW = 40;
const ANCESTORS_KEPT = 5;
/** VS Code gathers changes for 200 ms before it asks for rows, and a reveal in that time fails. */
const REFRESH_MS = 250;

interface FileView {
  preferences: Preferences;
  readonly expanded: Map<string, boolean>;
}

/** The tree view, which shows the current file. */
export class Sidebar implements TreeDataProvider<Row> {
  private readonly changed = new EventEmitter<undefined>();
  readonly onDidChangeTreeData = this.changed.event;
  readonly view: TreeView<Row>;
  outline?: Outline;

  private readonly views = new WeakMap<DataFile, FileView>();
  private readonly updates = new Latest();
  private readonly reveals = new Latest();
  private updated: Promise<void> = Promise.resolve();
  private revealed: Promise<void> = Promise.resolve();
  private readonly subscriptions: Disposable;

  constructor(
    private readonly files: DataFiles,
    selection: NodeSelection,
    dragAndDropController?: TreeDragAndDropController<Row>,
  ) {
    this.view = window.createTreeView(VIEW_ID, {
      treeDataProvider: this,
      showCollapseAll: true,
      canSelectMany: true,
      dragAndDropController,
    });
    this.subscriptions = Disposable.from(
      this.view,
      this.changed,
      this.updates,
      files.onDidChangeCurrent(() => this.update()),
      files.onDidStart((file) => file === files.current && this.showProgress(file.settled())),
      selection.onDidSelect((selected) => selected.origin !== 'sidebar' && this.reveal(selected)),
      this.view.onDidExpandElement(({ element }) => this.remember(element, true)),
      this.view.onDidCollapseElement(({ element }) => this.remember(element, false)),
    );
    this.update();
  }

  get preferences(): Preferences {
    return this.fileView.preferences;
  }

  /** Changes how the current file is shown. */
  prefer(change: Partial<Preferences>): void {
    this.fileView.preferences = { ...this.preferences, ...change };
    this.update();
  }

  getChildren(row?: Row): Promise<Row[]> | Row[] {
    return (row?.outline ?? this.outline)?.children(row) ?? [];
  }

  getParent(row: Row): Row | undefined {
    return row.parent;
  }

  getTreeItem(row: Row): TreeItem {
    return itemOf(row, this.fileView.expanded);
  }

  resolveTreeItem(item: TreeItem, row: Row): TreeItem {
    if (!('siblings' in row)) item.tooltip = tooltipOf(row);
    return item;
  }

  /** Selects a node's row, first lifting a filter or a focus that hides it, unless the cursor just passed by. */
  reveal(selected: Selected): Promise<void> {
    const signal = this.reveals.next();
    const isAsked = selected.origin === 'command' || selected.origin === 'sidebar';
    const run = async (): Promise<void> => {
      await this.settled();
      if (signal.aborted || !(this.view.visible || isAsked)) return;
      this.makeRoomFor(selected);
      await this.settled();
      const row =
        this.outline?.snapshot === selected.snapshot
          ? await this.outline.rowOf(selected.node)
          : undefined;
      if (row) await this.view.reveal(row, { select: true, focus: isAsked });
    };
    // A reveal that loses a race with a refresh throws, and then its row is out of date anyway.
    return (this.revealed = this.revealed.then(run).catch(() => undefined));
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private get fileView(): FileView {
    const file = this.files.current;
    const view = (file && this.views.get(file)) ?? {
      preferences: { order: 'file' },
      expanded: new Map<string, boolean>(),
    };
    if (file) this.views.set(file, view);
    return view;
  }

  private makeRoomFor({ snapshot, node, origin }: Selected): void {
    const { outline, preferences } = this;
    if (outline?.snapshot !== snapshot) return;
    const { hierarchy, identity } = snapshot;
    const { focus, matches } = outline.presentation;
    const isFiltered = matches?.shown[node] === 0;
    const isOutside = !hierarchy.contains(focus, node);
    if (origin === 'editor' && (isFiltered || (isOutside && preferences.focus?.isChosen))) return;

    const { depth } = hierarchy.forest;
    const isDeep = depth[node] - (isOutside || focus === NONE ? 0 : depth[focus]) > DEEPEST_ROW;
    if (!isFiltered && !isOutside && !isDeep) return;
    let top = node;
    for (let step = 0; isDeep && step < ANCESTORS_KEPT; step++) top = hierarchy.parent(top);
    this.prefer({
      filter: isFiltered ? undefined : preferences.filter,
      focus: isDeep
        ? { address: identity.address(top), isChosen: false }
        : isOutside
          ? undefined
          : preferences.focus,
    });
  }

  private async settled(): Promise<void> {
    for (let awaited; awaited !== this.updated;) await (awaited = this.updated);
  }

  private update(): void {
    const signal = this.updates.next();
    const file = this.files.current;
    const snapshot = file?.snapshot;
    const { preferences } = this;
    const run = async (): Promise<void> => {
      const work = snapshot && paced(present(snapshot, preferences), signal);
      if (work && (preferences.filter ?? preferences.totalsField)) this.showProgress(work);
      const presentation = await work;
      if (signal.aborted) return;
      this.outline = snapshot && presentation && new Outline(snapshot, presentation);
      this.describe(file);
      this.changed.fire(undefined);
      await pause(REFRESH_MS);
    };
    this.updated = run();
  }

  private describe(file: DataFile | undefined): void {
    const { view, outline, preferences } = this;
    const errors = outline?.snapshot.hierarchy.problems.count('error') ?? 0;
    view.description = file?.name;
    view.message = file && statusOf(file, outline, preferences);
    view.badge = { value: errors, tooltip: counted(errors, 'error') };
    const context = {
      state: !file ? 'noFile' : needsFields(file) ? 'noHierarchy' : 'file',
      hasTree: outline !== undefined,
      filtered: outline?.presentation.matches !== undefined,
      focused: outline !== undefined && outline.presentation.focus !== NONE,
      hierarchies: this.files.all
        .filter(({ snapshot }) => snapshot && snapshot.hierarchy.mapping.shape !== 'structure')
        .flatMap(({ uri }) => [uri.fsPath, uri.path]),
    };
    for (const [key, value] of Object.entries(context))
      void commands.executeCommand('setContext', `rootline.${key}`, value);
  }

  private showProgress(work: Promise<unknown>): void {
    void window.withProgress({ location: { viewId: VIEW_ID } }, () => work);
  }

  private remember(row: Row, isExpanded: boolean): void {
    this.fileView.expanded.set(idOf(row), isExpanded);
  }
}
