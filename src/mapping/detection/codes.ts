import { NONE } from '../../core/links.js';
import type { Column } from '../../formats/table.js';
import type { IdIndex } from '../ids/id-index.js';
import { Codes } from '../shapes/codes.js';
import { SCORE, type Candidate, type Evidence } from './evidence.js';
import type { Field } from './field.js';

const FEWEST_CODES = 10;
const ROWS_TRIED = 2000;
const SEVERAL_LEVELS = 3;
const CODE = /^[A-Z\d]{1,12}$/;

/** Codes that grow with each level, such as `11`, `111` and `1111` in a classification of industries. */
export function proposeCodes(evidence: Evidence): Candidate[] {
  const { choices, table } = evidence;
  if (choices.separator !== undefined || evidence.isScattered || table.size < FEWEST_CODES)
    return [];
  return evidence
    .chosenOr(choices.path, () => evidence.anyFields.filter(({ name }) => !name.has('parent')))
    .filter((field) => looksLikeCodes(field) && evidence.uniqueness(field) === 1)
    .filter((field) => isClassification(field, table.index(field.key)))
    .map(({ key }) => ({
      fields: { shape: 'path', path: key, separator: '' },
      score: SCORE.byValues + 0.04,
    }));
}

function looksLikeCodes(field: Field): boolean {
  return (
    !field.isList &&
    field.variety === 1 &&
    field.share(CODE) > 0.9 &&
    field.share(/\d/) > 0.6 &&
    field.share(/^[01]+$/) < 1 &&
    new Set(field.values.map(({ length }) => length)).size > 1
  );
}

function isClassification(field: Field, index: IdIndex): boolean {
  const codes = new Codes(index);
  // In a count from 1, `1`, `12` and `123` are all there too.
  const hasNext = (code: string): boolean =>
    followers(code).some((next) => codes.find(next) !== NONE);
  if (field.share(hasNext) > 0.8) return false;

  const levelOf = (code: string): number => (code === '' ? 0 : 1 + levelOf(codes.stemOf(code)));
  const levels = field.values.map(levelOf);
  const stems = field.values.map((code) => codes.stemOf(code)).filter((stem) => stem !== '');
  return (
    branches(codes, index.column) &&
    Math.max(...levels) >= SEVERAL_LEVELS &&
    stems.length > 0.6 * levels.length &&
    regularity(field.values, codes) >= 0.9
  );
}

/** `1`, `10`, `100` never do. Siblings are near each other, so a sample of a large file would miss them. */
function branches(codes: Codes, column: Column): boolean {
  const stems = Array.from({ length: Math.min(column.size, ROWS_TRIED) }, (_, record) =>
    codes.stemOf(column.text(record).trim()),
  ).filter((stem) => stem !== '');
  return new Set(stems).size < 0.9 * stems.length;
}

/** What comes after a code in a count, decimal or not. */
function followers(code: string): string[] {
  const last = (parseInt(code.slice(-1), 36) + 1).toString(36).toUpperCase();
  const decimal = code.replace(/\d+$/, (digits) =>
    String(Number(digits) + 1).padStart(digits.length, '0'),
  );
  return [code.slice(0, -1) + last, decimal].filter((next) => next !== code);
}

/** The share of codes whose parent is as long as is usual for their length. By chance, it would vary. */
function regularity(values: readonly string[], codes: Codes): number {
  const counts = new Map<string, number>();
  const usual = new Map<number, number>();
  for (const code of values) {
    const lengths = `${code.length} ${codes.stemOf(code).length}`;
    const count = (counts.get(lengths) ?? 0) + 1;
    counts.set(lengths, count);
    usual.set(code.length, Math.max(usual.get(code.length) ?? 0, count));
  }
  return [...usual.values()].reduce((sum, count) => sum + count, 0) / values.length;
}
