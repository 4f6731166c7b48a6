import { Records, type Cell, type CsvDialect, type RecordsData } from '../records.js';
import type { Slice } from '../slice.js';
import { CsvScanner, QUOTE, readCell } from './scanner.js';

export class CsvRecords extends Records {
  private readonly scanner: CsvScanner;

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

  offsetIn(start: number, index: number): number {
    if (this.text.charCodeAt(start) !== QUOTE) return start + index;
    let offset = start + 1;
    for (let at = 0; at < index; at++) offset += this.text.charCodeAt(offset) === QUOTE ? 2 : 1;
    return offset;
  }

  private scan(record: number): number {
    this.scanner.bounds.length = 0;
    this.scanner.row(this.data.start[record]);
    return this.scanner.bounds.length - 1;
  }

  private cell(column: number): Cell {
    const start = this.scanner.bounds.get(column);
    const end = this.scanner.bounds.get(column + 1) - 1;
    const field = this.data.fields.at(column) ?? String(column + 1);
    return { field, type: 'string', value: this.decode(start, end), start, end };
  }
}
