import { KEY_FIELD } from '../../formats/records.js';
import type { Evidence, Trial } from './evidence.js';
import type { Field } from './field.js';
import type { Meaning } from './vocabulary.js';

/** A field that some references may point into. */
export interface IdGuess extends Trial {
  readonly id: Field;
  /** How well its name fits theirs, from 0 to 1. */
  readonly fit: number;
  /** Name and values together, from 0 to 1. */
  readonly merit: number;
}

/** Names that fit at least this well make a pair even when no link works. */
export const CLEAR_FIT = 0.8;

const ROLES: Meaning[] = ['parent', 'superior', 'children', 'contents'];

/** The fields that `references` may point into, best first. */
export function guessIds(evidence: Evidence, references: Field): IdGuess[] {
  const isChosen = evidence.choices.id !== undefined;
  const ranked = evidence
    .chosenOr(evidence.choices.id, () => evidence.fields.filter((field) => field !== references))
    .map((id) => ({ id, fit: isChosen ? 1 : nameFit(id, references) }))
    .filter(({ id, fit }) => fit > 0 || evidence.anyFields.includes(id))
    .sort((a, b) => b.fit - a.fit);

  const guesses: IdGuess[] = [];
  for (const { id, fit } of ranked) {
    if (guesses.some(({ merit }) => merit >= meritOf(fit, 1) - 0.05)) break;
    if (
      !isChosen &&
      (id.isList ||
        id.filled < 0.5 ||
        (id.name.has('measure') && !areTwins(id, references)) ||
        id.share(/^(true|false)$/i) === 1)
    )
      continue;
    if (fit < CLEAR_FIT && id.variety < 0.5) continue;
    const trial = evidence.trial(references, id);
    // Any column of row numbers would take in whole-number references.
    const chance = fit < 0.5 && id.isCounting ? 0.5 : 1;
    const { repeats, blanks } = evidence.table.index(id.key);
    const { size } = evidence.table;
    const soundness = (repeats === 0 ? 1 : 0.85 * (1 - repeats / size)) * (1 - blanks / size / 5);
    if (!isChosen && repeats > size / 2 && !references.name.has('parent', 'children')) continue;
    // Names are often the ids with capitals, and would take in every link.
    const working = trial.working - trial.inexact / 2;
    const merit = meritOf(fit, working * chance * soundness);
    guesses.push({ id, fit, merit, ...trial });
  }
  return guesses.sort((a, b) => b.merit - a.merit);
}

/**
 * Whether two fields are a thing's id and its parent's, as `Position ID` and `Reports To Position` are.
 * Then a word such as "position", "order" or "cost" is the thing, and not a fact about it.
 */
export function areTwins(id: Field, references: Field): boolean {
  if (!references.name.has('parent') || !id.name.has('id') || id.name.has('parent')) return false;
  if (id.key.includes('.') && references.key.includes('.')) return false;
  const subject = id.name.without('id').join();
  return (
    subject !== '' && subject === references.name.without('parent', 'id').join() && id.variety > 0.9
  );
}

function meritOf(fit: number, quality: number): number {
  return 0.3 * fit + 0.7 * quality;
}

/** `parent_account_key` fits `account_key` best, then `id`, then `customer_id`, then `name`. */
function nameFit({ name: id, key }: Field, { name: references }: Field): number {
  // `pid` is the one word for a parent that is also a word for an id: beside `ppid`, of a process.
  if (references.words.includes('ppid') && id.words.join() === 'pid') return 1;
  if (id.has('parent') || (id.has('superior') && references.has('superior'))) return 0;

  const wanted = references.without(...ROLES);
  const subject = references.without(...ROLES, 'id');
  const ownSubject = id.without('id');
  // A nested id, or the key of a map, gives way to a plain field that fits as well.
  const nesting = key === KEY_FIELD ? 0.01 : 0.05 * (key.split('.').length - 1);
  const identifies = id.has('id', 'name', 'title', 'person', 'category', 'part', 'path');
  if (!identifies && !references.has('parent', 'children')) return 0;
  if (wanted.length > 0 && wanted.join() === id.without().join()) return 1 - nesting;
  if (subject.length > 0 && subject.join() === ownSubject.join()) return 0.9 - nesting;
  if (id.isJust('id')) {
    const exactly = id.words.includes('id') ? 0.9 : 0.85;
    return (
      (references.has('name', 'title', 'person') && !references.has('id') ? 0.5 : exactly) - nesting
    );
  }
  if (subject.some((word) => ownSubject.includes(word))) return 0.7 - nesting;
  if (id.has('id')) return 0.65 - nesting;
  return id.has('name', 'title', 'person') ? 0.4 : 0;
}

/** The field that identifies records, for shapes in which nothing refers to it. */
export function plainIdField(evidence: Evidence): Field | undefined {
  const guesses = (): Field[] =>
    evidence.fields
      .filter(
        ({ name, key }) => name.has('id') && !name.has('parent', 'superior') && !key.includes('.'),
      )
      .filter((field) => field.filled > 0.8 && !field.isList)
      .sort((a, b) => rankOf(b) - rankOf(a));
  return evidence.chosenOr(evidence.choices.id, guesses).at(0);
}

function rankOf({ name }: Field): number {
  return Number(name.isJust('id')) + Number(name.words.join() === 'id');
}
