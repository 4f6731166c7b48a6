import type { IntList } from '../../core/int-list.js';
import { isSpace } from '../slice.js';
import type { CsvDialect } from './dialect.js';
import { Quoting } from './quoting.js';

/** So that the loop is called often, which has it compiled sooner than if it ran long. */
const MOST_AT_ONCE = 64;
/** As a mask, it turns the -1 of a search that finds nothing into a place past any text. */
const FAR = 0x3fffffff;
const APOSTROPHE = 0x27;
const EQUALS = 0x3d;
const BACKTICK = 0x60;

/**
 * Splits the rows that hold no quote, and that start with a value. Most files have no others, and
 * searching for a character is quicker than looking at each. Rows must be asked for in order.
 */
export class PlainRows {
  private readonly delimiterCode: number;
  // Where the next of each is. Each search goes on from the last, so none reads any text twice.
  private delimiterAt = -1;
  private lineFeedAt = -1;
  private returnAt = -1;
  private quoteAt = -1;

  private constructor(
    private readonly text: string,
    private readonly delimiter: string,
    private readonly quote: string,
  ) {
    this.delimiterCode = delimiter.charCodeAt(0);
    if (quote === '') this.quoteAt = FAR;
  }

  static of(text: string, dialect: CsvDialect): PlainRows | undefined {
    if (dialect.kind !== 'delimited' || dialect.delimiter === 'none') return undefined;
    const { mark, hasEscapes } = new Quoting(dialect);
    return hasEscapes ? undefined : new PlainRows(text, dialect.delimiter, mark);
  }

  /** Adds some plain rows as a `Scanner` would, and where each starts in `bounds`. Returns where it stopped. */
  scan(from: number, bounds: IntList, firstBound: IntList): number {
    const { text, delimiter, delimiterCode } = this;
    const starts = firstBound.reserve(firstBound.length + MOST_AT_ONCE);
    let cells = bounds.reserve(0);
    let { lineFeedAt, returnAt, delimiterAt } = this;
    let at = from;
    let rows = firstBound.length;
    let count = bounds.length;
    if (this.quoteAt < at) this.quoteAt = text.indexOf(this.quote, at) & FAR;

    for (const limit = rows + MOST_AT_ONCE; rows < limit && at < text.length; rows++) {
      if (lineFeedAt < at) lineFeedAt = text.indexOf('\n', at) & FAR;
      if (returnAt < at) returnAt = text.indexOf('\r', at) & FAR;
      if (delimiterAt < at) delimiterAt = text.indexOf(delimiter, at) & FAR;
      const end = Math.min(lineFeedAt, returnAt, text.length);
      // Whatever may start a blank row, or the fence of a code block, is left to the scanner.
      const lead = text.charCodeAt(at);
      const isMark = lead === delimiterCode || lead === EQUALS || lead === BACKTICK;
      if (this.quoteAt < end || lead <= APOSTROPHE || isMark || (lead > 0x7f && isSpace(lead)))
        break;

      if (count + end - at + 2 > cells.length) cells = bounds.reserve(count + end - at + 2);
      starts[rows] = count;
      cells[count++] = at;
      for (; delimiterAt < end; delimiterAt = text.indexOf(delimiter, delimiterAt + 1) & FAR)
        cells[count++] = delimiterAt + 1;
      cells[count++] = end + 1;
      at = lineFeedAt === end + 1 ? end + 2 : end + 1;
    }
    this.lineFeedAt = lineFeedAt;
    this.returnAt = returnAt;
    this.delimiterAt = delimiterAt;
    firstBound.length = rows;
    bounds.length = count;
    return at;
  }
}
