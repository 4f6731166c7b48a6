import { NONE } from '../../core/links.js';
import { MAX_RECORDS } from '../failure.js';
import { AlikeObjects } from './alike-objects.js';
import { kindOf, LITERAL } from './record-pattern.js';
import { DOCUMENT, Kind, type Tape } from './tape.js';

const SPACE = 0x20;
const QUOTE = 0x22;
const COMMA = 0x2c;
const COLON = 0x3a;
const OPEN_BRACKET = 0x5b;
const BACKSLASH = 0x5c;
const OPEN_BRACE = 0x7b;
/** `]` and `}` are each this far past their openers. */
const TO_CLOSER = 2;
const ZERO = 0x30;
const NINE = 0x39;

const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const ANY_LITERAL = new RegExp(LITERAL, 'y');

/**
 * Fills a tape from strict JSON or JSON Lines, several times faster than a parser that can explain an
 * error. It gives up at anything else, and returns false.
 */
export function readWellFormed(text: string, tape: Tape): boolean {
  const keys = new Keys(text, tape);
  /** The containers around the innermost, each with its count of values. */
  const outer: number[] = [];
  let container = tape.add(Kind.Array, 0, text.length, NONE, 0);
  let count = 0;
  let isObject = false;
  const alike = new AlikeObjects(text, tape);

  for (let at = pastSpaces(text, 0); at < text.length;) {
    const keyStart = at;
    let key = NONE;
    if (isObject) {
      at = keys.read(at);
      if (at === NONE || text.charCodeAt((at = pastSpaces(text, at))) !== COLON) return false;
      at = pastSpaces(text, at + 1);
      key = keys.last;
    }
    if (++count > MAX_RECORDS) return false;

    const start = at;
    const code = text.charCodeAt(at);
    const end = code === OPEN_BRACE ? alike.read(start, key, keyStart) : NONE;
    if (end !== NONE) {
      at = pastSpaces(text, end);
    } else if (code === OPEN_BRACE || code === OPEN_BRACKET) {
      isObject = code === OPEN_BRACE;
      outer.push(container, count);
      container = tape.add(isObject ? Kind.Object : Kind.Array, start, start + 1, key, keyStart);
      count = 0;
      at = pastSpaces(text, at + 1);
      if (text.charCodeAt(at) !== code + TO_CLOSER) continue;
    } else {
      at = code === QUOTE ? stringEnd(text, at) : literalEnd(text, at);
      if (at === NONE || container === DOCUMENT) return false;
      tape.add(kindOf(code), start, at, key, keyStart);
      at = pastSpaces(text, at);
    }

    while (container !== DOCUMENT && text.charCodeAt(at) !== COMMA) {
      if (text.charCodeAt(at) !== (isObject ? OPEN_BRACE : OPEN_BRACKET) + TO_CLOSER) return false;
      tape.close(container, at + 1);
      alike.model = container;
      count = outer.pop() ?? 0;
      container = outer.pop() ?? DOCUMENT;
      isObject = tape.kind(container) === Kind.Object;
      at = pastSpaces(text, at + 1);
    }
    if (container !== DOCUMENT) at = pastSpaces(text, at + 1);
  }
  tape.close(DOCUMENT, text.length);
  return container === DOCUMENT;
}

/** Records repeat their keys in order, so the key that followed last time spares a look-up. */
class Keys {
  last = 0;
  private readonly after: number[] = [];

  constructor(
    private readonly text: string,
    private readonly tape: Tape,
  ) {}

  /** Reads the key at an offset into `last`. Returns its end, or `NONE`. */
  read(start: number): number {
    const { text, tape, after, last } = this;
    if (text.charCodeAt(start) !== QUOTE) return NONE;
    const expected = last < after.length ? after[last] : NONE;
    if (expected !== NONE) {
      const end = endOf(tape.keys[expected], text, start);
      this.last = expected;
      if (end !== NONE) return end;
    }
    const end = stringEnd(text, start);
    if (end === NONE) return NONE;
    const written = text.slice(start + 1, end - 1);
    const hasEscapes = written.includes('\\');
    this.last = tape.intern(hasEscapes ? (JSON.parse(`"${written}"`) as string) : written);
    while (after.length <= last) after.push(NONE);
    after[last] = hasEscapes ? NONE : this.last;
    return end;
  }
}

/** The end of the string at an offset, if it is this key. */
function endOf(key: string, text: string, start: number): number {
  let at = start + 1;
  for (let each = 0; each < key.length; each++) {
    if (text.charCodeAt(at++) !== key.charCodeAt(each)) return NONE;
  }
  return text.charCodeAt(at) === QUOTE ? at + 1 : NONE;
}

function pastSpaces(text: string, from: number): number {
  let at = from;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > SPACE || (code !== SPACE && code !== 0x0a && code !== 0x0d && code !== 0x09)) break;
  }
  return at;
}

function stringEnd(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) return at + 1;
    if (code === BACKSLASH) at = endOfMatch(ESCAPE, text, at) - 1;
    if (code < SPACE || at < 0) return NONE;
  }
  return NONE;
}

function literalEnd(text: string, start: number): number {
  let at = start;
  let code = text.charCodeAt(at);
  if (code > ZERO) while (code >= ZERO && code <= NINE) code = text.charCodeAt(++at);
  // Most literals are whole numbers, and need no pattern. Nothing that ends one is a point or an `e`.
  const isWhole = at > start && code !== 0x2e && (code | 0x20) !== 0x65;
  return isWhole ? at : endOfMatch(ANY_LITERAL, text, start);
}

function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : NONE;
}
