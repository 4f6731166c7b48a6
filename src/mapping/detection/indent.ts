import { depthOf } from '../shapes/indent.js';
import { SCORE, type Candidate, type Evidence } from './evidence.js';
import type { Field } from './field.js';
import { plainIdField } from './id-fields.js';

/** Fields that are named as a depth, and that move from row to row as an outline's depth does. */
export function proposeIndents(evidence: Evidence): Candidate[] {
  const named = (): Field[] =>
    evidence.fields.filter(
      (field) => field.name.has('level') && field.share((value) => depthOf(value) >= 0) > 0.7,
    );
  return evidence.chosenOr(evidence.choices.depthField, named).map((field) => ({
    fields: { shape: 'indent', id: plainIdField(evidence)?.key, depthField: field.key },
    score: isOutline(evidence, field) ? SCORE.byLayout + 0.03 : SCORE.possible,
  }));
}

/** A player's level or a sorted table has no such pattern: down one step at a time, and back up. */
function isOutline({ table, fields }: Evidence, field: Field): boolean {
  if (field.filled < 0.7 || !field.name.isJust('level', 'part', 'path', 'outline', 'id'))
    return false;
  const column = table.column(field.key).single();
  // The first rows may be faulty, or a line of units.
  const first =
    [0, 1, 2].find((record) => record < table.size && depthOf(column.text(record)) >= 0) ?? 0;
  const top = depthOf(column.text(first));
  const moves = { down: 0, skips: 0, up: 0 };
  let previous = top;
  let deepest = top;
  for (let record = first + 1; record < table.size; record++) {
    const depth = depthOf(column.text(record));
    if (Number.isNaN(depth)) continue;
    if (depth < top) return false;
    if (depth > previous + 1) moves.skips++;
    else if (depth > previous) moves.down++;
    else if (depth < previous) moves.up++;
    deepest = Math.max(deepest, (previous = depth));
  }
  if (!(top <= 1 + first) || moves.down === 0) return false;

  const isOfParts = fields.some(({ name }) => name.has('part', 'outline'));
  const allowedSkips = Math.max(isOfParts || moves.down >= 3 ? 1 : 0, 0.05 * moves.down);
  const isSeveral = deepest - top >= 2;
  const isShaped = isOfParts ? isSeveral || moves.up > 0 : isSeveral && moves.up > 0;
  return moves.skips <= allowedSkips && isShaped;
}
