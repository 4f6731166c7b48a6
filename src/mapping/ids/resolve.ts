import { IntList } from '../../core/int-list.js';
import { NONE } from '../../core/links.js';
import { Slice } from '../../formats/slice.js';
import type { Spans } from '../../formats/span.js';
import { Column } from '../../formats/table.js';
import { tidy, type IdIndex } from './id-index.js';
import { listItems, listSeparator } from './list-cells.js';
import { marksRoot, marksRootIgnoringCase } from './root-markers.js';

/** The references in a column, in file order. Values that mark a root are not among them. */
export interface Resolved extends Spans {
  /** The record that holds each reference. */
  readonly holder: Int32Array;
  /** The record that it names, or `NONE`. */
  readonly target: Int32Array;
  /** The references that matched only with letter case ignored. */
  readonly inexact: Int32Array;
}

/** The answer for a value that says "no one". */
const NO_REFERENCE = -2;

/** Matches each value of a column to a record, by the rules under "Ids" in docs/shapes.md. */
export function resolve(
  column: Column,
  index: IdIndex,
  rootValues: readonly string[] = [],
): Resolved {
  const whole = resolveValues(column, index, rootValues);
  const separator = listSeparator(column, whole, index);
  return separator === undefined
    ? whole
    : resolveValues(splitCells(column, index, separator), index, rootValues);
}

function resolveValues(column: Column, index: IdIndex, rootValues: readonly string[]): Resolved {
  const [holder, target, start, end] = Array.from({ length: 4 }, () => new IntList(column.size));
  const inexact = new IntList();
  const chosenRoots = new Set(rootValues.map(tidy));

  const forgiving = (value: string): number => {
    const loose = index.loose(value);
    if (loose !== NONE) return loose;
    if (marksRoot(value)) return NO_REFERENCE;
    const record = index.ignoringCase(value);
    if (record !== NONE) inexact.push(target.length);
    return record === NONE && marksRootIgnoringCase(value) ? NO_REFERENCE : record;
  };

  index.eachValue(column, (value, hash, at) => {
    if (chosenRoots.size > 0 && chosenRoots.has(tidy(value.toString()))) return;
    let record = index.exact(value, hash);
    if (record === NONE) record = forgiving(value.toString());
    if (record === NO_REFERENCE) return;
    const span = column.span(at);
    holder.push(column.owner(at));
    target.push(record);
    start.push(span.start);
    end.push(span.end);
  });
  return {
    holder: holder.toArray(),
    target: target.toArray(),
    start: start.toArray(),
    end: end.toArray(),
    inexact: inexact.view(),
  };
}

/** The column with a value for each item of a list. A cell that is an id as it stands stays whole. */
function splitCells(column: Column, index: IdIndex, separator: string): Column {
  const { records } = column;
  const [start, end, owners] = [new IntList(), new IntList(), new IntList()];
  const slice = new Slice();
  for (let at = 0; at < column.size; at++) {
    const cell = column.span(at);
    const value = records.read(cell.start, cell.end, slice).toString();
    const items = listItems(value, separator);
    const isWhole =
      index.exact(slice) !== NONE || (items.length === 1 && items[0].text === value.trim());
    // Without escapes, a character's place in the value gives its place in the text.
    const offsetOf = (character: number): number =>
      slice.source === records.text
        ? slice.start + character
        : records.offsetIn(cell.start, slice.start + character);
    for (const item of isWhole ? [undefined] : items) {
      start.push(item ? offsetOf(item.start) : cell.start);
      end.push(item ? offsetOf(item.start + item.text.length) : cell.end);
      owners.push(column.owner(at));
    }
  }
  return new ItemColumn(records, start.view(), end.view(), owners.view());
}

/** A column whose values may start in the middle of a cell. */
class ItemColumn extends Column {
  override read(index: number, into: Slice): Slice {
    return this.records.readPart(this.start[index], this.end[index], into);
  }
}
