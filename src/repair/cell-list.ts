import { GUARDED } from '../formats/csv/scanner.js';
import { listItems, type ListItem } from '../mapping/ids/list-cells.js';

/** How a field writes several ids in one value. `['a', 'b']` has `['`, `', '` and `']`. */
export interface ListStyle {
  readonly separator: string;
  readonly open: string;
  readonly joiner: string;
  readonly close: string;
}

export function plainStyle(separator: string): ListStyle {
  return { separator, open: '', joiner: separator, close: '' };
}

/** The style of a value that has one item or more. */
export function styleOf(value: string, separator: string): ListStyle {
  const items = listItems(value, separator);
  const { open, close } = endsOf(value, items);
  const joiner = items.length > 1 ? value.slice(endOf(items[0]), items[1].start) : undefined;
  if (!/[[{]/.test(open)) return { ...plainStyle(separator), joiner: joiner ?? separator };
  const mark = /['"]/.exec(open)?.[0] ?? '';
  return {
    separator: joiner === undefined ? ',' : separator,
    open: open.trimStart(),
    joiner: joiner ?? `${mark},${open.includes('[') ? ' ' : ''}${mark}`,
    close: close.trimEnd(),
  };
}

export function newList({ open, joiner, close }: ListStyle, ids: readonly string[]): string {
  return open + ids.join(joiner) + close;
}

/** Whether an id would be read back from a list as it is. */
export function fitsList(style: ListStyle, id: string): boolean {
  const items = listItems(newList(style, [id]), style.separator);
  // In brackets, the program that wrote the list would expect an escape.
  const needsEscape = style.open !== '' && id.includes('"');
  return items.length === 1 && items[0].text === id && !GUARDED.test(id) && !needsEscape;
}

/** A list with its items as in `kept`, where a gap is one that goes, and with `added` after them. */
export function editedList(
  value: string,
  style: ListStyle,
  items: readonly ListItem[],
  kept: readonly (string | undefined)[],
  added: readonly string[],
): string {
  const { open, close } = endsOf(value, items);
  const parts: string[] = [];
  kept.forEach((text, at) => {
    if (text === undefined) return;
    if (parts.length > 0) parts.push(value.slice(endOf(items[at - 1]), items[at].start));
    parts.push(text);
  });
  const joiner = open.trim() === style.open.trim() ? style.joiner : style.separator;
  for (const id of added) parts.push(parts.length > 0 ? joiner : '', id);
  return open + parts.join('') + close;
}

function endsOf(value: string, items: readonly ListItem[]): { open: string; close: string } {
  return {
    open: value.slice(0, items[0].start),
    close: value.slice(endOf(items[items.length - 1])),
  };
}

function endOf({ start, text }: ListItem): number {
  return start + text.length;
}
