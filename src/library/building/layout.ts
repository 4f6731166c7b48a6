import { forestOf, type Forest } from '../../core/forest.js';
import type { Linked } from '../../core/link.js';
import { NONE, Verdict, type Links } from '../../core/links.js';
import { FEW, sharedRoom } from '../../core/room.js';

/** As `forestOf`, and quicker for a small tree. */
export function layoutOf(links: Links, linked: Linked): Forest {
  const { child } = links;
  const { parent, verdicts } = linked;
  if (parent.length > FEW) return forestOf(links, linked);
  // With few nodes no link is a cache miss, so one walk is quicker than the passes of `layOut`.
  const size = parent.length;
  const first = sharedRoom(size);
  const next = sharedRoom(size);
  for (let at = child.length - 1; at >= 0; at--) {
    if (verdicts[at] !== Verdict.Placed) continue;
    const node = child[at];
    next[node] = first[parent[node]];
    first[parent[node]] = node + 1;
  }
  return walked(parent, first, next);
}

/** `first` and `next` give each node's first child and next sibling, plus 1; or 0 for none. */
function walked(parent: Int32Array, first: Int32Array, next: Int32Array): Forest {
  const size = parent.length;
  const order = sharedRoom(size);
  const rank = sharedRoom(size);
  const extent = sharedRoom(size);
  const depth = sharedRoom(size);
  for (let top = 0, count = 0; count < size; top++) {
    if (parent[top] !== NONE) continue;
    for (let node = top, level = 0; node !== NONE;) {
      order[count] = node;
      rank[node] = count++;
      depth[node] = level++;
      let onward = first[node];
      for (; onward === 0 && node !== NONE; node = parent[node], level--) {
        extent[node] = count - rank[node];
        onward = next[node];
      }
      node = onward - 1;
    }
  }
  return { parent, order, rank, extent, depth };
}
