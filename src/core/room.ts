/** Gives an array of zeros. */
export type Room = (length: number) => Int32Array;

/** Up to this many items, making an array takes as long as working on it, and all is in the cache. */
export const FEW = 512;
const BUFFER_BYTES = 32_768;

let buffer: ArrayBuffer | undefined;
let free = 0;

export const ownRoom: Room = (length) => new Int32Array(length);

/**
 * Short arrays are cut from one buffer, since making a buffer for each would take a third of the
 * time that a small tree needs. No part is given out twice.
 */
export const sharedRoom: Room = (length) => {
  if (length > FEW) return ownRoom(length);
  if (!buffer || free < 4 * length) buffer = new ArrayBuffer((free = BUFFER_BYTES));
  return new Int32Array(buffer, (free -= 4 * length), length);
};

export function bytesIn(room: Room, length: number): Uint8Array {
  const { buffer, byteOffset } = room(Math.ceil(length / 4));
  return new Uint8Array(buffer, byteOffset, length);
}
