import { NONE } from '../../core/links.js';
import { FEW, sharedRoom } from '../../core/room.js';
import { IdTable } from './id-table.js';

/** Finds the first position of an id in a list. Ids are compared as a `Map` compares its keys. */
export interface IdIndex {
  /** Each repeat of an id, with the position of the first. */
  readonly repeats: readonly (readonly [repeat: number, first: number])[];
  /** The number of distinct ids. */
  readonly size: number;
  /** An id's first position, or `NONE`. */
  find(id: unknown): number;
  findAll(wanted: readonly unknown[]): Int32Array;
}

/** `undefined` in the list is no id. */
export function indexIds(ids: readonly unknown[]): IdIndex {
  if (ids.length > FEW) return new IdTable(ids);
  // While it fits in the cache a `Map` is quicker, since texts remember their hashes for it.
  const firsts = new Map<unknown, number>();
  const repeats: [number, number][] = [];
  const find = (id: unknown): number => firsts.get(id) ?? NONE;
  // From the end, so that the first position is the one that stays.
  for (let at = ids.length - 1; at >= 0; at--) firsts.set(ids[at], at);
  firsts.delete(undefined);
  for (let at = 0; firsts.size < ids.length && at < ids.length; at++) {
    if (ids[at] !== undefined && find(ids[at]) !== at) repeats.push([at, find(ids[at])]);
  }
  const findAll = (wanted: readonly unknown[]): Int32Array => {
    const found = sharedRoom.ints(wanted.length);
    for (let at = 0; at < wanted.length; at++) found[at] = find(wanted[at]);
    return found;
  };
  return { repeats, size: firsts.size, find, findAll };
}
