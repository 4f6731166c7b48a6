import { NONE } from '../../core/links.js';
import type { Findings } from '../../formats/findings.js';
import { Slice } from '../../formats/slice.js';
import type { IdIndex } from '../ids/id-index.js';
import { checkIds, linksOf, type Claims } from './claims.js';

/** Longer beginnings are not looked up, which keeps the work for each record bounded. */
const LONGEST_PARENT = 32;
/** A top code that stands for several, such as `31-33` above `311` and `331`. */
const RANGE = /^([1-9]\d)-([1-9]\d)$/;

/** Paths with no separator: a code belongs to the longest other code that it starts with. */
export function readCodes(index: IdIndex, findings: Findings): Claims {
  const { column } = index;
  const codes = new Codes(index);
  const parents = index.firstWithId.map((_, record) => codes.parentOf(column.text(record).trim()));
  checkIds(index, findings);
  return { size: column.size, links: linksOf(parents), ids: column.spans() };
}

/** Finds the records of a column of codes by their beginnings. */
export class Codes {
  private readonly ranges = new Map<string, number>();

  constructor(private readonly index: IdIndex) {
    const slice = new Slice();
    for (let record = 0; record < index.column.size; record++) {
      const { start, end } = index.column.read(record, slice).trim();
      const range = end - start === '31-33'.length && RANGE.exec(slice.toString());
      if (!range) continue;
      for (let code = Number(range[1]); code <= Number(range[2]); code++)
        this.ranges.set(String(code), record);
    }
  }

  find(code: string): number {
    const record = this.index.exact(Slice.of(code));
    return record !== NONE ? record : (this.ranges.get(code) ?? this.index.loose(code));
  }

  /** The longest beginning of a code that has a record, or nothing. */
  stemOf(code: string): string {
    if (RANGE.test(code)) return '';
    let length = Math.min(code.length - 1, LONGEST_PARENT);
    while (length > 0 && this.find(code.slice(0, length)) === NONE) length--;
    return code.slice(0, Math.max(length, 0));
  }

  parentOf(code: string): number {
    const stem = this.stemOf(code);
    return stem === '' ? NONE : this.find(stem);
  }
}
