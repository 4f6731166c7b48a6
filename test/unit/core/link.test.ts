import assert from 'node:assert/strict';
import fc from 'fast-check';
import { childrenOf, compact, contains, forestOf } from '../../../src/core/forest.js';
import { link } from '../../../src/core/link.js';
import { NONE, Verdict } from '../../../src/core/links.js';
import { walk } from '../../../src/core/walk.js';
import { SEEDED } from '../reading.js';

const linksOf = (pairs) => ({
  child: Int32Array.from(pairs, ([child]) => child),
  parent: Int32Array.from(pairs, ([, parent]) => parent),
});

const anyLinks = fc.integer({ min: 1, max: 9 }).chain((size) => {
  const end = fc.integer({ min: NONE, max: size - 1 });
  return fc.tuple(fc.constant(size), fc.array(fc.tuple(end, end), { maxLength: 14 }));
});

/** By brute force: whether some node can reach itself through another. */
function hasLoop(pairs) {
  let edges = pairs.filter(
    ([child, parent]) => child !== NONE && parent !== NONE && child !== parent,
  );
  for (let before = -1; before !== edges.length;) {
    before = edges.length;
    edges = edges.filter(([child]) => edges.some(([, parent]) => parent === child));
  }
  return edges.length > 0;
}

describe('the linker', () => {
  it('gives each link its verdict', () => {
    const pairs = [
      [1, 0],
      [2, NONE],
      [NONE, 0],
      [3, 3],
      [1, 2],
      [1, 0],
      [5, 4],
      [4, 5],
    ];
    assert.deepEqual(
      Array.from(link(6, linksOf(pairs)).verdicts, (verdict) => Verdict[verdict]),
      [
        'Placed',
        'MissingParent',
        'MissingChild',
        'SelfParent',
        'ExtraParent',
        'Repeated',
        'Placed',
        'Cut',
      ],
    );
  });

  it('takes nodes that name themselves as the roots when there is no other', () => {
    const { via, verdicts } = link(
      3,
      linksOf([
        [0, 0],
        [1, 0],
        [2, 2],
      ]),
    );
    assert.deepEqual([...via], [NONE, 1, NONE]);
    assert.deepEqual([...verdicts], [Verdict.OwnRoot, Verdict.Placed, Verdict.OwnRoot]);
  });

  it('finds a loop that only a second parent closes, and leaves its nodes under the root', () => {
    const { loops, parent } = link(
      3,
      linksOf([
        [1, 0],
        [2, 1],
        [1, 2],
      ]),
    );
    assert.deepEqual(loops, [[1, 2]]);
    assert.deepEqual([...parent], [NONE, 0, 1]);
  });

  it('reports real loops, and at least one whenever there is any', () => {
    fc.assert(
      fc.property(anyLinks, ([size, pairs]) => {
        const { loops } = link(size, linksOf(pairs));
        assert.equal(loops.length > 0, hasLoop(pairs));
        for (const loop of loops) {
          assert.equal(loop[0], Math.min(...loop));
          loop.forEach((at, step) =>
            assert.equal(pairs[at][1], pairs[loop[(step + 1) % loop.length]][0]),
          );
        }
      }),
      { ...SEEDED, numRuns: 2000 },
    );
  });

  it('lays out every node once, whatever the links say', () => {
    fc.assert(
      fc.property(anyLinks, ([size, pairs]) => {
        const links = linksOf(pairs);
        const linked = link(size, links);
        const { parent } = linked;
        const forest = forestOf(links, linked);
        const entered = [
          ...walk(childrenOf(forest, NONE), (node) => childrenOf(forest, node)),
        ].filter((step) => !step.leaving);
        assert.deepEqual(
          entered.map(({ node }) => node),
          [...forest.order],
        );
        assert.equal(new Set(forest.order).size, size);
        for (const { node, level } of entered) {
          assert.equal(forest.depth[node], level);
          assert.ok(parent[node] === NONE || contains(forest, parent[node], node));
        }
      }),
      SEEDED,
    );
  });
});

describe('a compact forest', () => {
  it('keeps every depth, on either side of what a byte holds', () => {
    for (const size of [256, 257]) {
      const links = linksOf(Array.from({ length: size - 1 }, (_, at) => [at + 1, at]));
      const { depth } = compact(forestOf(links, link(size, links)));
      assert.deepEqual([depth.at(-1), depth.BYTES_PER_ELEMENT], [size - 1, size > 256 ? 4 : 1]);
    }
  });
});
