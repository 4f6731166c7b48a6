import type { Skip } from '../grid.js';
import { isSpace } from '../slice.js';
import type { CsvDialect } from './dialect.js';
import { Quoting } from './quoting.js';

interface Cells {
  readonly text: string;
  readonly dialect: CsvDialect;
  readonly bounds: Int32Array;
  readonly firstBound: Int32Array;
}

/** As `Grid.ordinaryRows`. It decodes nothing, and tells a cell from the names by its length alone. */
export function skipOrdinaryRows(
  { text, dialect, bounds, firstBound }: Cells,
  width: number,
  names: readonly string[],
): Skip | undefined {
  const { code: quote, hasEscapes } = new Quoting(dialect);
  if (dialect.kind !== 'delimited' || hasEscapes || /["']/.test(names.join())) return undefined;
  const isLengthOfName = new Uint8Array(Math.max(0, ...names.map(({ length }) => length + 1)));
  for (const { length } of names) isLengthOfName[length] = 1;

  return (from) => {
    let row = from;
    for (; row + 1 < firstBound.length && firstBound[row + 1] - firstBound[row] > width; row++) {
      let start = bounds[firstBound[row]];
      let end = bounds[firstBound[row] + 1] - 1;
      if (start === end) break;
      const isQuoted = text.charCodeAt(start) === quote && text.charCodeAt(end - 1) === quote;
      start += +isQuoted;
      end -= +isQuoted;
      if (start >= end || (end - start < isLengthOfName.length && isLengthOfName[end - start]))
        break;
      if (!isOrdinary(text.charCodeAt(start)) || isSpace(text.charCodeAt(end - 1))) break;
    }
    return row;
  };
}

/** Whether a character is a letter or a digit, in most scripts. */
function isOrdinary(code: number): boolean {
  if (code >= 0xc0) return code < 0x2000 || (code >= 0x3040 && code < 0xd800);
  return (code >= 0x30 && code <= 0x39) || ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a);
}
