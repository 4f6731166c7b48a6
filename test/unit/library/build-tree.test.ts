import assert from 'node:assert/strict';
import { buildTree, findByPath, RecordNode, toPlain, traverse } from '../../../src/index.js';
import { ids, PLACES } from './samples.js';

describe('buildTree', () => {
  it('reads any iterable once, in any order, and keeps siblings and roots in input order', () => {
    const { roots, problems } = buildTree(PLACES.values());
    assert.deepEqual(ids(roots), [1, 6]);
    assert.deepEqual(ids(traverse(roots)), [1, 2, 4, 5, 3, 7, 6]);
    assert.deepEqual(problems, []);
  });

  it('gives an empty tree for no records', () => {
    const { roots, nodes, problems, maxDepth } = buildTree([]);
    assert.deepEqual([roots, nodes.size, problems, maxDepth], [[], 0, [], -1]);
    assert.equal(nodes.get('a'), undefined);
  });

  it('takes the id and the parent id as keys or functions', () => {
    const pairs = [['b', 'a'], ['a']];
    assert.deepEqual(ids(buildTree(pairs, { id: 0, parentId: 1 })), ['a', 'b']);
    const options = { id: ([own]) => own, parentId: ([, above]) => above };
    assert.deepEqual(ids(buildTree(pairs, options)), ['a', 'b']);
  });

  it('links by child ids, in the order that they are listed', () => {
    const records = [
      { id: 'b', kids: 'dd' },
      { id: 'c' },
      { id: 'a', kids: ['c', 'b'] },
      { id: 'dd' },
    ];
    assert.deepEqual(ids(buildTree(records, { childIds: 'kids' })), ['a', 'c', 'b', 'dd']);
    const childIds = ({ id }) => (id === 'a' ? new Set(['dd', 'b']) : null);
    assert.deepEqual(ids(buildTree(records, { childIds })), ['c', 'a', 'dd', 'b']);
  });

  it('refuses options that contradict each other or mean nothing', () => {
    assert.throws(() => buildTree([], { parentId: 'a', childIds: 'b' }), /not both/);
    assert.throws(
      () => buildTree([], { orphans: 'keep' }),
      /"detach", "drop" or "root", not "keep"/,
    );
  });

  it('takes any value as an id, and compares strictly', () => {
    const all = [0, '0', '', false, NaN, 1.5, 2 ** 40, 1n, 1, {}, {}, Symbol(), '__proto__'];
    const tree = buildTree(all.map((id, at) => ({ id, parent: all[at - 1] })).reverse());
    assert.deepEqual(tree.problems, []);
    all.forEach((id, at) => assert.equal(tree.nodes.get(id).depth, at));
    assert.equal(tree.nodes.get(-0).depth, 0);
  });

  it('tells apart 300,000 ids, of which some must share a hash', () => {
    const id = (at) => `${Math.imul(at, 0x2545f491)}/${at}`;
    const records = Array.from({ length: 300_000 }, (_, at) => ({
      id: id(at),
      parent: id(at >> 1),
    }));
    const tree = buildTree(records);
    assert.deepEqual([tree.problems, tree.nodes.size], [[], records.length]);
    assert.ok(records.slice(1).every((own) => tree.nodes.get(own.id).parent.id === own.parent));
  });

  it('makes a root of a record with no parent field', () => {
    assert.deepEqual(ids(buildTree([{ id: 'a' }], { rootMarkers: [0] }).roots), ['a']);
  });

  it('takes root markers, unless a record has that id', () => {
    const records = [0, -1, null].map((parent, at) => ({ id: at + 1, parent }));
    const rootMarkers = [0, -1, null];
    assert.deepEqual(ids(buildTree(records).roots), [3]);
    assert.deepEqual(ids(buildTree(records, { rootMarkers }).roots), [1, 2, 3]);
    assert.equal(buildTree([...records, { id: 0 }], { rootMarkers }).nodes.get(1).parent.id, 0);
  });

  it('takes null as an id once it is not a root marker', () => {
    const records = [{ id: null }, { id: 'a', parent: null }];
    assert.equal(buildTree(records).problems[0].code, 'missing-id');
    assert.equal(buildTree(records, { rootMarkers: [] }).nodes.get('a').parent.id, null);
  });

  it('maps records to values, and still links by the records', () => {
    const { nodes } = buildTree(PLACES, { value: ({ name }) => name });
    assert.equal(nodes.get(4).parent.value, 'Germany');
  });

  it('does not change the records, or notice later changes to their list', () => {
    const records = PLACES.map((place) => Object.freeze({ ...place }));
    const tree = buildTree(records);
    records.length = 0;
    assert.equal(tree.nodes.get(5).value.name, 'Berlin');
  });

  it('rebuilds from new data with the same options', () => {
    const first = buildTree([{ code: 'a' }], { id: 'code', parentId: 'in' });
    assert.deepEqual(ids(first.rebuild([{ code: 'y', in: 'x' }, { code: 'x' }])), ['x', 'y']);
    assert.deepEqual(ids(first), ['a']);
  });

  it("makes nodes of the caller's class, each once", () => {
    class Place extends RecordNode {
      get address() {
        return this.ancestors({ self: true }).map(({ value }) => value.name);
      }
    }
    let made = 0;
    const tree = buildTree(PLACES, { createNode: (seed) => (made++, new Place(seed)) });
    assert.deepEqual(tree.nodes.get(4).address, ['Hamburg', 'Germany', 'Europe']);
    assert.ok([...tree].every((place) => place instanceof Place));
    assert.equal(made, PLACES.length);
  });
});

