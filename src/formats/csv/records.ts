import { lastAtMost } from '../../core/int-list.js';
import { NONE } from '../../core/links.js';
import { Records, type Cell, type RecordsData } from '../records.js';
import type { Slice } from '../slice.js';
import type { CsvDialect } from './dialect.js';
import { openScanner } from './open-scanner.js';
import { Quoting } from './quoting.js';
import type { Scanner } from './scanner.js';

export class CsvRecords extends Records {
  readonly quoting: Quoting;
  private readonly scanner: Scanner;
  /** The record whose cells the scanner holds. */
  private scanned = NONE;

  constructor(
    text: string,
    data: RecordsData,
    readonly dialect: CsvDialect,
  ) {
    super(text, data);
    this.scanner = openScanner(text, dialect);
    this.quoting = new Quoting(dialect);
  }

  override get plainQuote(): number | undefined {
    return this.dialect.kind === 'delimited' ? this.quoting.code : undefined;
  }

  get whyReadOnly(): string | undefined {
    const { kind } = this.dialect;
    if (kind !== 'fixed' && kind !== 'spaced') return undefined;
    return 'Only spaces keep the columns of this table apart, so an edit could shift them. Save it as CSV to edit it.';
  }

  /** Cells past the last column are named by their position. A short row has fewer cells. */
  cells(record: number): Cell[] {
    const cells: Cell[] = [];
    const width = this.scan(record);
    for (let column = 0; column < width; column++) {
      const cell = this.cell(column);
      if (column < this.data.fields.length || cell.value !== '') cells.push(cell);
    }
    return cells;
  }

  values(record: number, field: string): Cell[] {
    const column = this.data.fields.indexOf(field);
    return column >= 0 && column < this.scan(record) ? [this.cell(column)] : [];
  }

  read(start: number, end: number, into: Slice): Slice {
    return this.scanner.read(start, end, into);
  }

  /** Only the cell that a part is in tells whether its doubled quotes are escapes. */
  override readPart(start: number, end: number, into: Slice): Slice {
    const { text, quoting } = this;
    const { mark } = quoting;
    const hasPair = mark !== '' && text.slice(start, end).includes(mark + mark);
    return hasPair && this.isInQuotes(start)
      ? quoting.unescape(text, start, end, true, into)
      : this.read(start, end, into);
  }

  protected contentStart(start: number): number {
    let open = start;
    while (this.text[open] === ' ') open++;
    return this.text[open] === this.quoting.mark ? open + 1 : start;
  }

  protected widthAt(offset: number): number {
    return this.quoting.widthAt(this.text, offset);
  }

  /** Whether an offset is past the opening quote of its cell. */
  private isInQuotes(offset: number): boolean {
    const record = this.before(offset);
    if (record === NONE) return false;
    this.scan(record);
    const bounds = this.scanner.bounds.view();
    const cell = bounds[lastAtMost(bounds, offset)];
    const content = this.contentStart(cell);
    return content > cell && content <= offset;
  }

  private scan(record: number): number {
    const { scanner } = this;
    if (record !== this.scanned) {
      scanner.bounds.length = 0;
      scanner.row(this.data.start[record]);
      this.scanned = record;
    }
    return scanner.bounds.length - 1;
  }

  private cell(column: number): Cell {
    const start = this.scanner.bounds.get(column);
    const end = this.scanner.bounds.get(column + 1) - 1;
    const field = this.data.fields.at(column) ?? String(column + 1);
    const value = this.read(start, end, this.scratch).toString();
    return { field, type: 'string', value, start, end };
  }
}
