import type { Field } from './field.js';

/** Fields are tried in pairs, and a wide table may have hundreds that are named alike. */
const MOST_FOR_A_ROLE = 12;

/** The fields that are worth trying in one role: of many, those with the fewest words in their names. */
export function plainest(fields: readonly Field[]): readonly Field[] {
  if (fields.length <= MOST_FOR_A_ROLE) return fields;
  const byWords = fields.toSorted((a, b) => a.name.words.length - b.name.words.length);
  const kept = new Set(byWords.slice(0, MOST_FOR_A_ROLE));
  return fields.filter((field) => kept.has(field));
}
