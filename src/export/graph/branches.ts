import type { Hierarchy } from '../../analysis/hierarchy.js';
import { NONE } from '../../core/links.js';
import { CrossLinks } from '../cross-links.js';
import { nodePart, referencePart, type Part } from '../part.js';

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

  /** How many nodes and references lie in a stretch of a branch, at any depth, and their problems. */
  weigh(parent: number, start: number, end: number): { nodes: number; problems: number } {
    const { hierarchy } = this;
    const { children, references } = this.of(parent);
    const total = { nodes: 0, problems: 0 };
    for (let at = start; at < Math.min(end, children.length + references.length); at++) {
      const isChild = at < children.length;
      total.nodes += isChild
        ? hierarchy.forest.extent[children[at]] - Number(parent === FAULTS)
        : 1;
      total.problems += isChild ? hierarchy.problems.countWithin(children[at]) : 0;
    }
    return total;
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
