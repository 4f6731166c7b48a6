import { NONE } from '../../core/links.js';
import { Slice } from '../../formats/slice.js';
import type { Column } from '../../formats/table.js';
import type { IdIndex } from './id-index.js';
import type { Resolved } from './resolve.js';

export const SEPARATORS = ['|', ';', ',', '\n', ' '];
/** How many failed references, and how many ids, are looked at to decide. */
const SAMPLE = 500;

export interface ListItem {
  readonly text: string;
  /** Its place in the cell's value. */
  readonly start: number;
}

/** The items of `a|b`, and of lists as programs print them: `['a', 'b']`, `{a,b}`. */
export function listItems(value: string, separator: string): ListItem[] {
  const isBracketed = /^\s*(\[.*\]|\{.*\})\s*$/s.test(value);
  const edge = isBracketed ? `[^${separator}\\s[\\]{}'"]` : `[^${separator}\\s]`;
  const item = new RegExp(`${edge}(?:[^${separator}]*${edge})?`, 'g');
  return Array.from(value.matchAll(item), (match) => ({ text: match[0], start: match.index }));
}

/** The separator that turns failed references into lists of ids, if there is one. */
export function listSeparator(
  column: Column,
  resolved: Resolved,
  index: IdIndex,
): string | undefined {
  const failed: string[] = [];
  for (let at = -1; failed.length < SAMPLE && (at = resolved.target.indexOf(NONE, at + 1)) >= 0;) {
    failed.push(column.records.decode(resolved.start[at], resolved.end[at]));
  }
  if (failed.length === 0) return undefined;

  const ids = Array.from({ length: Math.min(index.column.size, SAMPLE) }, (_, at) =>
    index.column.text(at).trim(),
  );
  const isId = ({ text }: ListItem): boolean =>
    index.exact(Slice.of(text)) !== NONE ||
    index.loose(text) !== NONE ||
    index.ignoringCase(text) !== NONE;
  const listsBy = (separator: string): number => {
    if (ids.some((id) => id.includes(separator))) return 0;
    const lists = failed.map((value) => listItems(value, separator));
    // Any name may have a space in it, so spaces separate only when every word is an id.
    const found = lists.filter((items) =>
      separator === ' ' ? items.every(isId) : items.some(isId),
    );
    return found.reduce((count, items) => count + items.length, 0);
  };
  const [best] = SEPARATORS.map((separator) => ({ separator, items: listsBy(separator) })).sort(
    (a, b) => b.items - a.items,
  );
  return best.items > 0 ? best.separator : undefined;
}
