import { sequence } from '../../../core/int-list.js';
import { NONE } from '../../../core/links.js';
import type { Findings } from '../../../formats/findings.js';
import { spanAt } from '../../../formats/span.js';
import { partsOf } from '../../combined-fields.js';
import { resolve, type Resolved } from '../../ids/resolve.js';
import { ScopedIds } from '../../ids/scopes.js';
import type { MappingOf } from '../../mapping.js';
import type { RecordSet } from '../../record-set.js';
import { checkIds, type Claims } from '../claims.js';
import { lastSteps } from './ancestry.js';

/** Each record names its parent, or several. */
export function readParents(
  set: RecordSet,
  fields: MappingOf<'parent'>,
  findings: Findings,
): Claims {
  const { table, choices } = set;
  const { operator, parts } = partsOf(fields.id, table.fields);
  const index = table.index(operator === '|' ? parts[0] : fields.id);
  const column = table.column(fields.parent);
  const { holder, target, start, end, inexact } =
    operator === '|'
      ? resolveEither(set, partsOf(fields.parent, table.fields).parts, parts)
      : resolve(
          fields.separator === undefined ? column : lastSteps(column, fields.separator),
          index,
          fields.rootValues ?? choices.rootValues,
        );

  const scoped =
    fields.scope === undefined ? undefined : new ScopedIds(index, table.index(fields.scope));
  const { firstWithId, repeats } = scoped ?? index;
  checkIds({ column: index.column, blanks: index.blanks, firstWithId, repeats }, findings);
  const references = { start, end };
  for (const link of inexact)
    findings.add('inexact-parent', holder[link], spanAt(references, link), link);
  const parent = scoped ? target.map((named, link) => scoped.find(holder[link], named)) : target;
  return {
    size: table.size,
    links: { child: holder, parent },
    references,
    ids: index.spans,
  };
}

/** Each parent field refers to the id field in its own place, or a lone one to any. A record goes by the first that it fills. */
function resolveEither(
  { table, choices }: RecordSet,
  parents: readonly string[],
  ids: readonly string[],
): Resolved {
  const all = ids.map((id, at) =>
    resolve(table.column(parents.at(at) ?? parents[0]), table.index(id), choices.rootValues),
  );
  const fieldOf = new Int32Array(table.size);
  for (const [at, { holder }] of [...all.entries()].reverse())
    for (const record of holder) fieldOf[record] = at;
  for (const [at, { holder, target }] of parents.length === 1 ? [...all.entries()].reverse() : [])
    for (const record of holder.filter((_, link) => target[link] !== NONE)) fieldOf[record] = at;
  const links = all
    .flatMap((from, at) => {
      const inexact = new Set(from.inexact);
      return Array.from(sequence(from.holder.length))
        .filter((link) => fieldOf[from.holder[link]] === at)
        .map((link) => ({ from, link, isInexact: inexact.has(link) }));
    })
    .sort((a, b) => a.from.start[a.link] - b.from.start[b.link]);
  const [holder, target, start, end] = (['holder', 'target', 'start', 'end'] as const).map((part) =>
    Int32Array.from(links, ({ from, link }) => from[part][link]),
  );
  return {
    holder,
    target,
    start,
    end,
    inexact: sequence(links.length).filter((at) => links[at].isInexact),
  };
}
