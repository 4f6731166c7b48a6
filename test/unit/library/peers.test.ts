import assert from 'node:assert/strict';
import { stratify } from 'd3-hierarchy';
import fc from 'fast-check';
import fastTreeBuilder from 'fast-tree-builder';
import { buildTree, leaves, toPlain, traverse } from '../../../src/index.js';
import { anyRecords, ids, SEEDED, treeRecords } from './samples.js';

const VALIDATING = { id: 'id', validateTree: true, validateReferences: true };

describe('on generated trees, buildTree', () => {
  it('agrees with d3-hierarchy on orders, leaves, depths and ancestors', () => {
    fc.assert(
      fc.property(treeRecords, (records) => {
        const theirs = stratify().parentId(({ parent }) => parent)(records);
        const { roots, nodes, maxDepth } = buildTree(records);
        for (const [order, each] of [
          ['pre', 'eachBefore'],
          ['post', 'eachAfter'],
          ['level', 'each'],
        ]) {
          const expected = [];
          theirs[each](({ id }) => expected.push(id));
          assert.deepEqual(ids(traverse(roots, order)), expected);
        }
        assert.deepEqual([ids(leaves(roots)), maxDepth], [ids(theirs.leaves()), theirs.height]);
        for (const their of theirs) {
          const our = nodes.get(their.id);
          assert.equal(our.depth, their.depth);
          assert.deepEqual(ids(our.ancestors({ self: true })), ids(their.ancestors()));
        }
      }),
      SEEDED,
    );
  });

  it('gives the objects that fast-tree-builder gives, by parent or by children', () => {
    const keys = { valueKey: 'row', parentKey: false, childrenKey: 'below', depthKey: 'level' };
    fc.assert(
      fc.property(treeRecords, (records) => {
        const childIds = ({ id }) => ids(records.filter(({ parent }) => parent === id)).reverse();
        for (const links of [{ parentId: 'parent' }, { childIds }]) {
          const options = { ...VALIDATING, ...keys, ...links, includeEmptyChildrenArray: true };
          const ours = buildTree(records, links).roots.map((root) => toPlain(root, keys));
          const full = (plain) => ({ ...plain, below: (plain.below ?? []).map(full) });
          assert.deepEqual(ours, fastTreeBuilder(records, options).roots.map(full));
        }
      }),
      SEEDED,
    );
  });

  it('finds a problem exactly when fast-tree-builder throws', () => {
    fc.assert(
      fc.property(anyRecords, fc.nat(4), (given, length) => {
        const records = [{ id: 0 }, ...given.filter(({ id }) => id !== undefined).slice(0, length)];
        const theirs = () => fastTreeBuilder(records, { ...VALIDATING, parentId: 'parent' });
        if (buildTree(records).problems.length > 0) assert.throws(theirs);
        else assert.equal(theirs().nodes.size, records.length);
      }),
      SEEDED,
    );
  });
});
