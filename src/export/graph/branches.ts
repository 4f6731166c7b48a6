import type { Hierarchy } from '../../analysis/hierarchy.js';
import { NONE } from '../../core/links.js';
import { CrossLinks } from '../cross-links.js';
import { isFault, nodePart, referencePart, type Part } from '../part.js';

/**
 * Heads the placeholders, as `NONE` heads the roots. They are a list of their own, so that faults
 * are in the picture however many roots come before them.
 */
export const FAULTS = -2;

interface Branch {
  readonly children: readonly number[];
  readonly references: readonly number[];
}

/** What hangs under each node: its children, and then its references. Read once, when first needed. */
export class Branches {
  private readonly known = new Map<number, Branch>();
  private faulty?: Uint8Array;

  constructor(readonly hierarchy: Hierarchy) {}

  count(parent: number): number {
    const { children, references } = this.of(parent);
    return children.length + references.length;
  }

  children(parent: number): readonly number[] {
    return this.of(parent).children;
  }

  parts(parent: number, start: number, end: number): Part[] {
    const { children, references } = this.of(parent);
    const past = (at: number): number => Math.max(0, at - children.length);
    return children
      .slice(start, end)
      .map((child) => nodePart(this.hierarchy, child))
      .concat(
        references.slice(past(start), past(end)).map((link) => referencePart(this.hierarchy, link)),
      );
  }

  /** How many nodes and references lie in a stretch of a branch, at any depth, and whether any is at fault. */
  weigh(parent: number, start: number, end: number): { nodes: number; hasFaults: boolean } {
    const { rank, extent } = this.hierarchy.forest;
    const { children } = this.of(parent);
    const stop = Math.min(end, children.length);
    const references = Math.max(
      0,
      Math.min(end, this.count(parent)) - Math.max(start, children.length),
    );
    if (start >= stop) return { nodes: references, hasFaults: false };
    // Neighbouring subtrees are one run of the pre-order.
    const last = children[stop - 1];
    const [from, to] = [rank[children[start]], rank[last] + extent[last]];
    const placeholders = parent === FAULTS ? stop - start : 0;
    this.faulty ??= faultyInPreOrder(this.hierarchy);
    return {
      nodes: to - from - placeholders + references,
      hasFaults: this.faulty.subarray(from, to).includes(1),
    };
  }

  /** The branch that a node is in. */
  parentOf(node: number): number {
    return this.hierarchy.isPlaceholder(node) ? FAULTS : this.hierarchy.parent(node);
  }

  private of(parent: number): Branch {
    let branch = this.known.get(parent);
    if (!branch) this.known.set(parent, (branch = this.read(parent)));
    return branch;
  }

  private read(parent: number): Branch {
    const { hierarchy } = this;
    if (parent >= 0) {
      return {
        children: hierarchy.children(parent),
        references: CrossLinks.of(hierarchy).from(parent),
      };
    }
    const tops = hierarchy.children(NONE);
    const roots = tops.length - (hierarchy.size - hierarchy.summary.nodes);
    return { children: parent === NONE ? tops.slice(0, roots) : tops.slice(roots), references: [] };
  }
}

function faultyInPreOrder(hierarchy: Hierarchy): Uint8Array {
  const { node } = hierarchy.data.problems;
  const faulty = new Uint8Array(node.length === 0 ? 0 : hierarchy.size);
  node.forEach((own, index) => {
    if (own !== NONE && isFault(hierarchy, index)) faulty[hierarchy.forest.rank[own]] = 1;
  });
  return faulty;
}
