import { IntList } from './int-list.js';
import { NONE } from './links.js';

/** Numbered nodes laid out in pre-order, so that every subtree is one run of `order`. */
export interface Forest {
  readonly parent: Int32Array;
  /** The nodes in pre-order. */
  readonly order: Int32Array;
  /** Each node's position in `order`. */
  readonly rank: Int32Array;
  /** The number of nodes in each node's subtree, itself included. */
  readonly extent: Int32Array;
  /** 0 for a node with no parent. */
  readonly depth: Int32Array;
}

/**
 * Lays out a loop-free `parent` array. Siblings come in the order of `placed`, which lists the
 * nodes that have a parent; those with none come in order of number.
 */
export function layOut(parent: Int32Array, placed: Int32Array): Forest {
  const size = parent.length;
  const firstChild = new Int32Array(size).fill(NONE);
  const nextSibling = new Int32Array(size).fill(NONE);
  for (let at = placed.length - 1; at >= 0; at--) {
    const node = placed[at];
    nextSibling[node] = firstChild[parent[node]];
    firstChild[parent[node]] = node;
  }

  const order = new Int32Array(size);
  const rank = new Int32Array(size);
  const extent = new Int32Array(size);
  const depth = new Int32Array(size);
  let count = 0;
  for (let top = 0; top < size; top++) {
    if (parent[top] !== NONE) continue;
    for (let node = top, level = 0; node !== NONE; level++) {
      rank[node] = count;
      depth[node] = level;
      order[count++] = node;
      let next = firstChild[node];
      for (; next === NONE && node !== NONE; node = parent[node], level--) {
        extent[node] = count - rank[node];
        next = nextSibling[node];
      }
      node = next;
    }
  }
  return { parent, order, rank, extent, depth };
}

/** The nodes that have a parent, in the order of the links that placed them. */
export function inLinkOrder(child: Int32Array, parent: Int32Array, via: Int32Array): IntList {
  const placed = new IntList(parent.length);
  for (let at = 0; at < child.length; at++) {
    const node = child[at];
    if (node !== NONE && via[node] === at && parent[node] !== NONE) placed.push(node);
  }
  return placed;
}

/** A node's children, or for `NONE` the nodes with no parent. */
export function childrenOf({ order, rank, extent }: Forest, node: number): number[] {
  const children: number[] = [];
  const end = node === NONE ? order.length : rank[node] + extent[node];
  for (let at = node === NONE ? 0 : rank[node] + 1; at < end; at += extent[order[at]]) {
    children.push(order[at]);
  }
  return children;
}

/** A node and all below it, in pre-order. This is a view, not a copy. */
export function subtreeOf({ order, rank, extent }: Forest, node: number): Int32Array {
  return order.subarray(rank[node], rank[node] + extent[node]);
}

/** Whether `node` is `top` or lies below it. O(1). */
export function contains({ rank, extent }: Forest, top: number, node: number): boolean {
  return rank[node] >= rank[top] && rank[node] < rank[top] + extent[top];
}
