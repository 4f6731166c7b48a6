import { createScanner } from 'jsonc-parser';
import type { Slice } from '../slice.js';

const QUOTE = 0x22;
const BACKSLASH = 0x5c;

/** Reads the value, or the part of a string, that is written from `start` to `end`. */
export function readValue(text: string, start: number, end: number, into: Slice): Slice {
  const first = start < end && text.charCodeAt(start) === QUOTE ? start + 1 : start;
  for (let at = first; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) return into.set(text, first, at);
    if (code !== BACKSLASH) continue;
    const scanner = createScanner(`"${text.slice(first, end)}"`);
    scanner.scan();
    const value = scanner.getTokenValue();
    return into.set(value, 0, value.length);
  }
  return into.set(text, first, end);
}

/** Where the character at `index` of the decoded value that starts at `start` is written. */
export function offsetInValue(text: string, start: number, index: number): number {
  if (text.charCodeAt(start) !== QUOTE) return start + index;
  let offset = start + 1;
  for (let at = 0; at < index; at++) {
    if (text.charCodeAt(offset) !== BACKSLASH) offset++;
    else offset += text[offset + 1] === 'u' ? 6 : 2;
  }
  return offset;
}

/** Where the key that starts at `start` ends, its closing quote included. */
export function keyEnd(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text.charCodeAt(at) !== QUOTE) {
    at += text.charCodeAt(at) === BACKSLASH ? 2 : 1;
  }
  return Math.min(at + 1, text.length);
}
