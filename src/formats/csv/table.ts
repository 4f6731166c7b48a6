import { NONE } from '../../core/links.js';
import type { Findings } from '../findings.js';
import { Column, type Table } from '../table.js';
import type { Grid } from './grid.js';
import { CsvRecords } from './records.js';

/** Which rows of a grid are what. Any before these are titles. */
export interface Layout {
  /** `NONE` when the columns have no names. */
  readonly header: number;
  readonly firstRecord: number;
}

export class CsvTable implements Table {
  readonly records: CsvRecords;
  readonly hasNames: boolean;

  constructor(
    private readonly grid: Grid,
    private readonly layout: Layout,
  ) {
    const { header, firstRecord } = layout;
    const start = new Int32Array(grid.rowCount - firstRecord);
    const end = new Int32Array(start.length);
    let widest = 0;
    for (let record = 0; record < start.length; record++) {
      const row = firstRecord + record;
      start[record] = grid.start(row, 0);
      end[record] = grid.rowEnd(row);
      widest = Math.max(widest, grid.width(row));
    }
    this.hasNames = header !== NONE;
    const fields = distinctNames(this.hasNames ? grid.row(header) : Array<string>(widest).fill(''));
    const dialect = { format: 'csv', delimiter: grid.delimiter } as const;
    this.records = new CsvRecords(grid.text, { dialect, fields, start, end }, dialect);
  }

  column(field: string): Column {
    const { grid, records } = this;
    const { firstRecord } = this.layout;
    const column = records.data.fields.indexOf(field);
    const start = new Int32Array(records.size);
    const end = new Int32Array(records.size);
    for (let record = 0; record < start.length; record++) {
      start[record] = grid.start(firstRecord + record, column);
      end[record] = grid.end(firstRecord + record, column);
    }
    return new Column(records, start, end);
  }

  /** Reports rows that are too wide, and a last row that looks cut off. The detail is the row's width. */
  checkWidths(findings: Findings, nodeOf: (record: number) => number): void {
    const { grid } = this;
    const columns = this.records.data.fields.length;
    let shortRows = 0;
    for (let row = this.layout.firstRecord; row < grid.rowCount; row++) {
      if (grid.width(row) < columns) shortRows++;
      if (grid.width(row) <= columns || grid.usedWidth(row) <= columns) continue;
      const extra = { start: grid.start(row, columns), end: grid.rowEnd(row) };
      findings.add(
        'extra-cells',
        nodeOf(row - this.layout.firstRecord),
        extra,
        grid.usedWidth(row),
      );
    }
    const last = grid.rowCount - 1;
    if (shortRows === 1 && grid.width(last) < columns && grid.rowEnd(last) === grid.text.length) {
      const record = this.records.size - 1;
      findings.add('short-row', nodeOf(record), this.records.span(record), grid.width(last));
    }
  }
}

/** An unnamed column goes by its position, and a repeated name gets a number: `name (2)`. */
function distinctNames(header: readonly string[]): string[] {
  const uses = new Map<string, number>();
  return header.map((written, column) => {
    const base = written === '' ? String(column + 1) : written;
    let name = base;
    while (uses.has(name)) {
      const use = (uses.get(base) ?? 0) + 1;
      uses.set(base, use);
      name = `${base} (${use})`;
    }
    uses.set(name, 1);
    return name;
  });
}
