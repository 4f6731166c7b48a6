import { IntList } from '../../core/int-list.js';
import { NONE } from '../../core/links.js';
import { isSpace, Slice } from '../../formats/slice.js';
import type { Column } from '../../formats/table.js';
import { FormIndex } from './form-index.js';
import { hashOf, TextSet } from './text-set.js';

/** Few enough that all they prefetch is still in the cache when it is used. */
const BATCH = 128;

/** Finds records by id. Of records that share an id, it finds the first. */
export class IdIndex {
  /** For each record, the first one with its id: usually itself, and `NONE` if it has no id. */
  readonly firstWithId: Int32Array;
  readonly blanks: number;
  readonly repeats: number;
  private readonly ids: TextSet;
  private readonly recordOfId: Int32Array;
  private untidy?: FormIndex;
  private folded?: FormIndex;

  constructor(readonly column: Column) {
    const { size } = column;
    const ids = (this.ids = new TextSet(column.records.text, size));
    const firstWithId = (this.firstWithId = new Int32Array(size).fill(NONE));
    const recordOfId = (this.recordOfId = new Int32Array(size));
    const blanks = this.eachValue(column, (id, hash, record) => {
      const known = ids.size;
      const entry = ids.add(id, hash);
      if (entry === known) recordOfId[entry] = record;
      firstWithId[record] = recordOfId[entry];
    });
    this.blanks = blanks;
    this.repeats = size - blanks - ids.size;
  }

  /** Visits the values of a column that are not blank, ready to be looked up, and counts the others. */
  eachValue(column: Column, visit: (value: Slice, hash: number, index: number) => void): number {
    const hashes = new Int32Array(Math.min(column.size, BATCH));
    const values = Array.from(hashes, () => new Slice());
    let blanks = 0;
    for (let first = 0; first < column.size; first += BATCH) {
      const count = Math.min(BATCH, column.size - first);
      for (let at = 0; at < count; at++) hashes[at] = hashOf(column.read(first + at, values[at]));
      this.ids.prefetch(hashes);
      for (let at = 0; at < count; at++) {
        if (values[at].isBlank) blanks++;
        else visit(values[at], hashes[at], first + at);
      }
    }
    return blanks;
  }

  exact(id: Slice, hash?: number): number {
    const entry = this.ids.find(id, hash);
    // With no blanks or repeats the numbers agree, which saves a cache miss.
    return entry === NONE || this.ids.size === this.column.size ? entry : this.recordOfId[entry];
  }

  /** Forgives spaces around an id, its Unicode normal form, and `1.0` for `1`. */
  loose(id: string): number {
    const tidied = tidy(id);
    const record = tidied === id ? NONE : this.exact(Slice.of(tidied));
    if (record !== NONE) return record;
    this.untidy ??= this.mapIds(mayBeUntidy, tidy);
    return this.untidy.find(tidied);
  }

  ignoringCase(id: string): number {
    const folded = fold(id);
    if (folded === folded.toUpperCase()) return NONE;
    this.folded ??= this.mapIds((slice) => mayBeUntidy(slice) || hasCapitals(slice), fold);
    const record = this.exact(Slice.of(folded));
    return record !== NONE ? record : this.folded.find(folded);
  }

  /** Most ids are in their plain form already, and `exact` finds those. This maps the others. */
  private mapIds(needsEntry: (id: Slice) => boolean, form: (id: string) => string): FormIndex {
    const { column } = this;
    const records = new IntList();
    const slice = new Slice();
    for (let record = 0; record < column.size; record++) {
      if (this.firstWithId[record] !== record || !needsEntry(column.read(record, slice))) continue;
      const id = slice.toString();
      if (form(id) !== id) records.push(record);
    }
    return new FormIndex(records.view(), (record) => form(column.read(record, slice).toString()));
  }
}

const scratch = new Slice();

/** The form in which two ids that differ only by accident are equal. */
export function tidy(id: string): string {
  if (!mayBeUntidy(scratch.set(id, 0, id.length))) return id;
  return id
    .trim()
    .normalize()
    .replace(/^(-?\d+)\.0+$/, '$1');
}

function fold(id: string): string {
  return tidy(id).toLowerCase();
}

export function mayBeUntidy({ source, start, end }: Slice): boolean {
  if (isSpace(source.charCodeAt(start)) || isSpace(source.charCodeAt(end - 1))) return true;
  for (let at = start; at < end; at++) {
    const code = source.charCodeAt(at);
    if (code >= 0x300 || (code === 0x2e && source.charCodeAt(at + 1) === 0x30)) return true;
  }
  return false;
}

function hasCapitals({ source, start, end }: Slice): boolean {
  for (let at = start; at < end; at++) {
    const code = source.charCodeAt(at);
    if ((code >= 0x41 && code <= 0x5a) || code >= 0xc0) return true;
  }
  return false;
}
