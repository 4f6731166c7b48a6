import { EventEmitter, type Disposable } from 'vscode';
import { NONE } from '../../core/links.js';
import type { DataFiles } from './data-files.js';
import type { NodeRef } from './snapshot.js';

export interface Selected extends NodeRef {
  /** Where the user made the selection. That view has it already; the others follow. */
  readonly origin: 'sidebar' | 'editor' | 'graph' | 'command';
}

/** The one selected node that the sidebar, the editor and the graph share. */
export class NodeSelection {
  private readonly selected = new EventEmitter<Selected>();
  readonly onDidSelect = this.selected.event;
  /** Always of the current file's shown snapshot: it follows its node through edits. */
  current?: NodeRef;
  private readonly subscription: Disposable;

  constructor(files: DataFiles) {
    this.subscription = files.onDidChangeCurrent((file) => {
      const snapshot = file?.snapshot;
      const node = snapshot && this.current ? snapshot.follow(this.current) : NONE;
      this.current = snapshot && node !== NONE ? { snapshot, node } : undefined;
    });
  }

  select({ snapshot, node }: NodeRef, origin: Selected['origin']): void {
    this.current = { snapshot, node };
    this.selected.fire({ snapshot, node, origin });
  }

  dispose(): void {
    this.subscription.dispose();
    this.selected.dispose();
  }
}
