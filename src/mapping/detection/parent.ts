import { Slice } from '../../formats/slice.js';
import { NONE } from '../../core/links.js';
import { marksRoot } from '../ids/root-markers.js';
import { readParents } from '../shapes/parent.js';
import { SCORE, type Candidate, type Evidence } from './evidence.js';
import { isFaultlessTree } from './faultless.js';
import { isFlatExport } from './own-exports.js';
import type { Field } from './field.js';
import { areTwins, CLEAR_FIT, guessIds, type IdGuess } from './id-fields.js';

/** Fewer references than this may all be slips of the pen. */
const FEWEST_TO_JUDGE = 4;

/** Fields that are named as parents, each with the ids that it may refer to. */
export function proposeParents(evidence: Evidence): Candidate[] {
  const named = (): Field[] =>
    evidence.fields.filter(
      (field) =>
        field.isNamedAs('parent', 'superior') ||
        (field.name.has('parent') && evidence.anyFields.some((id) => areTwins(id, field))),
    );
  return evidence.chosenOr(evidence.choices.parent, named).flatMap((parent) =>
    guessIds(evidence, parent).map((guess) => {
      const score = scoreOf(evidence, parent, guess);
      const isOurs =
        score >= SCORE.byValues &&
        isFlatExport(evidence) &&
        evidence.fields[0] === guess.id &&
        evidence.fields[1] === parent;
      return {
        fields: { shape: 'parent', id: guess.id.key, parent: parent.key },
        score: isOurs ? 1 : score,
      };
    }),
  );
}

function scoreOf(evidence: Evidence, parent: Field, guess: IdGuess): number {
  const { id, fit, merit, working, references } = guess;
  // `parent_id` is a likelier parent than `ultimate_parent_id`.
  const strayWords = parent.name
    .without('parent', 'superior', 'id')
    .filter((word) => !id.name.words.includes(word));
  const strength =
    0.2 * merit + (parent.name.has('parent') ? 0.03 : 0) - 0.005 * Math.min(strayWords.length, 3);
  // Under a weaker name, several to a record are citations or contacts, not parents.
  const areMany =
    !parent.name.has('parent') && new Set(parent.sample.owners).size < 0.7 * references;
  if (areMany || !namesAgree(evidence, parent, guess) || isAboutOthers(evidence, parent, guess))
    return SCORE.possible + strength;

  const isClear = fit >= CLEAR_FIT && parent.name.has('parent') && strayWords.length === 0;
  if (working >= (isClear ? 0.1 : 0.3)) return SCORE.byLinks + strength;
  // With no working link to go by, only the plainest names will do, and any other shape comes first.
  const isPlain = isClear && id.name.has('id');
  const hasNoLinks =
    references === 0 && parent.name.has('parent') && fit >= 0.4 && strayWords.length === 0;
  const isFew = working > 0 && parent.name.has('parent') && !id.isCounting;
  return (isPlain || hasNoLinks || isFew) && !evidence.isScattered
    ? SCORE.byValues + strength / 2
    : SCORE.possible + strength;
}

/** Whether a field with a parent's name holds something else, such as a count or a pupil's mother. */
function isAboutOthers(evidence: Evidence, parent: Field, guess: IdGuess): boolean {
  const { id, working, references } = guess;
  // `Parents/Children Aboard`
  if (parent.name.has('children') && !parent.name.has('id') && parent.isCounting) return true;
  // A yes or no, written as 1 or 0.
  const zeros = parent.share(/^0$/);
  const isFlag = parent.share(/^[01]$/) === 1 && zeros > 0.2 && zeros < 1 && !parent.name.has('id');
  if (isFlag && parent.values.length >= 10) return true;
  // A weak name on a few records is too little to call repeated ids a fault.
  if (!parent.name.has('parent'))
    return parent.filled < 0.2 && evidence.table.index(id.key).repeats > 1;
  // With no link that works, words, names, addresses or decimals are not these ids mistyped.
  const areWords = parent.share((value) => /\d/.test(value) && !marksRoot(value)) < 0.1;
  const areUnlike = [/\p{L} \p{L}/u, /@/, /^\d+\.\d*[1-9]$/].some(
    (mark) => parent.share(mark) > 0.5 && id.share(mark) === 0,
  );
  return (
    working === 0 &&
    references >= FEWEST_TO_JUDGE &&
    id.share(/^\S*\d\S*$/) > 0.9 &&
    (areWords || areUnlike)
  );
}

/** Whole numbers match any table's ids, so for them the names must speak of the same kind of thing. */
function namesAgree(evidence: Evidence, parent: Field, { id, fit, working }: IdGuess): boolean {
  if (!id.isCounting) return parent.name.has('parent') || id.filled > 0.9;
  if (parent.name.has('parent')) {
    const isPlain = parent.name.isJust('parent', 'id');
    const isId = fit >= CLEAR_FIT || (fit > 0 && (id.name.has('id') || working > 0.6));
    return isId || (hasRoot(evidence, parent, id) && (isPlain || working > 0.9));
  }
  if (id.name.has('person') || fit === 1) return true;
  // `id, manager_id` may be a table of shops, but then every record has a manager.
  const ofPeople = evidence.fields.some(({ name }) =>
    name.has('person', 'firstName', 'lastName', 'title'),
  );
  return (
    id.name.isJust('id') && (hasRoot(evidence, parent, id) || (ofPeople && parent.variety < 0.7))
  );
}

function hasRoot({ table }: Evidence, parent: Field, id: Field): boolean {
  const ids = table.index(id.key);
  return (
    parent.filled < 1 ||
    parent.values.some((value) => marksRoot(value) && ids.exact(Slice.of(value)) === NONE)
  );
}

/** Pairs of fields whose values alone make a tree. */
export function proposeParentsByValues(evidence: Evidence): Candidate[] {
  const { table, choices } = evidence;
  const fields = evidence.anyFields.filter(
    ({ name }) => !name.has('measure', 'children', 'contents'),
  );
  const parents = evidence.chosenOr(choices.parent, () =>
    fields.filter((field) => field.variety < 1 && !field.isList),
  );
  const ids = evidence.chosenOr(choices.id, () =>
    parents.length === 0
      ? []
      : fields.filter((field) => field.filled === 1 && field.variety === 1 && !field.isList),
  );

  return ids.flatMap((id) =>
    parents.flatMap((parent) => {
      const fields = { shape: 'parent', id: id.key, parent: parent.key } as const;
      const isTree =
        parent !== id &&
        hasRoot(evidence, parent, id) &&
        evidence.trial(parent, id).working === 1 &&
        !(id.isCounting && couldBeChance(evidence, parent)) &&
        isFaultlessTree((findings) => readParents(table, { ...choices, ...fields }, findings));
      return isTree ? [{ fields, score: SCORE.byValues + 0.05 }] : [];
    }),
  );
}

/**
 * Ratings, quantities and keys into another table are small numbers too. They take few distinct values,
 * and at random they are free of loops about as often as they are blank.
 */
function couldBeChance({ table }: Evidence, parent: Field): boolean {
  const links = parent.values.filter((value) => !marksRoot(value));
  const linked = (parent.filled * links.length) / parent.values.length;
  const roots = Math.round((1 - linked) * table.size);
  if (new Set(links).size < Math.sqrt(links.length) / (table.hasNames ? 1 : 2)) return true;
  const isForeignKey = parent.name.has('id') && !parent.name.isJust('id');
  return roots > Math.max(isForeignKey ? 0 : 2, (isForeignKey ? 0.02 : 0.2) * table.size);
}
