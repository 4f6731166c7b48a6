import { lastAtMost } from '../../core/int-list.js';
import { NONE } from '../../core/links.js';
import { Records, type Cell, type CsvDialect, type RecordsData } from '../records.js';
import type { Slice } from '../slice.js';
import { CsvScanner, QUOTE, readCell } from './scanner.js';

export class CsvRecords extends Records {
  private readonly scanner: CsvScanner;
  /** The record whose cells the scanner holds. */
  private scanned = NONE;

  constructor(text: string, data: RecordsData, { delimiter }: CsvDialect) {
    super(text, data);
    this.scanner = new CsvScanner(text, delimiter);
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
    return readCell(this.text, start, end, into);
  }

  /** Only the cell that a part is in tells whether its doubled quotes are escapes. */
  override readPart(start: number, end: number, into: Slice): Slice {
    const written = this.text.slice(start, end);
    if (!written.includes('""') || !this.isInQuotes(start)) return this.read(start, end, into);
    const value = written.replaceAll('""', '"');
    return into.set(value, 0, value.length);
  }

  protected widthAt(offset: number): number {
    return this.text.charCodeAt(offset) === QUOTE ? 2 : 1;
  }

  /** Whether an offset is past the opening quote of its cell. */
  private isInQuotes(offset: number): boolean {
    const record = this.before(offset);
    if (record === NONE) return false;
    this.scan(record);
    const bounds = this.scanner.bounds.view();
    return /^ *"/.test(this.text.slice(bounds[lastAtMost(bounds, offset)], offset));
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
