/** Gives arrays of zeros. */
export interface Room {
  ints(length: number): Int32Array;
  bytes(length: number): Uint8Array;
}

/** Up to this many items, making an array takes as long as working on it, and all is in the cache. */
export const FEW = 512;
const BUFFER_BYTES = 32_768;

let buffer = new ArrayBuffer(0);
let free = 0;

export const ownRoom: Room = {
  ints: (length) => new Int32Array(length),
  bytes: (length) => new Uint8Array(length),
};

/**
 * Short arrays are cut from one buffer, since making a buffer for each would take a third of the
 * time that a small tree needs. No part is given out twice.
 */
export const sharedRoom: Room = {
  ints: (length) =>
    length > FEW ? ownRoom.ints(length) : new Int32Array(cut(length), free, length),
  bytes: (length) =>
    length > FEW ? ownRoom.bytes(length) : new Uint8Array(cut(Math.ceil(length / 4)), free, length),
};

/** The buffer in which so many 32-bit words, from `free` on, are now taken. */
function cut(words: number): ArrayBuffer {
  if (free < 4 * words) buffer = new ArrayBuffer((free = BUFFER_BYTES));
  free -= 4 * words;
  return buffer;
}
