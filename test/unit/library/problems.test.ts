import assert from 'node:assert/strict';
import fc from 'fast-check';
import { buildTree, TreeError } from '../../../src/index.js';
import { anyRecords, ids, SEEDED } from './samples.js';

/** Records from `id:parent` pairs. */
const records = (text) =>
  text.split(' ').map((pair) => {
    const [id, parent] = pair.split(':');
    return { id: id || undefined, parent };
  });
const listed = ({ problems }) =>
  problems.map((p) => `${p.index} ${p.severity} ${p.code}: ${p.message}`);
const BROKEN = records('top lost:gone under:lost a:b b:a off:a me:me top:lost :top');

describe('the problems of buildTree', () => {
  it('are all returned, in input order', () => {
    assert.deepEqual(listed(buildTree(BROKEN)), [
      '1 error missing-parent: Parent "gone" of "lost" is not the id of any record.',
      '3 error cycle: The parents form a cycle: "a" → "b" → "a".',
      '6 error self-parent: Record "me" is its own parent.',
      '7 error duplicate-id: Id "top" at index 7 is already used at index 0.',
      '8 warning missing-id: The record at index 8 has no id.',
    ]);
  });

  it('name the record, the reference and the other records involved', () => {
    const [orphan, cycle, , duplicate] = buildTree(BROKEN).problems;
    assert.deepEqual([orphan.record, orphan.id, orphan.reference], [BROKEN[1], 'lost', 'gone']);
    assert.deepEqual([cycle.related, duplicate.related], [[3, 4], [0]]);
  });

  it('leave every record in the tree, with what no root reaches kept apart', () => {
    const tree = buildTree(BROKEN);
    assert.deepEqual([ids(tree.roots), ids(tree.detached)], [['top'], ['lost', 'a', 'me']]);
    assert.equal(ids(tree).join(), 'top,,lost,under,top,a,b,off,me');
    assert.equal(tree.nodes.get('top'), tree.roots[0]);
    assert.equal(tree.nodes.size, 7);
    const [lost] = tree.detached;
    assert.deepEqual([lost.isRoot, lost.parent, lost.nextSibling.id], [false, undefined, 'a']);
  });

  it('cover lists of child ids', () => {
    const lists = { r: ['a', 'gone', 'a'], s: ['a'], a: [], x: ['y'], y: ['x'] };
    const tree = buildTree(Object.entries(lists), { id: 0, childIds: 1 });
    assert.deepEqual(listed(tree), [
      '0 error missing-child: Child "gone" of "r" is not the id of any record.',
      '0 warning repeated-link: Child "a" of "r" is listed more than once.',
      '1 info multiple-parents: Child "a" of "s" has an earlier parent.',
      '3 error cycle: The parents form a cycle: "y" → "x" → "y".',
    ]);
    assert.equal(tree.nodes.get('a').parent.id, 'r');
  });

  it('leave out a record that names itself when there is no other root', () => {
    const tree = buildTree(records('a:a b:a'));
    assert.deepEqual([ids(tree.roots), tree.problems], [['a'], []]);
  });

  it('show the difference between a number and text', () => {
    assert.match(buildTree([{ id: 1 }, { id: 2, parent: '1' }]).problems[0].message, /"1" of 2 /);
  });

  it('are worded for any id and any record, at a bounded length', () => {
    const odd = [Symbol('s'), Object.create(null), 5n, 'x'.repeat(1e4)];
    const { problems } = buildTree([null, 7, ...odd.map((parent, id) => ({ id, parent }))]);
    assert.equal(problems.length, 6);
    assert.ok(problems.every(({ message }) => message.length < 150));
    const loop = Array.from({ length: 500 }, (_, id) => ({ id, parent: (id + 1) % 500 }));
    assert.match(buildTree(loop).problems[0].message, /: 0 → 1 .* 9 → \(490 more\) → 0\.$/);
  });

  it('are passed to a callback', () => {
    const seen = [];
    const { problems } = buildTree(BROKEN, { onProblem: (problem) => seen.push(problem) });
    assert.deepEqual([seen.length, seen], [5, problems]);
  });

  it('are thrown together, as a typed error, in strict mode', () => {
    assert.throws(
      () => buildTree(BROKEN, { strict: true }),
      (error) =>
        error instanceof TreeError &&
        error.problems.length === 5 &&
        /"gone".* 5 problems/.test(error.message),
    );
    assert.equal(buildTree(records('a b:a'), { strict: true }).nodes.size, 2);
  });

  it('include a root that is not among the ids that may be roots', () => {
    const tree = buildTree(records('a b c:b'), { rootIds: ['a'] });
    assert.deepEqual([ids(tree.roots), ids(tree.detached)], [['a'], ['b']]);
    assert.deepEqual(listed(tree), [
      '1 error missing-parent: No parent is given for "b", which may not be a root.',
    ]);
  });

  it('still name an orphan that is made a root', () => {
    const tree = buildTree(records('x:gone a y:x'), { orphans: 'root' });
    assert.deepEqual([ids(tree.roots), tree.detached, tree.problems.length], [['x', 'a'], [], 1]);
    assert.equal(tree.maxDepth, 1);
  });

  it('still name an orphan that is dropped, with its subtree', () => {
    const tree = buildTree(records('x:gone a y:x'), { orphans: 'drop' });
    assert.deepEqual([ids(tree), tree.nodes.size, tree.problems.length], [['a'], 1, 1]);
    assert.deepEqual([tree.nodes.get('y'), tree.maxDepth], [undefined, 0]);
  });

  it('never lose a record, and explain each one that is not under the parent it names', () => {
    fc.assert(
      fc.property(anyRecords, (given) => {
        const tree = buildTree(given);
        const all = [...tree];
        assert.deepEqual(
          all.map(({ value }) => given.indexOf(value)).sort((a, b) => a - b),
          [...given.keys()],
        );
        for (const { value, parent, isRoot } of all) {
          if (parent) assert.equal(parent, tree.nodes.get(value.parent));
          else if (isRoot) assert.ok([null, undefined, value.id].includes(value.parent));
          else assert.ok(tree.problems.some(({ record }) => record === value));
        }
      }),
      SEEDED,
    );
  });
});
