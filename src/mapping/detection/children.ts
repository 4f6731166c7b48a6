import { VALUE_FIELD } from '../../formats/records.js';
import { readChildren, resolvePositions } from '../shapes/children.js';
import { SCORE, trialOf, type Candidate, type Evidence } from './evidence.js';
import { isFaultlessTree } from './faultless.js';
import type { Field } from './field.js';
import { CLEAR_FIT, guessIds, type IdGuess } from './id-fields.js';

/** Fields that are named as lists of children, each with the ids or positions that it may hold. */
export function proposeChildren(evidence: Evidence): Candidate[] {
  const chosen = evidence.choices.children?.map((name) => evidence.field(name));
  if (chosen)
    return chosen.every((field) => field !== undefined) ? candidatesFor(evidence, chosen) : [];
  return evidence.fields
    .filter(
      (field) =>
        field.isNamedAs('children', 'contents') && !field.name.has('parent') && field.filled > 0,
    )
    .flatMap((field) => candidatesFor(evidence, [field]));
}

function candidatesFor(evidence: Evidence, fields: readonly Field[]): Candidate[] {
  const [list] = fields;
  const children = fields.map(({ key }) => key);
  const byId = guessIds(evidence, list).map((guess): Candidate => ({
    fields: { shape: 'children', id: guess.id.key, children },
    score: scoreOf(list, guess),
  }));
  if (evidence.choices.id !== undefined || !list.isCounting) return byId;

  const { working } = trialOf(resolvePositions(list.sample));
  const isClear = list.isList && list.name.isJust('children', 'child', 'id') && working >= 0.5;
  const score = (isClear ? SCORE.byLinks : SCORE.possible) + 0.13 * working;
  return [...byId, { fields: { shape: 'children', children }, score }];
}

function scoreOf(list: Field, { id, fit, merit, working, hasLists }: IdGuess): number {
  const isNamed = list.name.has('children', 'child');
  // A lone number under `children` is how many there are.
  const areReferences = list.isList || hasLists || !id.isCounting || list.name.has('id');
  const isStub = list.key.includes('.') && working < 0.5;
  // Under a weaker name, such as `members`, the values must come close to a tree by themselves.
  const couldBeTree =
    !id.isCounting && id.filled === 1 && list.variety > 0.9 && (list.isList || hasLists);
  const needed = isNamed ? (fit >= CLEAR_FIT ? 0.01 : 0.3) : couldBeTree ? 0.8 : Infinity;
  if (!areReferences || isStub) return SCORE.possible;
  // A file that has both is read by its parents, which are simpler to check and to mend.
  if (working >= needed && (list.isList || hasLists || list.filled < 1))
    return SCORE.byLinks + 0.19 * merit;
  const isPlain =
    isNamed &&
    list.isList &&
    fit >= CLEAR_FIT &&
    (list.name.has('id') || (list.isCounting && id.isCounting));
  return isPlain ? SCORE.byValues + 0.1 * merit : SCORE.possible + 0.19 * merit;
}

/** Lists whose values alone make a tree, such as those of `{"a": ["b", "c"], "b": []}`. */
export function proposeChildrenByValues(evidence: Evidence): Candidate[] {
  if (evidence.choices.children) return [];
  const lists = evidence.anyFields.filter(
    (field) => field.isList && field.variety === 1 && !field.name.has('parent'),
  );
  return lists.flatMap((list) =>
    guessIds(evidence, list).flatMap(({ id, working }) => {
      const fields = { shape: 'children', id: id.key, children: [list.key] } as const;
      const isTree =
        working === 1 &&
        isFaultlessTree((findings) => readChildren(evidence.table, fields, findings));
      return isTree
        ? [{ fields, score: SCORE.byValues + (list.key === VALUE_FIELD ? 0.05 : 0.04) }]
        : [];
    }),
  );
}
