import { SCORE, type Candidate, type Evidence } from './evidence.js';
import type { Field } from './field.js';
import { NUMERALS } from './vocabulary.js';

const ROWS_TRIED = 2000;
const STEMS = ['level', 'category'] as const;
/** `Name 1, Name 2` are as often two people as a region and its district. */
const WEAK_STEMS = ['region', 'name', 'title'] as const;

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
    const numbers = words.filter((word) => /^\d+$/.test(word) || NUMERALS.has(word));
    if (numbers.length !== 1 || !field.name.has(...STEMS, ...WEAK_STEMS)) continue;
    const stem = words.filter((word) => word !== numbers[0]).join();
    const number = NUMERALS.get(numbers[0]) ?? Number(numbers[0]);
    byStem.set(stem, [...(byStem.get(stem) ?? []), { field, number }]);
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

function scoreOf(evidence: Evidence, series: readonly Field[]): number {
  const [first, second] = series;
  if (first.filled === 0 || second.filled === 0 || first.isList) return SCORE.possible;
  const areNames = first.share(/\p{L}/u) > 0.5;
  // Readings `L1, L2` and tags `category 1, category 2` are numbered too, but do not nest.
  const isSure = first.name.has('level') && areNames;
  const nests = (): boolean =>
    first.variety < 1 &&
    nesting(evidence, first, second) > (areNames ? 0.8 : 0.95) &&
    first.variety < second.variety;
  const isLevels = first.name.has(...STEMS)
    ? isSure || nests()
    : areNames && allNest(evidence, series);
  if (!isLevels && !(areNames && isStaircase(evidence, series))) return SCORE.possible;
  const areCodes = first.name.has('id');
  return SCORE.byLayout + 0.05 + 0.01 * Number(areNames) + 0.01 * Number(!areCodes);
}

/** Whether there are several levels, each of which divides the one above it. */
function allNest(evidence: Evidence, series: readonly Field[]): boolean {
  return (
    series.length > 2 &&
    series[1].variety < 0.7 &&
    series.slice(1).every((lower, at) => nesting(evidence, series[at], lower) > 0.8) &&
    series[0].variety < series[1].variety &&
    series[1].variety < series[2].variety
  );
}

/** Whether each row fills just one of the columns, at most one further in than the row above. */
function isStaircase({ table }: Evidence, series: readonly Field[]): boolean {
  const columns = series.map(({ key }) => table.column(key).single());
  let previous = -1;
  for (let record = 0; record < Math.min(table.size, ROWS_TRIED); record++) {
    const filled = columns.flatMap((column, level) => (column.text(record).trim() ? level : []));
    if (filled.length !== 1 || filled[0] > previous + 1) return false;
    [previous] = filled;
  }
  return true;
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
