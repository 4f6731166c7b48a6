import { IntList } from '../../core/int-list.js';
import { MAX_RECORDS, Refusal, TOO_MANY_RECORDS } from '../failure.js';
import type { Flaw } from '../findings.js';
import { Slice } from '../slice.js';
import { CsvScanner, readCell } from './scanner.js';

/** Title rows and a header come on top of the records. */
const MOST_ROWS = MAX_RECORDS + 100;
/** Only a first guess at the room needed; pages that are never written to cost nothing. */
const TYPICAL_CELL_LENGTH = 6;

/** The rows and cells of CSV text, before any row is taken as the header. Blank rows are left out. */
export class Grid {
  readonly rowCount: number;
  readonly flaws: readonly Flaw[];
  readonly strayQuotes: number;
  private readonly bounds: Int32Array;
  private readonly firstBound: Int32Array;
  private readonly scratch = new Slice();

  constructor(
    readonly text: string,
    readonly delimiter: string,
    start = 0,
  ) {
    const scanner = new CsvScanner(text, delimiter, Math.ceil(text.length / TYPICAL_CELL_LENGTH));
    const { bounds } = scanner;
    const firstBound = new IntList();
    for (let at = start; at < text.length;) {
      const first = bounds.length;
      at = scanner.row(at);
      if (this.isBlank(bounds, first)) bounds.length = first;
      else firstBound.push(first);
      if (firstBound.length > MOST_ROWS) throw new Refusal(TOO_MANY_RECORDS);
    }
    this.rowCount = firstBound.length;
    firstBound.push(bounds.length);
    this.bounds = bounds.view();
    this.firstBound = firstBound.view();
    this.flaws = scanner.flaws;
    this.strayQuotes = scanner.strayQuotes;
  }

  width(row: number): number {
    return this.firstBound[row + 1] - this.firstBound[row] - 1;
  }

  /** Where a cell starts. One that its row lacks is an empty span at the row's end. */
  start(row: number, column: number): number {
    return column < this.width(row) ? this.bounds[this.firstBound[row] + column] : this.rowEnd(row);
  }

  end(row: number, column: number): number {
    return (
      this.bounds[Math.min(this.firstBound[row] + column + 1, this.firstBound[row + 1] - 1)] - 1
    );
  }

  rowEnd(row: number): number {
    return this.bounds[this.firstBound[row + 1] - 1] - 1;
  }

  /** A row's values, trimmed. */
  row(row: number): string[] {
    return Array.from({ length: this.width(row) }, (_, column) =>
      this.read(this.start(row, column), this.end(row, column)).trim().toString(),
    );
  }

  /** A row's width without the empty cells at its end, which spreadsheets add. */
  usedWidth(row: number): number {
    let width = this.width(row);
    while (this.read(this.start(row, width - 1), this.end(row, width - 1)).isBlank) width--;
    return width;
  }

  private read(start: number, end: number): Slice {
    return readCell(this.text, start, end, this.scratch);
  }

  /** The fence of a Markdown code block counts as blank: tables are often pasted with it. */
  private isBlank(bounds: IntList, first: number): boolean {
    if (bounds.length === first + 2 && this.text.startsWith('```', bounds.get(first))) return true;
    for (let at = first; at < bounds.length - 1; at++) {
      if (!this.read(bounds.get(at), bounds.get(at + 1) - 1).isBlank) return false;
    }
    return true;
  }
}