describe('a built tree', () => {
  const tree = buildTree(PLACES);
  const at = (id) => tree.nodes.get(id);

  it('lists its nodes in tree order, and by id as a read-only map', () => {
    const order = [1, 2, 4, 5, 3, 7, 6];
    assert.deepEqual(ids(tree), order);
    assert.deepEqual([...tree.nodes.keys()], order);
    assert.deepEqual(ids(new Map(tree.nodes).values()), order);
    const seen = [];
    tree.nodes.forEach((place, id) => seen.push(place === at(id) && id));
    assert.deepEqual(seen, order);
  });

  it('finds nothing for an absent id, 0 included', () => {
    for (const id of [0, '1', null, undefined, 'constructor']) {
      assert.deepEqual([tree.nodes.get(id), tree.nodes.has(id)], [undefined, false]);
    }
  });

  it('finds a node by a path of property values', () => {
    assert.equal(findByPath(tree.roots, 'name', ['Europe', 'Germany', 'Hamburg']), at(4));
    assert.equal(
      findByPath(tree.roots, ({ name }) => name[0], 'EP'),
      at(3),
    );
    assert.equal(findByPath(tree.roots, 'name', ['Europe', 'Hamburg']), undefined);
    assert.equal(findByPath(tree.roots, 'name', []), undefined);
  });

  it('tries every sibling that fits a step of the path', () => {
    const { roots } = tree.rebuild([{ id: 9, name: 'Europe' }, ...PLACES]);
    assert.equal(findByPath(roots, 'name', ['Europe', 'Spain']).id, 7);
  });

  it('knows its greatest depth', () => {
    assert.equal(tree.maxDepth, 2);
  });

  it("gives a node's record, parent, root, children and depth", () => {
    assert.equal(at(4).value, PLACES[0]);
    assert.deepEqual(ids([at(4).parent, at(4).root, at(6).root]), [2, 1, 6]);
    assert.deepEqual([ids(at(1).children), at(1).childCount], [[2, 3, 7], 3]);
    assert.deepEqual([at(1).parent, at(1).depth, at(4).depth], [undefined, 0, 2]);
  });

  it('gives siblings, ancestors and descendants, with or without the node', () => {
    const both = (id, kind) => [ids(at(id)[kind]()), ids(at(id)[kind]({ self: true }))].join(' | ');
    assert.equal(both(3, 'siblings'), '2,7 | 2,3,7');
    assert.equal(both(1, 'siblings'), '6 | 1,6');
    assert.equal(both(4, 'ancestors'), '2,1 | 4,2,1');
    assert.equal(both(2, 'descendants'), '4,5 | 2,4,5');
  });

  it('gives the previous and the next sibling', () => {
    const around = (id) => [at(id).previousSibling?.id, at(id).nextSibling?.id].join();
    assert.deepEqual([2, 3, 7, 1, 6].map(around), [',3', '2,7', '3,', ',6', '1,']);
  });

  it('says whether a node is a root, a child or a leaf', () => {
    const kinds = (id) => ['isRoot', 'isChild', 'isLeaf'].filter((kind) => at(id)[kind]).join();
    assert.deepEqual([1, 2, 4, 6].map(kinds), [
      'isRoot',
      'isChild',
      'isChild,isLeaf',
      'isRoot,isLeaf',
    ]);
  });

  it('cannot be relinked', () => {
    assert.throws(() => at(1).children.pop(), TypeError);
    assert.throws(() => tree.roots.reverse(), TypeError);
    assert.equal(Reflect.set(at(4), 'parent', at(6)), false);
  });
});

describe('toPlain', () => {
  const germany = buildTree(PLACES).nodes.get(2);

  it('writes value and children, with no parent link, so that it can be stringified', () => {
    assert.deepEqual(JSON.parse(JSON.stringify(toPlain(germany))), {
      value: PLACES[2],
      children: [PLACES[0], PLACES[5]].map((value) => ({ value, children: [] })),
    });
  });

  it('takes names for the value, children, parent and depth keys', () => {
    const keys = { valueKey: 'row', childrenKey: 'below', parentKey: 'above', depthKey: 'level' };
    const plain = toPlain(germany, keys);
    assert.deepEqual(Object.keys(plain), ['row', 'level', 'below']);
    assert.deepEqual(plain.below[0], { row: PLACES[0], level: 1, above: plain, below: [] });
  });

  it("inlines the value, whose fields give way to the node's own", () => {
    const plain = toPlain(germany, { valueKey: false, parentKey: 'parent' });
    assert.deepEqual(Object.keys(plain), ['id', 'name', 'children']);
    assert.equal(plain.children[1].parent, plain);
  });

  it('treats __proto__ as a key like any other', () => {
    const [root] = buildTree(JSON.parse('[{"id":1,"__proto__":{"admin":true}}]')).roots;
    const written = (keys) => JSON.stringify(toPlain(root, { valueKey: false, ...keys }));
    assert.equal(written(), '{"id":1,"__proto__":{"admin":true},"children":[]}');
    assert.equal(written({ childrenKey: '__proto__' }), '{"id":1,"__proto__":[]}');
  });

  it('refuses keys that clash, and a value that cannot be inlined', () => {
    assert.throws(() => toPlain(germany, { depthKey: 'value' }), /same/);
    const [root] = buildTree([{ id: 1 }], { value: () => 'text' }).roots;
    assert.throws(() => toPlain(root, { valueKey: false }), /Only an object.*"text"/);
  });
});
