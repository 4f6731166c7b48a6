import type { Column } from '../../formats/table.js';
import { marksRoot } from '../ids/root-markers.js';
import type { IndexedTable } from '../indexed-table.js';
import { FieldName } from './field-name.js';
import type { Meaning } from './vocabulary.js';

const SAMPLE_SIZE = 1000;

interface Profile {
  readonly sample: Column;
  readonly values: readonly string[];
  readonly filled: number;
  readonly isList: boolean;
}

/** What is known about one field. Its values are looked at only when someone asks. */
export class Field {
  readonly name: FieldName;
  private known?: Profile;

  constructor(
    private readonly table: IndexedTable,
    readonly key: string,
  ) {
    this.name = new FieldName(table.hasNames ? key : '');
  }

  /** Some of the values that are not empty, spread over the whole file. */
  get sample(): Column {
    return this.profile.sample;
  }

  /** The sample, decoded and trimmed. */
  get values(): readonly string[] {
    return this.profile.values;
  }

  /** The share of records that have a value. */
  get filled(): number {
    return this.profile.filled;
  }

  get isList(): boolean {
    return this.profile.isList;
  }

  /** The share of the sample that is distinct. */
  get variety(): number {
    return new Set(this.values).size / Math.max(this.values.length, 1);
  }

  /** Small whole numbers match each other by chance, which other values hardly do. */
  get isCounting(): boolean {
    return this.share((value) => /^-?\d{1,6}(\.0+)?$/.test(value) || marksRoot(value)) > 0.9;
  }

  /**
   * Whether the name gives the field this role. In a nested field the role must be at or next to the
   * end: `parent.id` names a parent, and `parent.address.city` does not.
   */
  isNamedAs(...roles: Meaning[]): boolean {
    if (!this.name.has(...roles) || this.name.has('measure', 'aside')) return false;
    if (this.share(/^true$/i) > 0 && this.share(/^(true|false)$/i) === 1) return false;
    const steps = this.key.split('.').map((step) => new FieldName(step));
    const after = steps.slice(steps.findLastIndex((step) => step.has(...roles)) + 1);
    return after.every((step) => step.has('id', 'name', 'title', 'person', 'filler'));
  }

  /** The share of the sample that passes a test. */
  share(test: RegExp | ((value: string) => boolean)): number {
    const passes = test instanceof RegExp ? (value: string) => test.test(value) : test;
    return this.values.filter(passes).length / Math.max(this.values.length, 1);
  }

  private get profile(): Profile {
    if (this.known) return this.known;
    const whole = this.table.column(this.key);
    const { column: sample, filled } = whole.sample(SAMPLE_SIZE);
    const values = Array.from(sample.start, (_, at) => sample.text(at).trim()).filter(
      (value) => value !== '',
    );
    const share = (filled / this.table.size) * (values.length / Math.max(sample.size, 1));
    return (this.known = {
      sample,
      values,
      filled: Math.min(share, 1),
      isList: whole.owners !== undefined,
    });
  }
}
