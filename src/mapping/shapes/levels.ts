import { NONE } from '../../core/links.js';
import { Slice } from '../../formats/slice.js';
import type { IndexedTable } from '../indexed-table.js';
import type { MappingOf } from '../mapping.js';
import type { Claims } from './claims.js';
import { NodeList } from './node-list.js';

/**
 * Each record has a column for each level. A record is the node that its last level names; but when
 * records share a last level, the levels are groups and every record is a leaf under its group.
 */
export function readLevels(table: IndexedTable, { levels }: MappingOf<'levels'>): Claims {
  const columns = levels.map((field) => table.column(field).single());
  const nodes = new NodeList(table.records.text, table.size);
  const slice = new Slice();
  const lastNode = new Int32Array(table.size);
  const lastLevel = new Int32Array(table.size);
  /** The node at each level of the row above. */
  const above = new Int32Array(columns.length).fill(NONE);

  for (let record = 0; record < table.size; record++) {
    let node = NONE;
    let isOwn = false;
    for (let level = 0; level < columns.length; level++) {
      const column = columns[level];
      if (column.read(record, slice).trim().isBlank) {
        // Blanks before the first name repeat the row above, as in a sheet with merged cells.
        if (isOwn) above[level] = NONE;
        else if (above[level] !== NONE) node = above[level];
        continue;
      }
      above[level] = node = nodes.named(node, slice, () => column.span(record));
      lastLevel[record] = level;
      isOwn = true;
    }
    lastNode[record] = isOwn ? node : NONE;
  }

  const areGroups = table.fields.length > levels.length && hasRepeats(lastNode, nodes.size);
  lastNode.forEach((node, record) => {
    const span = columns[lastLevel[record]].span(record);
    if (areGroups || node === NONE) nodes.add(node, record);
    else if (nodes.record.get(node) === NONE) nodes.assign(node, record, span);
    else nodes.add(nodes.parent.get(node), record, span);
  });
  return nodes.claims();
}

function hasRepeats(nodes: Int32Array, size: number): boolean {
  const seen = new Uint8Array(size);
  return nodes.some((node) => node !== NONE && seen[node]++ > 0);
}
