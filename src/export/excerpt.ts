import type { Hierarchy } from '../analysis/hierarchy.js';
import { NONE } from '../core/links.js';
import { walk, type Step } from '../core/walk.js';
import { grouped } from '../formats/quote.js';
import { CrossLinks } from './cross-links.js';
import { nodePart, referencePart, type Part } from './part.js';

export interface Scope {
  /** The top of a subtree; the whole tree if absent. */
  readonly root?: number;
  /** The levels to keep. The top is level 1, and placeholders do not count. */
  readonly maxDepth?: number;
}

/** The part of a tree that is exported: all of it, a subtree, its upper levels, or what a view shows. */
export class Excerpt {
  private readonly included: Uint8Array;
  /** By node plus one, so that the top has a place. */
  private readonly hidden: Int32Array;

  static of(hierarchy: Hierarchy, { root = NONE, maxDepth }: Scope = {}): Excerpt {
    const nodes = hierarchy.subtree(root);
    if (maxDepth === undefined) return new Excerpt(hierarchy, root, nodes);
    const { depth } = hierarchy.forest;
    let limit = maxDepth;
    const upper = nodes.filter((node) => {
      if (node === root || depth[node] === 0) {
        limit = depth[node] + maxDepth + Number(hierarchy.isPlaceholder(node));
      }
      return depth[node] < limit;
    });
    return new Excerpt(hierarchy, root, upper);
  }

  /** `nodes` are in pre-order, and each one's ancestors up to `root` are among them. */
  constructor(
    readonly hierarchy: Hierarchy,
    readonly root: number,
    readonly nodes: Int32Array,
  ) {
    const { extent, parent } = hierarchy.forest;
    this.included = new Uint8Array(hierarchy.size);
    this.hidden = new Int32Array(hierarchy.size + 1);
    if (root === NONE) this.hidden[0] = hierarchy.summary.nodes;
    for (const node of nodes) {
      this.included[node] = 1;
      this.hidden[node + 1] = extent[node] - 1;
      if (node === root) continue;
      this.hidden[parent[node] + 1] -= extent[node] - Number(hierarchy.isPlaceholder(node));
    }
  }

  get isWhole(): boolean {
    return this.nodes.length === this.hierarchy.size;
  }

  has(node: number): boolean {
    return this.included[node] === 1;
  }

  /** A node's children in the excerpt, or for `NONE` its top nodes. */
  children(node: number): number[] {
    if (node === NONE && this.root !== NONE) return [this.root];
    return this.hierarchy.children(node).filter((child) => this.has(child));
  }

  /** What hangs directly under a node: its children, its references, and a note of what is left out. */
  partsUnder(parent: number): Part[] {
    const { hierarchy } = this;
    const hidden = this.hidden[parent + 1];
    const parts = this.children(parent).map((child) => nodePart(hierarchy, child));
    for (const link of CrossLinks.of(hierarchy).from(parent)) {
      const isShown = hidden === 0 || this.has(hierarchy.references.child[link]);
      if (isShown) parts.push(referencePart(hierarchy, link));
    }
    if (hidden > 0)
      parts.push({ kind: 'note', parent, name: 'm', text: `+${grouped(hidden)} more` });
    return parts;
  }

  /** Walks all parts depth first. `visit` sees each list of siblings before it is walked. */
  walk(visit?: (siblings: readonly Part[], level: number) => void): Generator<Step<Part>, void> {
    const under = (parent: number, level: number): Part[] => {
      const parts = this.partsUnder(parent);
      visit?.(parts, level);
      return parts;
    };
    return walk(under(NONE, 0), (part, level) =>
      part.kind === 'node' ? under(part.node, level + 1) : [],
    );
  }
}
