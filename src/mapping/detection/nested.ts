import { NONE } from '../../core/links.js';
import type { JsonTable } from '../../formats/json/table.js';
import { Kind } from '../../formats/json/tape.js';
import type { Nesting } from '../shapes/nested.js';
import { findChildKeys } from './child-keys.js';
import { SCORE, type Candidate, type Evidence } from './evidence.js';
import { FieldName } from './field-name.js';
import { plainIdField } from './id-fields.js';
import { exportedChildKey } from './own-exports.js';
import { findWrappedKey } from './wrapped-key.js';

/** Records that hold records of their own kind. */
export function proposeNested(evidence: Evidence): Candidate[] {
  const { json, choices } = evidence;
  if (!json || (!json.nests && !choices.children)) return [];
  const found =
    choices.children ??
    findWrappedKey(json.document, json.values) ??
    findChildKeys(json.document, json.values);
  const ours = choices.children ? undefined : exportedChildKey(evidence, found);
  const children = ours === undefined ? found : [ours];
  if (children.length === 0) return [];

  const { nesting, evidence: all } = evidence.nested(children);
  const { levels, table } = nesting;
  if (levels < 2 || !holdsObjects(table, json)) return [];

  const isNamed = children
    .map((key) => new FieldName(key))
    .some((name) => name.has('children') || name.has('replies'));
  // The list of tops may be under the same key as the children are.
  const isKeyOfTops = (key: string): boolean => evidence.pointer?.endsWith(`/${key}`) ?? false;
  const recurs =
    repeatsKey(nesting, children) ||
    (!evidence.isLoneObject && !evidence.isScattered && children.some(isKeyOfTops));

  const base = isNamed
    ? SCORE.byLinks + 0.1
    : (levels >= 3 || recurs) && !isManifest(evidence, all, nesting, children)
      ? SCORE.byLayout + 0.1
      : SCORE.possible;
  return [
    {
      fields: { shape: 'nested', id: idOf(all, children), children },
      score: ours === undefined ? base : 1,
      size: table.records.size,
    },
  ];
}

/** One object with several lists of named things, such as licences and sources. No key recurs in it. */
function isManifest(
  tops: Evidence,
  all: Evidence,
  { levels, parents, groups }: Nesting,
  children: readonly string[],
): boolean {
  if (!tops.isLoneObject || children.length < levels) return false;
  const isSyntaxTree = all.fields.some((field) => field.name.isJust('type') && field.filled > 0.9);
  const recurs = parents.some(
    (parent, record) => parent !== NONE && groups[parent] === groups[record],
  );
  return !isSyntaxTree && !recurs;
}

/** A list of ids under `children` is the `children` shape. */
function holdsObjects({ document: { tape }, values }: JsonTable, tops: JsonTable): boolean {
  const objects = (of: Int32Array): number => of.filter((value) => tape.isContainer(value)).length;
  return objects(values) > objects(tops.values);
}

/** Whether a child has a list for children of its own, even an empty one. */
function repeatsKey(
  {
    table: {
      document: { tape },
      values,
    },
    parents,
  }: Nesting,
  children: readonly string[],
): boolean {
  const keys = children.flatMap((key) => tape.keyNumber(key) ?? []);
  const holds = (value: number, key: number): boolean => {
    const member = tape.member(value, key);
    return member !== NONE && tape.kind(member) === Kind.Array;
  };
  return values.some(
    (value, record) => parents[record] !== NONE && keys.some((key) => holds(value, key)),
  );
}

/** Ids that start again at each level or in each group are not ids of the tree, and no fault. */
function idOf(all: Evidence, children: readonly string[]): string | undefined {
  const id = plainIdField(all);
  if (!id || all.choices.id !== undefined) return id?.key ?? all.choices.id;
  const isTheId = children.length === 1 && id.name.words.join() === 'id';
  const allowed = isTheId ? Math.max(1, 0.02 * all.table.size) : 0;
  return id.name.isJust('id') && all.table.index(id.key).repeats <= allowed ? id.key : undefined;
}
