import { NONE } from '../../core/links.js';
import type { Grid } from '../../formats/csv/grid.js';
import type { Layout } from '../../formats/csv/table.js';
import { Refusal } from '../../formats/failure.js';
import { Lines } from '../../formats/lines.js';
import { marksRootIgnoringCase } from '../ids/root-markers.js';
import { FieldName } from './field-name.js';

const ROWS_TRIED = 25;
const ROWS_COMPARED = 100;
const COLUMNS_COMPARED = 100;
/** What a plain name such as `id` scores. */
const TELLING = 3;
/** More than one plain name such as `id` scores. */
const BEYOND_DOUBT = 5.5;
const NUMBER = /^[-+]?[\d.,]*\d$/;
/** Marks that values have and names of columns seldom do. */
const MARKS = [/\d/, /[/\\>]/, /@/, /\w\.\w/];

type Row = readonly string[];

/** Tells title rows, the header and records apart. `headerRow` is a line, or 0 for no header. */
export function findLayout(grid: Grid, headerRow?: number): Layout {
  if (headerRow === 0) return { header: NONE, firstRecord: 0 };
  if (headerRow !== undefined) return withHeader(rowOnLine(grid, headerRow));

  const length = Math.min(grid.rowCount, ROWS_TRIED + ROWS_COMPARED);
  const rows = Array.from({ length }, (_, row) => grid.row(row).slice(0, COLUMNS_COMPARED));
  const first = Math.max(
    rows.findIndex((row) => !isTitle(row, rows)),
    0,
  );

  let best = { row: first, score: length > 0 ? headerScore(rows, first) : -1 };
  for (let row = first + 1; row < Math.min(length - 1, ROWS_TRIED); row++) {
    // A row with as many cells above it is most likely a record too, so it takes more to overrule that.
    const followsFullRow = rows
      .slice(first, row)
      .some((above) => filled(above) >= filled(rows[row]));
    const score = headerScore(rows, row);
    if (score > Math.max(best.score, followsFullRow ? BEYOND_DOUBT : 1)) best = { row, score };
  }
  return best.score >= 0 ? withHeader(best.row) : { header: NONE, firstRecord: first };
}

function withHeader(header: number): Layout {
  return { header, firstRecord: header + 1 };
}

function rowOnLine(grid: Grid, line: number): number {
  const lines = new Lines(grid.text);
  for (let row = 0; row < grid.rowCount; row++) {
    const own = lines.positionAt(grid.start(row, 0)).line;
    if (own === line) return row;
    if (own > line) break;
  }
  const message = `No row starts on line ${line}, so it cannot be the header.`;
  throw new Refusal({ code: 'bad-mapping', message, remedy: 'headerRow' });
}

function filled(row: Row): number {
  return row.filter((cell) => cell !== '').length;
}

/** A comment, or a lone phrase that nothing below refers to, above a table of several columns. */
function isTitle(row: Row, rows: readonly Row[]): boolean {
  const widest = Math.max(...rows.map(filled));
  if (/^(#|\/\/).*\s/.test(row[0]) && (filled(row) < widest || widest === 1)) return true;
  const phrase = row.find((cell) => cell !== '') ?? '';
  const isAlone = filled(row) === 1 && widest > 1 && !NUMBER.test(phrase);
  const isReferredTo = rows.some((other) => other !== row && other.includes(phrase));
  return isAlone && !isReferredTo && (/\s/.test(phrase) || row.length === 1);
}

/** Above 0 if a row reads as the names of the columns below it, and under 0 if it reads as a record. */
function headerScore(rows: readonly Row[], at: number): number {
  const row = rows[at];
  const body = rows.slice(at + 1).filter((other) => other.join() !== row.join());
  const values = new Set([...rows.slice(0, at), ...body].flat());
  const numbered = numberedColumns(row);
  return row.reduce((score, cell, column) => {
    if (column >= numbered) return score;
    if (marksRootIgnoringCase(cell) && !values.has(cell)) return score;
    const below = body
      .map((other) => other[column] ?? '')
      .filter((value) => !marksRootIgnoringCase(value));
    return cell === ''
      ? score
      : score + nameScore(cell) + contrast(cell, below) - (values.has(cell) ? 2 : 0);
  }, 0);
}

/** Where a row ends in `1, 2, 3…` after telling names: columns that are numbered say nothing either way. */
function numberedColumns(row: Row): number {
  const first = row.findIndex((cell) => nameScore(cell) < TELLING);
  const isNumbered = first > 1 && row.slice(first).every((cell, at) => cell === String(at + 1));
  return isNumbered ? first : row.length;
}

function nameScore(cell: string): number {
  const name = new FieldName(cell);
  if (name.words.length > 4 || name.words.length === 0) return 0;
  const telling = ['id', 'parent', 'children', 'child', 'name', 'path', 'level'] as const;
  if (name.isJust(...telling, 'superior', 'category', 'person', 'title', 'source', 'target'))
    return TELLING;
  return name.has(...telling) ? TELLING / 2 : 0;
}

/** 1 if a cell is unlike the values below it, and -1 if it is like them. */
function contrast(cell: string, below: readonly string[]): number {
  const isCommon = (pattern: RegExp): boolean =>
    below.length > 0 && below.filter((value) => pattern.test(value)).length >= 0.7 * below.length;
  if (isCommon(NUMBER)) return NUMBER.test(cell) ? -1 : 1;
  const startsPath = (value: string): boolean =>
    value.startsWith(cell) && /^\s*[/\\>.:|]/.test(value.slice(cell.length));
  if (below.some(startsPath)) return -2;
  const marks = MARKS.filter(isCommon);
  return marks.length === 0 ? 0 : marks.some((mark) => mark.test(cell)) ? -1 : 1;
}
