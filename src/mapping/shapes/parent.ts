import type { Findings } from '../../formats/findings.js';
import { spanAt } from '../../formats/span.js';
import { resolve } from '../ids/resolve.js';
import type { IndexedTable } from '../indexed-table.js';
import type { MappingOf } from '../mapping.js';
import { checkIds, type Claims } from './claims.js';

/** Each record names its parent, or several. */
export function readParents(
  table: IndexedTable,
  mapping: MappingOf<'parent'>,
  findings: Findings,
): Claims {
  const index = table.index(mapping.id);
  const { holder, target, start, end, inexact } = resolve(
    table.column(mapping.parent),
    index,
    mapping.rootValues,
  );
  const references = { start, end };
  checkIds(index, findings);
  for (const link of inexact)
    findings.add('inexact-parent', holder[link], spanAt(references, link), link);
  return {
    size: table.size,
    links: { child: holder, parent: target },
    references,
    ids: index.column.spans(),
  };
}
