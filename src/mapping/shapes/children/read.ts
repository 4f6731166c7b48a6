import { IntList } from '../../../core/int-list.js';
import { NONE } from '../../../core/links.js';
import type { Findings } from '../../../formats/findings.js';
import { Slice } from '../../../formats/slice.js';
import { spanAt } from '../../../formats/span.js';
import type { Column } from '../../../formats/table.js';
import { merged } from '../../combined-fields.js';
import { resolve, type Resolved } from '../../ids/resolve.js';
import type { MappingOf } from '../../mapping.js';
import type { RecordSet } from '../../record-set.js';
import { checkIds, noIds, type Claims } from '../claims.js';
import { NodeList } from '../node-list.js';

/** Each record lists its children, by id or by position. */
export function readChildren(
  { table, choices }: RecordSet,
  mapping: MappingOf<'children'>,
  findings: Findings,
): Claims {
  const column = merged(mapping.children.map((field) => table.column(field)));
  const index = mapping.id === undefined ? undefined : table.index(mapping.id);
  const { holder, target, start, end, inexact } = index
    ? resolve(column, index, choices.rootValues)
    : resolvePositions(column);
  const references = { start, end };
  if (index) checkIds(index, findings);
  for (const link of inexact)
    findings.add('inexact-parent', target[link], spanAt(references, link), link);
  const ids = index?.spans ?? noIds(table.size);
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

/** Each record lists its children, and a child with no record is a leaf. */
export function readAdjacency(
  set: RecordSet,
  fields: MappingOf<'adjacency'>,
  findings: Findings,
): Claims {
  const { size, links, references, ids } = readChildren(
    set,
    { ...fields, shape: 'children' },
    findings,
  );
  const { records } = set.table;
  const nodes = new NodeList(records.text, size);
  for (let record = 0; record < size; record++) nodes.add(NONE, record, spanAt(ids, record));
  const slice = new Slice();
  const child = links.child.map((node, link) => {
    if (node !== NONE || !references) return node;
    const span = spanAt(references, link);
    return nodes.named(NONE, records.readPart(span.start, span.end, slice).trim(), () => span);
  });
  return { ...nodes.claims(), links: { ...links, child }, references };
}
