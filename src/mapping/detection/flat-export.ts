import type { Evidence } from './evidence.js';

const LEADING_FIELDS = [/^(node_)*id$/, /^parent((_node)+_id)?$/, /^(node_)*label$/];

/**
 * Whether a table starts as Rootline's flat exports do. Those three fields then give the tree that was
 * exported, even if the source's own fields, which follow, hold another.
 */
export function isFlatExport({ table }: Evidence): boolean {
  return LEADING_FIELDS.every((name, at) => name.test(table.fields[at] ?? ''));
}
