import { createScanner, SyntaxKind } from 'jsonc-parser';
import type { Cell } from '../../formats/records.js';

/** A value to export, and the field that it goes under. */
export type Entry = Pick<Cell, 'field' | 'type' | 'value'>;

/** JSON allows these as they are, but a terminal would obey them. */
const RAW_CONTROLS = /[\u007f-\u009f]/g;

/** An object's members, with no braces. */
export function jsonMembers(entries: readonly Entry[]): string {
  return entries
    .map((entry) => `${JSON.stringify(entry.field)}: ${jsonValue(entry)}`)
    .join(', ')
    .replace(RAW_CONTROLS, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
}

/** Strict JSON on one line. A number keeps every digit, and what cannot be read becomes a string. */
export function jsonValue({ type, value }: Entry): string {
  if (type === 'string') return JSON.stringify(value);
  if (type === 'null') return 'null';
  const text = type === 'object' || type === 'array' ? compact(value) : value;
  try {
    JSON.parse(text);
    return text;
  } catch {
    return JSON.stringify(value);
  }
}

/** Drops the space, comments and trailing commas. */
function compact(text: string): string {
  const scanner = createScanner(text, true);
  const tokens: string[] = [];
  for (let token; (token = scanner.scan()) !== SyntaxKind.EOF;) {
    const closes = token === SyntaxKind.CloseBraceToken || token === SyntaxKind.CloseBracketToken;
    if (closes && tokens.at(-1) === ',') tokens.pop();
    tokens.push(text.slice(scanner.getTokenOffset(), scanner.getPosition()));
  }
  return tokens.join('');
}
