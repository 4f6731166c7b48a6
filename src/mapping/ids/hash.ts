import type { Slice } from '../../formats/slice.js';

// FNV-1a, then a mix so that the low bits depend on all the others.
export const HASH_START = 0x811c9dc5 | 0;
export const HASH_FACTOR = 0x01000193;

export function mixed(hash: number): number {
  const spread = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return spread ^ (spread >>> 13);
}

/** Every step can be undone, so one string never has the same hash in two scopes, and the scope need not be stored. */
export function hashOf({ source, start, end }: Slice, scope = 0): number {
  let hash = Math.imul(scope, 0x9e3779b1) ^ HASH_START;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ source.charCodeAt(at), HASH_FACTOR);
  return mixed(hash);
}
