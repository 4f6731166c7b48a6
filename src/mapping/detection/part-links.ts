import { NONE } from '../../core/links.js';
import { marksRoot } from '../ids/root-markers.js';
import { SCORE, type Candidate, type Evidence } from './evidence.js';
import type { Field } from './field.js';

/**
 * Parts lists, in which a row puts a quantity of a part into an assembly. A part may be in several
 * assemblies and the product has no row, and neither is a fault.
 */
export function proposePartLinks(evidence: Evidence): Candidate[] {
  const { choices, fields } = evidence;
  if (!fields.some(({ name }) => name.has('quantity'))) return [];
  const named = fields.filter(
    (field) => !field.name.has('measure', 'description') && !field.isList,
  );
  const wholes = named.filter(({ name }) => name.has('parent', 'assembly'));
  const parts = named.filter((field) => field.name.has('part', 'child') && !wholes.includes(field));
  return evidence
    .chosenOr(choices.parent, () => wholes)
    .flatMap((parent) =>
      evidence
        .chosenOr(choices.child, () => parts)
        .filter((child) => child !== parent && isPartList(evidence, parent, child))
        .map((child) => ({
          fields: { shape: 'edges', parent: parent.key, child: child.key },
          score: SCORE.byLinks + 0.235 + 0.002 * Number(child.name.has('id')),
        })),
    );
}

function isPartList(evidence: Evidence, parent: Field, child: Field): boolean {
  const { working } = evidence.trial(parent, child);
  if (child.filled < 0.95 || working < 0.1) return false;
  // Small numbers match by chance, as those of an `assembly_line` would.
  if (parent.isCounting && !parent.name.has('id') && !parent.name.isJust('parent', 'part'))
    return false;
  const hasTopRow = parent.filled < 1 || parent.share(marksRoot) > 0;
  const rowId = evidence.fields.find((field) => field !== child && field.name.isJust('id'));
  if (rowId && !parent.name.has('part') && evidence.trial(parent, rowId).working >= working)
    return false;
  if (!hasTopRow || !parent.name.has('parent')) return true;
  // With a row for the top, the `parent` shape fits too, and only it reports a parent that is missing.
  const slips = child.name.words.includes('id') ? 1 : 0;
  return working === 1 && reuses(evidence, parent, child) > slips;
}

/** How many rows put a part under another parent than its first row does. */
function reuses({ table }: Evidence, parent: Field, child: Field): number {
  const parents = table.column(parent.key).single();
  return table
    .index(child.key)
    .firstWithId.filter(
      (first, record) =>
        first !== NONE && first !== record && parents.text(first) !== parents.text(record),
    ).length;
}
