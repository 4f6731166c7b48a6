import { NONE } from '../../core/links.js';
import { Slice } from '../../formats/slice.js';
import { hashOf } from './text-set.js';

/** Finds records by another form of their ids. It keeps no strings: millions would fill the heap. */
export class FormIndex {
  /** Pairs of a hash and a record plus one, found by linear probing. A free pair has no record. */
  private readonly slots: Int32Array;
  private readonly slice = new Slice();

  /** Of records that share a form, it finds the first. */
  constructor(
    records: Int32Array,
    private readonly formOf: (record: number) => string,
  ) {
    this.slots = new Int32Array(2 << (32 - Math.clz32(records.length * 1.5)));
    for (const record of records) {
      const form = formOf(record);
      const hash = this.hash(form);
      const slot = this.slotOf(form, hash);
      if (this.slots[slot + 1] !== 0) continue;
      this.slots[slot] = hash;
      this.slots[slot + 1] = record + 1;
    }
  }

  find(form: string): number {
    const entry = this.slots[this.slotOf(form, this.hash(form)) + 1];
    return entry === 0 ? NONE : entry - 1;
  }

  /** The slot that holds a form, or the free one where it belongs. */
  private slotOf(form: string, hash: number): number {
    const { slots } = this;
    const mask = slots.length - 2;
    for (let slot = hash & mask; ; slot = (slot + 2) & mask) {
      const entry = slots[slot + 1];
      if (entry === 0 || (slots[slot] === hash && this.formOf(entry - 1) === form)) return slot;
    }
  }

  private hash(form: string): number {
    return hashOf(this.slice.set(form, 0, form.length)) | 0;
  }
}
