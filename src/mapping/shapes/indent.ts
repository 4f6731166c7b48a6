import { NONE } from '../../core/links.js';
import type { Findings } from '../../formats/findings.js';
import type { IndexedTable } from '../indexed-table.js';
import type { MappingOf } from '../mapping.js';
import { linksOf, noIds, type Claims } from './claims.js';

/** Each record has a depth, and belongs to the nearest one above it that is less deep. */
export function readIndents(
  table: IndexedTable,
  { depthField, id }: MappingOf<'indent'>,
  findings: Findings,
): Claims {
  const column = table.column(depthField).single();
  const parents = new Int32Array(table.size).fill(NONE);
  const depths = new Float64Array(table.size);
  let previous = NONE;
  for (let record = 0; record < table.size; record++) {
    const depth = (depths[record] = depthOf(column.text(record)));
    if (Number.isNaN(depth)) {
      findings.add('invalid-depth', record, column.span(record));
      continue;
    }
    let parent = previous;
    while (parent !== NONE && depths[parent] >= depth) parent = parents[parent];
    if (parent !== NONE && parent === previous && depth > depths[parent] + 1) {
      findings.add('skipped-level', record, column.span(record), parent);
    }
    parents[record] = parent;
    previous = record;
  }
  // A part may recur in a parts list, so these ids are not checked for repeats.
  const ids = id === undefined ? noIds(table.size) : table.column(id).single().spans();
  return { size: table.size, links: linksOf(parents), ids };
}

/** Reads `2`, `2.0`, and the `..2` of parts lists; anything else is `NaN`. */
export function depthOf(value: string): number {
  const number = value
    .normalize('NFKC')
    .replace(/^[\s.*]+/, '')
    .replace(',', '.');
  return /^\d/.test(number) && Number.isInteger(Number(number)) ? Number(number) : NaN;
}
