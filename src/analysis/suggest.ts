import { attempt, type Failure } from '../formats/failure.js';
import { SCORE, type Evidence } from '../mapping/detection/evidence.js';
import { propose } from '../mapping/detection/propose.js';
import { describeFields, type Choices, type ShapeFields } from '../mapping/mapping.js';
import { openSource } from '../mapping/source.js';
import { textOf, type AnalysisOptions } from './analyze.js';

export interface FieldSummary {
  readonly name: string;
  /** A few distinct values. */
  readonly samples: readonly string[];
}

/** A set of records that the user may choose fields from. */
export interface TableSummary {
  /** Its JSON Pointer; absent for CSV. */
  readonly records?: string;
  readonly size: number;
  readonly fields: readonly FieldSummary[];
}

export interface Guess {
  readonly fields: ShapeFields;
  readonly table: TableSummary;
  /** Whether it is good enough to be taken unasked. */
  readonly isLikely: boolean;
}

export interface Suggestions {
  readonly isJson: boolean;
  /** Best first. */
  readonly guesses: readonly Guess[];
  /** Largest first. */
  readonly tables: readonly TableSummary[];
}

const MOST_GUESSES = 8;
const MOST_TABLES = 20;
const MOST_FIELDS = 300;
const SAMPLES = 4;

/** All the ways that a file might be read, for the user to choose from. */
export function suggest(
  input: string | Uint8Array,
  options: AnalysisOptions,
): Suggestions | { readonly error: Failure } {
  return attempt(() => {
    const { format, delimiter, headerRow, encoding, name } = options;
    const reading: Choices = { format, delimiter, headerRow };
    const source = openSource(textOf(input, encoding).text, reading, name);
    const sets = [...source.sets(reading)].filter(({ table }) => table.size > 0);
    const seen = new Set<string>();
    const guesses = propose(sets, true)
      .filter(({ score, fields, evidence }) => {
        const key = `${evidence.pointer ?? ''} ${describeFields(fields)}`;
        return score >= SCORE.possible && !seen.has(key) && seen.add(key);
      })
      .slice(0, MOST_GUESSES)
      .map(({ fields, evidence, score }) => ({
        fields,
        table: summarize(evidence),
        isLikely: score >= SCORE.byValues,
      }));
    const tables = sets
      .sort((a, b) => b.table.size - a.table.size)
      .slice(0, MOST_TABLES)
      .map(summarize);
    return { isJson: source.json !== undefined, guesses, tables };
  });
}

function summarize({ pointer, table, fields }: Evidence): TableSummary {
  return {
    records: pointer,
    size: table.size,
    fields: fields
      .slice(0, MOST_FIELDS)
      .map(({ key, values }) => ({ name: key, samples: [...new Set(values)].slice(0, SAMPLES) })),
  };
}
