import type { Evidence } from './evidence.js';

// Rootline's exports put their own fields first, and the source's after them. The first ones give the
// tree that was exported, even where the others hold another.
const ID = /^(node_)*id$/;
const PARENT = /^parent((_node)+_id)?$/;
const LABEL = /^(node_)*label$/;
const CHILDREN = /^(node_)*children$/;

export function isFlatExport(evidence: Evidence): boolean {
  return startsWith(evidence, [ID, PARENT, LABEL]);
}

export function isNestedExport(evidence: Evidence): boolean {
  return evidence.pointer === '' && startsWith(evidence, [ID, LABEL]);
}

/** Of the keys that hold children, the one that a nested export added: it has the most prefixes. */
export function exportedChildKey(evidence: Evidence, keys: readonly string[]): string | undefined {
  const ours = isNestedExport(evidence) ? keys.filter((key) => CHILDREN.test(key)) : [];
  return ours.sort((a, b) => b.length - a.length).at(0);
}

function startsWith({ table }: Evidence, names: readonly RegExp[]): boolean {
  return names.every((name, at) => name.test(table.fields[at] ?? ''));
}
