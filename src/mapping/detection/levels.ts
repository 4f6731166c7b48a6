import { SCORE, type Candidate, type Evidence } from './evidence.js';
import type { Field } from './field.js';

const ROWS_TRIED = 2000;

/** Series of numbered columns, such as `Level 1, Level 2`. Others are levels only on request. */
export function proposeLevels(evidence: Evidence): Candidate[] {
  const chosen = evidence.choices.levels?.map((name) => evidence.field(name)?.key);
  if (chosen) {
    const isThere = chosen.every((key) => key !== undefined);
    return isThere ? [{ fields: { shape: 'levels', levels: chosen }, score: SCORE.byLayout }] : [];
  }
  return numberedSeries(evidence.fields).map((series) => ({
    fields: { shape: 'levels', levels: series.map(({ key }) => key) },
    score: scoreOf(evidence, series),
  }));
}

/** Fields whose names differ only in a number that counts up from 0 or 1. */
function numberedSeries(fields: readonly Field[]): Field[][] {
  const byStem = new Map<string, { field: Field; number: number }[]>();
  for (const field of fields) {
    const { words } = field.name;
    const numbers = words.filter((word) => /^\d+$/.test(word));
    if (numbers.length !== 1 || !field.name.has('level', 'category')) continue;
    const stem = words.filter((word) => word !== numbers[0]).join();
    byStem.set(stem, [...(byStem.get(stem) ?? []), { field, number: Number(numbers[0]) }]);
  }
  return [...byStem.values()]
    .map((series) => series.sort((a, b) => a.number - b.number))
    .filter(
      (series) =>
        series.length > 1 && series.every(({ number }, at) => number === series[0].number + at),
    )
    .filter(([first]) => first.number <= 1)
    .map((series) => series.map(({ field }) => field));
}

function scoreOf(evidence: Evidence, [first, second]: readonly Field[]): number {
  if (first.filled === 0 || second.filled === 0 || first.isList) return SCORE.possible;
  const areNames = first.share(/\p{L}/u) > 0.5;
  // Readings `L1, L2` and tags `category 1, category 2` are numbered too, but do not nest.
  const isSure = first.name.has('level') && areNames;
  const nests = (): boolean =>
    first.variety < 1 &&
    nesting(evidence, first, second) > (areNames ? 0.8 : 0.95) &&
    first.variety < second.variety;
  if (!isSure && !nests()) return SCORE.possible;
  return SCORE.byLayout + 0.05 + 0.01 * Number(areNames) + 0.01 * Number(!first.name.has('id'));
}

/** The share of rows whose lower value has the same upper value as when it first came. */
function nesting({ table }: Evidence, upper: Field, lower: Field): number {
  const [uppers, lowers] = [table.column(upper.key).single(), table.column(lower.key).single()];
  const upperOf = new Map<string, string>();
  let rows = 0;
  let agreeing = 0;
  for (let record = 0; record < Math.min(table.size, ROWS_TRIED); record++) {
    const value = lowers.text(record);
    if (value === '') continue;
    if (!upperOf.has(value)) upperOf.set(value, uppers.text(record));
    rows++;
    agreeing += Number(upperOf.get(value) === uppers.text(record));
  }
  return agreeing / Math.max(rows, 1);
}
