import { IntList, sequence } from '../core/int-list.js';
import type { Records } from '../formats/records.js';
import type { Slice } from '../formats/slice.js';
import { Column, type Table } from '../formats/table.js';
import { fieldsUsed, type Choices } from './mapping.js';

/** The field that holds a record's place in its list, from 0. */
export const POSITION_FIELD = '$position';

/** The same from 1. */
export const ROW_FIELD = '$row';

/** A record's value in one of those two fields; nothing for any other. */
export function placeIn(field: string, record: number): string | undefined {
  return field === POSITION_FIELD
    ? String(record)
    : field === ROW_FIELD
      ? String(record + 1)
      : undefined;
}

/** `a + b` joins two values by a space, `a | b` is the first that is there, and `a & b` is both. */
export type Operator = '+' | '|' | '&';

export interface Combination {
  readonly operator?: Operator;
  readonly parts: readonly string[];
}

export function combine(parts: readonly string[], operator: Operator): string {
  return parts.join(` ${operator} `);
}

/** The fields that a name combines. A name that is among `fields` is that field, whatever it holds. */
export function partsOf(name: string, fields: readonly string[]): Combination {
  const operator = (['|', '&', '+'] as const).find((each) => name.includes(` ${each} `));
  return operator && !fields.includes(name)
    ? { operator, parts: name.split(` ${operator} `) }
    : { parts: [name] };
}

/** The file's own fields that make the hierarchy: of a combination, each part. */
export function partsUsed(choices: Choices, fields: readonly string[]): string[] {
  return fieldsUsed(choices).flatMap((name) => partsOf(name, fields).parts);
}

/** The column of a combination, or of `$position` or `$row`. */
export function combinedColumn(table: Table, name: string): Column {
  const { records } = table;
  const { operator, parts } = partsOf(name, records.data.fields);
  if (!operator)
    return new ComputedColumn(
      records,
      records.data.start,
      records.data.start,
      (record) => placeIn(name, record) ?? '',
    );
  const columns = parts.map((part) => table.column(part));
  if (operator === '&') return merged(columns);
  const singles = columns.map((column) => column.single());
  if (operator === '|') return firstFilled(singles);
  return new ComputedColumn(records, singles[0].start, singles[0].end, (record) =>
    singles
      .map((column) => column.text(record).trim())
      .join(' ')
      .trim(),
  );
}

/** The values of several columns, such as `left` and `right`, in file order. */
export function merged(columns: readonly Column[]): Column {
  if (columns.length === 1) return columns[0];
  const [start, end, owners] = [new IntList(), new IntList(), new IntList()];
  for (const column of columns) {
    for (let at = 0; at < column.size; at++) {
      start.push(column.start[at]);
      end.push(column.end[at]);
      owners.push(column.owner(at));
    }
  }
  const order = sequence(start.length).sort((a, b) => start.get(a) - start.get(b));
  const sorted = (list: IntList): Int32Array => order.map((at) => list.get(at));
  return new Column(columns[0].records, sorted(start), sorted(end), sorted(owners));
}

function firstFilled(columns: readonly Column[]): Column {
  const [first] = columns;
  const [start, end] = [first.start.slice(), first.end.slice()];
  for (let record = 0; record < first.size; record++) {
    const column = columns.find((each) => each.text(record).trim() !== '') ?? first;
    start[record] = column.start[record];
    end[record] = column.end[record];
  }
  return new Column(first.records, start, end);
}

/** A column whose values are worked out for each record, and so are written nowhere as they stand. */
class ComputedColumn extends Column {
  constructor(
    records: Records,
    start: Int32Array,
    end: Int32Array,
    private readonly compute: (record: number) => string,
  ) {
    super(records, start, end);
  }

  override get plainQuote(): undefined {
    return undefined;
  }

  override read(record: number, into: Slice): Slice {
    const value = this.compute(record);
    return into.set(value, 0, value.length);
  }

  override text(record: number): string {
    return this.compute(record);
  }
}
