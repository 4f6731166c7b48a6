import { NONE } from '../../core/links.js';
import { JsonTable } from '../../formats/json/table.js';
import type { Table } from '../../formats/table.js';
import { resolve, type Resolved } from '../ids/resolve.js';
import { IndexedTable } from '../indexed-table.js';
import type { Choices, ShapeFields } from '../mapping.js';
import { gatherNested, type Nesting } from '../shapes/nested.js';
import { Field } from './field.js';

/** One way to read a table, and how sure its evidence makes us: from 0 to 1. */
export interface Candidate {
  readonly fields: ShapeFields;
  readonly score: number;
  /** How many records it reads, if that is not the table's own number. */
  readonly size?: number;
}

/**
 * The scale that all shapes score on. A candidate starts from one of these, and evidence adds less
 * than the way to the next.
 */
export const SCORE = {
  /** Offered in "Choose Fields", and taken only if the user has asked for its shape. */
  possible: 0.2,
  /** The values alone give a faultless tree. Lower scores are not taken for a hierarchy. */
  byValues: 0.5,
  /** Paths, levels or depths, which links beat when a file has both. */
  byLayout: 0.6,
  /** Links whose names fit, and which mostly work. */
  byLinks: 0.75,
} as const;

/** How a sample of references fares against a field of ids. */
export interface Trial {
  readonly references: number;
  /** The share that names another record. */
  readonly working: number;
  /** The share that does so only with letter case ignored. */
  readonly inexact: number;
  /** Whether any cell held several references. */
  readonly hasLists: boolean;
}

/** Wider tables are searched by name only: trying every pair of fields would take too long. */
const MOST_FIELDS_TRIED = 100;

/** One set of records, with what the user has chosen and what has been learnt about its fields. */
export class Evidence {
  readonly table: IndexedTable;
  readonly fields: readonly Field[];
  readonly json?: JsonTable;
  private gathered?: {
    readonly keys: string;
    readonly nesting: Nesting;
    readonly evidence: Evidence;
  };

  constructor(
    table: Table,
    readonly choices: Choices,
    /** Where the records are, in a JSON document. */
    readonly pointer?: string,
  ) {
    this.table = new IndexedTable(table);
    this.fields = this.table.fields.map((key) => new Field(this.table, key));
    if (table instanceof JsonTable) this.json = table;
  }

  /** One JSON object that is in no list, such as a configuration. Its fields do not link records. */
  get isLoneObject(): boolean {
    if (!this.json || this.table.size > 1) return false;
    const { values, document } = this.json;
    return values[0] === document.root || document.tape.key(values[0]) !== NONE;
  }

  /** Records gathered from many places in a document, which may have nothing to do with each other. */
  get isScattered(): boolean {
    return this.pointer?.includes('*') ?? false;
  }

  /** The fields whose values are worth trying when their names say nothing. */
  get anyFields(): readonly Field[] {
    return this.fields.slice(0, MOST_FIELDS_TRIED);
  }

  /** The field that the user means by a name, forgiving letter case, array subscripts and positions. */
  field(name: string): Field | undefined {
    const loose = (key: string): string =>
      key
        .trim()
        .toLowerCase()
        .replace(/\[\d*\]|\.\d+(?=\.|$)/g, '');
    return (
      this.fields.find(({ key }) => key === name) ??
      this.fields.find(({ key }) => loose(key) === loose(name)) ??
      (!this.json && /^[1-9]\d*$/.test(name) ? this.fields.at(Number(name) - 1) : undefined)
    );
  }

  /** Just the chosen field if there is a choice, and otherwise the guesses. */
  chosenOr(choice: string | undefined, guesses: () => readonly Field[]): readonly Field[] {
    if (choice === undefined) return guesses();
    const chosen = this.field(choice);
    return chosen ? [chosen] : [];
  }

  /** These records and all that are nested in them, under the given keys. */
  nested(childKeys: readonly string[]): { readonly nesting: Nesting; readonly evidence: Evidence } {
    if (!this.json) throw new TypeError('Only JSON records nest.');
    const keys = JSON.stringify(childKeys);
    if (this.gathered?.keys !== keys) {
      const nesting = gatherNested(this.json.document, this.json.values, childKeys);
      this.gathered = {
        keys,
        nesting,
        evidence: new Evidence(nesting.table, this.choices, this.pointer),
      };
    }
    return this.gathered;
  }

  trial(references: Field, ids: Field): Trial {
    return trialOf(resolve(references.sample, this.table.index(ids.key), this.choices.rootValues));
  }

  /** The share of records that have an id of their own in this field. */
  uniqueness(ids: Field): number {
    const { blanks, repeats } = this.table.index(ids.key);
    return (this.table.size - blanks - repeats) / this.table.size;
  }
}

export function trialOf({ holder, target, inexact }: Resolved): Trial {
  const working = target.filter((record, at) => record !== NONE && record !== holder[at]).length;
  return {
    references: target.length,
    working: working / Math.max(target.length, 1),
    inexact: inexact.filter((at) => target[at] !== holder[at]).length / Math.max(target.length, 1),
    hasLists: holder.some((record, at) => record === holder[at + 1]),
  };
}
