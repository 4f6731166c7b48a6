import { NONE } from '../../core/links.js';
import type { Work } from '../../core/work.js';
import { Slice } from '../../formats/slice.js';
import { BATCH, Batch } from '../../mapping/ids/batch.js';
import { TextSet } from '../../mapping/ids/text-set.js';
import type { Matching } from './matching.js';
import type { NumberedTree } from './numbered-tree.js';

const SEVERAL = -2;
const NO_ID = -2;

/** A tree's ids, end to end. Looking one up then reads one place, where its record would take several. */
interface Ids {
  readonly text: string;
  /** Where each node's id starts, and then where the last ends. */
  readonly bounds: Int32Array;
}

/**
 * Pairs the nodes whose id is used once in each tree, and settles that one whose id the other tree
 * lacks has no counterpart. Nodes with no id, or with a repeated one, stay open.
 */
export function* matchIds(matching: Matching): Work<void> {
  const { before, after, newOf, oldOf } = matching;
  const olds = yield* idsOf(before);
  const news = yield* idsOf(after);
  const set = new TextSet(olds.text, olds.text === '' ? 0 : newOf.length);
  const entryOf = yield* numbered(olds, set, 'add');
  const newEntryOf = yield* numbered(news, set, 'find');
  // For each distinct id of the old tree: its node there and in the new one.
  const [own, found] = [entryOf, newEntryOf].map((entries) => holdersOf(entries, set.size));
  yield;

  newEntryOf.forEach((entry, node) => entry === NONE && (oldOf[node] = NONE));
  yield;
  entryOf.forEach((entry, old) => {
    if (entry === NO_ID) return;
    if (found[entry] === NONE) newOf[old] = NONE;
    else if (found[entry] !== SEVERAL && own[entry] !== SEVERAL) matching.pair(old, found[entry]);
  });
}

function* idsOf(tree: NumberedTree): Work<Ids> {
  const size = tree.forest.parent.length;
  const bounds = new Int32Array(size + 1);
  const runs: string[] = [];
  for (let first = 0; first < size; first += BATCH) {
    const ids: string[] = [];
    for (let node = first; node < Math.min(first + BATCH, size); node++) {
      const id = tree.id(node) ?? '';
      ids.push(id);
      bounds[node + 1] = bounds[node] + id.length;
    }
    yield void runs.push(ids.join(''));
  }
  return { text: runs.join(''), bounds };
}

/** Each node's id as a number in the set. */
function* numbered({ text, bounds }: Ids, set: TextSet, how: 'add' | 'find'): Work<Int32Array> {
  const [start, end] = [bounds.subarray(0, -1), bounds.subarray(1)];
  const entries = new Int32Array(start.length).fill(NO_ID);
  const id = new Slice();
  const other = (node: number): number =>
    start[node] === end[node] ? NO_ID : set[how](id.set(text, start[node], end[node]));
  const batch = new Batch(text, { start, end, plainQuote: NONE });
  while (text !== '' && batch.next()) {
    set[`${how}All`](batch, entries, other);
    yield;
  }
  return entries;
}

/** The node that has each id, or `NONE`, or `SEVERAL`. */
function holdersOf(entries: Int32Array, size: number): Int32Array {
  const holders = new Int32Array(size).fill(NONE);
  for (let node = 0; node < entries.length; node++) {
    const entry = entries[node];
    if (entry >= 0) holders[entry] = holders[entry] === NONE ? node : SEVERAL;
  }
  return holders;
}
