import { IntList } from '../../core/int-list.js';
import { MOST_FLAWS, type Flaw } from '../findings.js';
import type { Slice } from '../slice.js';

export const QUOTE = 0x22;
/** An apostrophe that keeps a spreadsheet from running a cell is not part of the value. */
export const GUARDED = /^'+[=+\-@\t\r]/;
const APOSTROPHE = 0x27;
const SPACE = 0x20;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

/**
 * Finds the cells of CSV text, a row at a time. It follows RFC 4180, and also takes any line end,
 * spaces around a quoted cell, and quotes inside a bare one.
 */
export class CsvScanner {
  /** The start of each cell, then one past the end of its row. A cell ends one short of the next. */
  readonly bounds: IntList;
  readonly flaws: Flaw[] = [];
  /** How many quoted cells had more text after their closing quote. */
  strayQuotes = 0;
  private readonly delimiter: number;

  constructor(
    private readonly text: string,
    delimiter: string,
    expectedCells = 0,
  ) {
    this.delimiter = delimiter.charCodeAt(0);
    this.bounds = new IntList(expectedCells);
  }

  /** Adds the row that starts at `start` to `bounds`, and returns where the next row starts. */
  row(start: number): number {
    const { text, bounds, delimiter } = this;
    const { length } = text;
    for (let at = start; ; at++) {
      bounds.push(at);
      let code = at < length ? text.charCodeAt(at) : LINE_FEED;
      while (code === SPACE && delimiter !== SPACE) {
        code = ++at < length ? text.charCodeAt(at) : LINE_FEED;
      }
      if (code === QUOTE) at = this.skipQuoted(at);
      for (code = LINE_FEED; at < length; at++) {
        code = text.charCodeAt(at);
        if (code === delimiter || code === LINE_FEED || code === CARRIAGE_RETURN) break;
      }
      if (code === delimiter) continue;
      bounds.push(at + 1);
      return code === CARRIAGE_RETURN && text.charCodeAt(at + 1) === LINE_FEED ? at + 2 : at + 1;
    }
  }

  /** An unclosed quote is read as an ordinary character, so that it swallows no later rows. */
  private skipQuoted(open: number): number {
    const { text } = this;
    const close = closingQuote(text, open, text.length);
    if (close < text.length) {
      if (this.endsCell(close + 1)) return close + 1;
      this.strayQuotes++;
      if (!/[\r\n]/.test(text.slice(open, close))) return close + 1;
    }
    if (this.flaws.length < MOST_FLAWS) {
      this.flaws.push({ start: open, end: open + 1, message: 'This quote is never closed.' });
    }
    return open + 1;
  }

  private endsCell(from: number): boolean {
    for (let at = from; at < this.text.length; at++) {
      const code = this.text.charCodeAt(at);
      if (code === this.delimiter || code === LINE_FEED || code === CARRIAGE_RETURN) return true;
      if (code !== SPACE) return false;
    }
    return true;
  }
}

/** The quote that closes the one at `open`, or `limit` if there is none before that. */
function closingQuote(text: string, open: number, limit: number): number {
  for (let at = open + 1; at < limit; at++) {
    if (text.charCodeAt(at) !== QUOTE) continue;
    if (at + 1 === limit || text.charCodeAt(at + 1) !== QUOTE) return at;
    at++;
  }
  return limit;
}

/** Reads the cell, or the first part of a cell, that is written from `start` to `end`. */
export function readCell(text: string, start: number, end: number, into: Slice): Slice {
  const { source, end: last } = unquote(text, start, end, into);
  let first = into.start;
  while (first < last && source.charCodeAt(first) === SPACE) first++;
  if (source.charCodeAt(first) === APOSTROPHE && GUARDED.test(source.slice(first, last)))
    into.start = first + 1;
  return into;
}

function unquote(text: string, start: number, end: number, into: Slice): Slice {
  let open = start;
  while (open < end && text.charCodeAt(open) === SPACE) open++;
  if (open === end || text.charCodeAt(open) !== QUOTE) return into.set(text, start, end);

  const close = closingQuote(text, open, end);
  for (let at = close + 1; at < end; at++) {
    if (text.charCodeAt(at) !== SPACE) return into.set(text, start, end);
  }
  for (let at = open + 1; at < close; at++) {
    if (text.charCodeAt(at) !== QUOTE) continue;
    const value = text.slice(open + 1, close).replaceAll('""', '"');
    return into.set(value, 0, value.length);
  }
  return into.set(text, open + 1, close);
}
