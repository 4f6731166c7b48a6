import { NONE } from '../../core/links.js';
import { isSpace, Slice } from '../../formats/slice.js';
import type { Column } from '../../formats/table.js';
import { TextSet } from './text-set.js';

/** Finds records by id. Of records that share an id, it finds the first. */
export class IdIndex {
  /** For each record, the first one with its id: usually itself, and `NONE` if it has no id. */
  readonly firstWithId: Int32Array;
  readonly blanks: number;
  readonly repeats: number;
  private readonly ids: TextSet;
  private readonly recordOfId: Int32Array;
  private untidy?: Map<string, number>;
  private folded?: Map<string, number>;

  constructor(readonly column: Column) {
    const { size } = column;
    const slice = new Slice();
    const ids = (this.ids = new TextSet(column.records.text, size));
    this.firstWithId = new Int32Array(size);
    this.recordOfId = new Int32Array(size);
    let blanks = 0;
    for (let record = 0; record < size; record++) {
      column.read(record, slice);
      if (slice.isBlank) {
        this.firstWithId[record] = NONE;
        blanks++;
        continue;
      }
      const known = ids.size;
      const entry = ids.add(slice);
      if (entry === known) this.recordOfId[entry] = record;
      this.firstWithId[record] = this.recordOfId[entry];
    }
    this.blanks = blanks;
    this.repeats = size - blanks - ids.size;
  }

  exact(id: Slice): number {
    const entry = this.ids.find(id);
    // With no blanks or repeats the numbers agree, which saves a cache miss.
    return entry === NONE || this.ids.size === this.column.size ? entry : this.recordOfId[entry];
  }

  /** Forgives spaces around an id, its Unicode normal form, and `1.0` for `1`. */
  loose(id: string): number {
    const tidied = tidy(id);
    const record = tidied === id ? NONE : this.exact(Slice.of(tidied));
    if (record !== NONE) return record;
    this.untidy ??= this.mapIds(mayBeUntidy, tidy);
    return this.untidy.get(tidied) ?? NONE;
  }

  ignoringCase(id: string): number {
    const folded = fold(id);
    if (folded === folded.toUpperCase()) return NONE;
    this.folded ??= this.mapIds((slice) => mayBeUntidy(slice) || hasCapitals(slice), fold);
    const record = this.exact(Slice.of(folded));
    return record !== NONE ? record : (this.folded.get(folded) ?? NONE);
  }

  /** Most ids are in their plain form already, and `exact` finds those. This maps the others. */
  private mapIds(
    needsEntry: (id: Slice) => boolean,
    form: (id: string) => string,
  ): Map<string, number> {
    const map = new Map<string, number>();
    const slice = new Slice();
    for (let record = this.column.size - 1; record >= 0; record--) {
      if (this.firstWithId[record] !== record || !needsEntry(this.column.read(record, slice)))
        continue;
      const id = slice.toString();
      const plain = form(id);
      if (plain !== id) map.set(plain, record);
    }
    return map;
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
