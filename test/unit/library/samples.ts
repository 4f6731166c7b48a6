import fc from 'fast-check';
import { EditableNode, nodeType } from '../../../src/index.js';

export const SEEDED = { seed: 20, numRuns: 150 };

export const node = (value, ...children) => new EditableNode({ value, children });

/** F(B(A, D(C, E)), H(G, I, J)) */
export const letters = () =>
  node(
    'F',
    node('B', node('A'), node('D', node('C'), node('E'))),
    node('H', node('G'), node('I'), node('J')),
  );

/** The values of some nodes, run together. */
export const spell = (nodes) => Array.from(nodes, ({ value }) => value).join('');

export const ids = (nodes) => Array.from(nodes, ({ id }) => id);

export const PLACES = [
  { id: 4, parent: 2, name: 'Hamburg' },
  { id: 1, parent: null, name: 'Europe' },
  { id: 2, parent: 1, name: 'Germany' },
  { id: 6, parent: null, name: 'Asia' },
  { id: 3, parent: 1, name: 'Portugal' },
  { id: 5, parent: 2, name: 'Berlin' },
  { id: 7, parent: 1, name: 'Spain' },
];

export class Binary extends nodeType(EditableNode, { groups: ['left', 'right'] }) {}

export class Family extends nodeType(EditableNode, { groups: ['elders'], shape: 'braces' }) {}
export class Person extends nodeType(EditableNode, { shape: 'rounded', showProperties: true }) {}
export class Grandmother extends nodeType(Person, { groups: ['mothers'] }) {}
export class Mother extends nodeType(Person, { groups: ['girls', 'boys'] }) {}

export function family() {
  const pair = (label, properties?) => [new Person({ label, properties }), new Person({ label })];
  const mothers = [{ age: 9 }, { plays: 'chess' }].map(
    (properties) =>
      new Mother({ label: 'Mother', girls: pair('Girl', properties), boys: pair('Boy') }),
  );
  return new Family({
    label: 'Family',
    elders: [new Grandmother({ label: 'Grandmother', shape: 'hex', style: 'elder', mothers })],
  });
}

/** The shuffled records of one faultless tree. */
export const treeRecords = fc
  .array(fc.nat(), { maxLength: 60 })
  .map((picks) => [
    { id: 'n0', parent: null },
    ...picks.map((pick, at) => ({ id: `n${at + 1}`, parent: `n${pick % (at + 1)}` })),
  ])
  .chain((records) => fc.shuffledSubarray(records, { minLength: records.length }));

/** Records with every kind of fault. */
export const anyRecords = fc.array(
  fc.record(
    { id: fc.nat(12), parent: fc.option(fc.nat(14)) },
    { requiredKeys: [], noNullPrototype: true },
  ),
  { maxLength: 16 },
);

const name = fc.oneof(fc.constantFrom('__proto__', 'constructor', '1', ''), fc.string());

/** An editable tree that uses all that a node can hold. */
export const editableTrees = fc
  .array(
    fc.record({
      pick: fc.nat(),
      value: fc.jsonValue({ maxDepth: 1 }).map((value) => JSON.parse(JSON.stringify(value))),
      key: fc.option(fc.oneof(name, fc.nat(3)), { nil: undefined }),
      group: fc.option(name, { nil: undefined }),
      emptyGroup: fc.option(name, { nil: undefined }),
      label: fc.string(),
      properties: fc.dictionary(name, fc.integer(), { maxKeys: 2 }),
      shape: fc.constantFrom(undefined, 'braces'),
      style: fc.constantFrom(undefined, 'loop'),
      showProperties: fc.constantFrom(undefined, true, false),
    }),
    { minLength: 1, maxLength: 25 },
  )
  .map((plans) => {
    const made = [];
    for (const { pick, key, group, emptyGroup, ...init } of plans) {
      const child = new EditableNode(init);
      if (emptyGroup !== undefined) child.setChildren([], { group: emptyGroup });
      const parent = made[pick % made.length];
      parent?.add(child, { group, key: parent.has(key) ? undefined : key });
      made.push(child);
    }
    return made[0];
  });

/** All that can be seen of a small tree, read with none of the code that copies or stores one. */
export const snapshot = (top) => ({
  own: [top.value, top.key, top.label, Object.entries(top.properties)],
  look: [top.shape, top.style, top.showProperties],
  groups: Array.from(top.groups, ([group, members]) => [group, members.length]),
  children: top.children.map((child) => [child.group, child.parent === top, snapshot(child)]),
});
