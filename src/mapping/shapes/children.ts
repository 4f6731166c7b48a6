import { IntList, sequence } from '../../core/int-list.js';
import { NONE } from '../../core/links.js';
import type { Findings } from '../../formats/findings.js';
import { spanAt } from '../../formats/span.js';
import { Column } from '../../formats/table.js';
import { resolve, type Resolved } from '../ids/resolve.js';
import type { IndexedTable } from '../indexed-table.js';
import type { MappingOf } from '../mapping.js';
import { checkIds, noIds, type Claims } from './claims.js';

/** Each record lists its children, by id or by position. */
export function readChildren(
  table: IndexedTable,
  mapping: MappingOf<'children'>,
  findings: Findings,
): Claims {
  const column = merged(mapping.children.map((field) => table.column(field)));
  const index = mapping.id === undefined ? undefined : table.index(mapping.id);
  const { holder, target, start, end, inexact } = index
    ? resolve(column, index, mapping.rootValues)
    : resolvePositions(column);
  const references = { start, end };
  if (index) checkIds(index, findings);
  for (const link of inexact)
    findings.add('inexact-parent', target[link], spanAt(references, link), link);
  const ids = index?.column.spans() ?? noIds(table.size);
  return { size: table.size, links: { child: target, parent: holder }, references, ids };
}

/** Reads values as positions in the list of records, from 0. A negative one says "no child". */
export function resolvePositions(column: Column): Resolved {
  const [holder, target, start, end] = Array.from({ length: 4 }, () => new IntList(column.size));
  for (let at = 0; at < column.size; at++) {
    const value = column.text(at).trim();
    if (value === '' || value === '-1') continue;
    holder.push(column.owner(at));
    target.push(/^\d+$/.test(value) && Number(value) < column.records.size ? Number(value) : NONE);
    start.push(column.start[at]);
    end.push(column.end[at]);
  }
  const inexact = new Int32Array(0);
  return {
    holder: holder.toArray(),
    target: target.toArray(),
    start: start.toArray(),
    end: end.toArray(),
    inexact,
  };
}

/** The values of several columns, such as `left` and `right`, in file order. */
function merged(columns: readonly Column[]): Column {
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
