import { createScanner } from 'jsonc-parser';
import type { Slice } from '../slice.js';

export const QUOTE = 0x22;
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

/** Where the key that starts at `start` ends, its closing quote included. */
export function keyEnd(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text.charCodeAt(at) !== QUOTE) {
    at += text.charCodeAt(at) === BACKSLASH ? 2 : 1;
  }
  return Math.min(at + 1, text.length);
}

/** Where the characters of the string at `start` begin. */
export function contentStart(text: string, start: number): number {
  return text.indexOf('"', start) + 1;
}

/** How long the character or the escape at an offset in a string is. */
export function escapeWidth(text: string, offset: number): number {
  if (text.charCodeAt(offset) !== BACKSLASH) return 1;
  return text[offset + 1] === 'u' ? 6 : 2;
}
