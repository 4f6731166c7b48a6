import { IntList } from '../../core/int-list.js';
import { NONE } from '../../core/links.js';
import type { Findings } from '../../formats/findings.js';
import type { JsonDocument } from '../../formats/json/parser.js';
import { JsonTable } from '../../formats/json/table.js';
import { Kind, type Tape } from '../../formats/json/tape.js';
import { Refusal, MAX_RECORDS, TOO_MANY_RECORDS } from '../../formats/failure.js';
import type { IndexedTable } from '../indexed-table.js';
import type { MappingOf } from '../mapping.js';
import { checkIds, linksOf, noIds, type Claims } from './claims.js';

/** Records that were found inside one another, in file order. */
export interface Nesting {
  readonly table: JsonTable;
  readonly parents: Int32Array;
  /** The position of the child key that each record is under, or `NONE`. */
  readonly groups: Int32Array;
  readonly levels: number;
}

/** Gathers `tops` and all the records below them. A child key may be a path: `replies.data`. */
export function gatherNested(
  document: JsonDocument,
  tops: Int32Array,
  childKeys: readonly string[],
): Nesting {
  const { tape } = document;
  const routes = childKeys.map((key) => routeOf(tape, key));
  const firstKeys = new Set(routes.map(([first]) => first));
  const [values, parents, groups] = [new IntList(), new IntList(), new IntList()];
  /** Records still to be listed, the next one last: its value, parent, group and level. */
  const pending = new IntList();
  const postpone = (value: number, parent: number, group: number, level: number): void => {
    pending.push(value);
    pending.push(parent);
    pending.push(group);
    pending.push(level);
  };

  let levels = 0;
  for (let at = tops.length - 1; at >= 0; at--) postpone(tops[at], NONE, NONE, 1);
  while (pending.length > 0) {
    const at = (pending.length -= 4);
    const [value, level, record] = [pending.get(at), pending.get(at + 3), values.length];
    values.push(value);
    parents.push(pending.get(at + 1));
    groups.push(pending.get(at + 2));
    levels = Math.max(levels, level);
    if (values.length > MAX_RECORDS) throw new Refusal(TOO_MANY_RECORDS);

    const holders: [holder: number, group: number][] = [];
    for (let member = value + 1; member < tape.next(value); member = tape.next(member)) {
      if (!tape.isContainer(member) || !firstKeys.has(tape.key(member))) continue;
      routes.forEach((route, group) => {
        if (route[0] === tape.key(member)) holders.push([follow(tape, member, route), group]);
      });
    }
    for (const [holder, group] of holders.sort(([a], [b]) => b - a)) {
      for (const child of recordsIn(tape, holder, firstKeys).reverse())
        postpone(child, record, group, level + 1);
    }
  }
  const table = new JsonTable(
    document,
    values.view(),
    childKeys.map((_, at) => tape.keys[routes[at][0]]),
  );
  return { table, parents: parents.view(), groups: groups.toArray(), levels };
}

/** Each record holds its children. Ids are optional, since nothing refers to them. */
export function readNested(
  table: IndexedTable,
  { parents, groups }: Nesting,
  mapping: MappingOf<'nested'>,
  findings: Findings,
): Claims {
  const index = mapping.id === undefined ? undefined : table.index(mapping.id);
  if (index) checkIds(index, findings, false);
  return {
    size: table.size,
    links: linksOf(parents),
    ids: index?.column.spans() ?? noIds(table.size),
    groupOf: mapping.children.length > 1 ? groups : undefined,
  };
}

/** The records in what a child key holds: a list of them, a map of them, or just one. */
export function recordsIn(tape: Tape, holder: number, childKeys: ReadonlySet<number>): number[] {
  if (holder === NONE || !tape.isContainer(holder)) return [];
  const items = tape.items(holder);
  if (tape.kind(holder) === Kind.Array) {
    const flat = items.flatMap((item) =>
      tape.kind(item) === Kind.Array ? tape.items(item) : item,
    );
    return flat.filter((item) => tape.kind(item) !== Kind.Null);
  }
  const isMap = items.every(
    (item) => tape.kind(item) === Kind.Object && !childKeys.has(tape.key(item)),
  );
  return isMap ? items : [holder];
}

function routeOf(tape: Tape, key: string): number[] {
  return (tape.keyNumber(key) === undefined ? key.split('.') : [key]).map((step) =>
    tape.intern(step),
  );
}

function follow(tape: Tape, member: number, route: readonly number[]): number {
  return route
    .slice(1)
    .reduce((value, key) => (value === NONE ? NONE : tape.member(value, key)), member);
}
