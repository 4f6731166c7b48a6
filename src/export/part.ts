import type { Hierarchy } from '../analysis/hierarchy.js';
import { SEVERITIES } from '../core/problem-codes.js';
import { CrossLinks } from './cross-links.js';

/** One thing to show: a line of a text tree, or a box of a diagram. `parent` is `NONE` at the top. */
export type Part =
  | { readonly kind: 'node'; readonly parent: number; readonly node: number }
  /** A further link from `parent` to a node that has its place elsewhere. */
  | {
      readonly kind: 'reference';
      readonly parent: number;
      readonly node: number;
      readonly link: number;
    }
  /** Stands for what is not shown. `name` tells it from its parent's other notes. */
  | {
      readonly kind: 'note';
      readonly parent: number;
      readonly name: string;
      readonly text: string;
    };

export function nodePart(hierarchy: Hierarchy, node: number): Part {
  return { kind: 'node', parent: hierarchy.parent(node), node };
}

export function referencePart({ references }: Hierarchy, link: number): Part {
  return { kind: 'reference', parent: references.parent[link], node: references.child[link], link };
}

/** What a reference means. */
export function referenceKind(
  hierarchy: Hierarchy,
  { parent, node, link }: Extract<Part, { kind: 'reference' }>,
): 'own parent' | 'cycle' | 'extra parent' {
  if (parent === node) return 'own parent';
  return CrossLinks.of(hierarchy).isInLoop(link) ? 'cycle' : 'extra parent';
}

const IS_FAULT = Object.values(SEVERITIES).map((severity) => severity !== 'info');

/** Whether the problem at a position is an error or a warning. */
export function isFault({ data }: Hierarchy, index: number): boolean {
  return IS_FAULT[data.problems.code[index]];
}

/** The positions of a node's errors and warnings among the problems. */
export function faultsOf(hierarchy: Hierarchy, node: number): number[] {
  return hierarchy.problems.indexesOf(node).filter((index) => isFault(hierarchy, index));
}
