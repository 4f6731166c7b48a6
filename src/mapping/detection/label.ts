import { KEY_FIELD, VALUE_FIELD } from '../../formats/records.js';
import { fieldsUsed, type ShapeFields } from '../mapping.js';
import type { Evidence } from './evidence.js';
import type { Field } from './field.js';
import { isFlatExport } from './flat-export.js';

/** What a node of a syntax tree has besides its type. */
const DETAILS = ['name', 'operator', 'value'];

/** The fields that a person would read to tell a record from the others; none if its id is best. */
export function detectLabel(evidence: Evidence, shape: ShapeFields): string[] {
  if (shape.shape === 'parent' && isFlatExport(evidence)) return [evidence.fields[2].key];
  const id = 'id' in shape ? shape.id : shape.shape === 'edges' ? shape.child : undefined;
  const subject = evidence.fields.find(({ key }) => key === id)?.name.without('id') ?? [];
  const structural = new Set(fieldsUsed({ ...shape, id: undefined }));
  const fields = evidence.fields.filter(
    ({ key, name }) => !structural.has(key) && !name.has('parent', 'superior'),
  );

  const type = fields.find((field) => field.name.isJust('type') && field.filled > 0.9);
  const best = fields
    .map((field) => ({ field, rank: rankOf(field, subject) }))
    .filter(({ field, rank }) => rank > 0 && field.filled > 0.3 && field.share(/\p{L}/u) > 0.3)
    .map(({ field, rank }) => ({
      field,
      rank: rank * (0.5 + field.filled / 2) * (field.variety * field.values.length > 1 ? 1 : 0.6),
    }))
    .sort((a, b) => b.rank - a.rank)
    .at(0);

  if (shape.shape === 'nested' && type && (best?.field.filled ?? 0) < 0.7) {
    return [type.key, ...DETAILS.filter((key) => fields.some((field) => field.key === key))];
  }
  const first = fields.find(
    ({ name }) => name.isJust('firstName', 'name', 'person') && name.has('firstName'),
  );
  const last = fields.find(
    ({ name }) => name.isJust('lastName', 'name', 'person') && name.has('lastName'),
  );
  // Beside a first name, `Name` or `Nom` that is one word is the family name; and the other way about.
  const partner =
    best?.field.name.isJust('name') && best.field.share(/\s/) < 0.5 ? best.field : undefined;
  const pair = [first ?? partner, last ?? partner];
  if ((first ?? last) && pair.every((field) => field !== undefined))
    return pair.map(({ key }) => key);

  const idField = fields.find(({ key }) => key === id);
  const isReadable =
    shape.shape === 'path'
      ? evidence.field(shape.path)?.share(/\p{L}{3}/u) === 1
      : idField && isWordy(idField) && idField.share(/\d/) < 0.3;
  if (best && (best.rank >= RANK.title / 2 + 0.1 || !isReadable)) return [best.field.key];
  const wordy = isReadable
    ? undefined
    : evidence.anyFields.find(
        (field) => fields.includes(field) && isWordy(field) && field.variety > 0.5,
      );
  const fallback = wordy ?? first ?? last;
  return fallback && fallback !== idField ? [fallback.key] : [];
}

const RANK = { name: 10, ownName: 9, title: 7, otherName: 5, description: 3, key: 2 };

function rankOf(field: Field, subject: readonly string[]): number {
  const { key, name } = field;
  if (key === KEY_FIELD || key === VALUE_FIELD) return 0;
  const nesting = 0.3 * (key.split('.').length - 1);
  const others = name.without('name', 'title', 'description');
  const isOwn = others.every((word) => subject.includes(word) || /^(en|eng|english)$/.test(word));
  if (name.has('name'))
    return (
      (others.length === 0
        ? RANK.name
        : isOwn || name.isJust('name', 'person')
          ? RANK.ownName
          : RANK.otherName * (0.5 + field.variety / 2)) - nesting
    );
  if (name.has('title')) return (isOwn ? RANK.title : RANK.key) - nesting;
  return name.has('description') && isOwn && !name.has('type') ? RANK.description - nesting : 0;
}

/** Whether a field holds short runs of words in nearly every record. */
function isWordy(field: Field): boolean {
  const isWords = (value: string): boolean =>
    value.length <= 120 &&
    /^\P{N}*?\p{L}{2}/u.test(value) &&
    !/:\/\/|^(true|false)$|^[\da-f-]{12,}$/i.test(value);
  return !field.isList && field.filled > 0.8 && field.share(isWords) > 0.8;
}
