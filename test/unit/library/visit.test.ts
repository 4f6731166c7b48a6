import assert from 'node:assert/strict';
import { count, EditableNode, fold, leaves, on, values, visit } from '../../../src/index.js';
import {
  Binary,
  Family,
  family,
  Grandmother,
  letters,
  Mother,
  node,
  Person,
  spell,
} from './samples.js';

describe('visit', () => {
  it('gives a function each node with its level, and returns what it returned', () => {
    const seen = visit(letters().children[0], ({ value }, { level }) => value + level);
    assert.deepEqual(seen, ['B0', 'A1', 'D1', 'C2', 'E2']);
  });

  it('gives the right levels in every order', () => {
    for (const order of ['pre', 'in', 'post', 'level']) {
      const right = visit(letters(), { order, visit: ({ depth }, { level }) => depth === level });
      assert.deepEqual(right, Array(10).fill(true));
    }
  });

  it("calls an object's hooks, and does not pile up results when run twice", () => {
    const visitor = {
      before() {
        this.text = '[';
      },
      visit({ value }) {
        this.text += `${value}(`;
        return value;
      },
      leave() {
        this.text += ')';
      },
      after() {
        this.text += ']';
      },
    };
    for (let run = 0; run < 2; run++) {
      assert.deepEqual(visit(node('a', node('b'), node('c')), visitor), ['a', 'b', 'c']);
      assert.equal(visitor.text, '[a(b()c())]');
    }
  });

  it("dispatches on a node's type, then its supertypes, then the fallback", () => {
    const handlers = [on(Person, () => 'p'), on(Mother, () => 'M')];
    assert.equal(visit(family(), { handlers, visit: () => '?' }).join(''), '?pMppppMpppp');
    assert.equal(visit(family(), { handlers }).length, 11);
  });

  it('throws for a type with no handler in strict mode', () => {
    const handlers = [on(Person, () => 1)];
    assert.throws(() => visit(family(), { handlers, strict: true }), /no handler for .* Family/);
    assert.equal(visit(family().elders, { handlers, strict: true }).length, 11);
  });

  it('tells apart types that have the same name, as they may after minification', () => {
    const [A, B] = [0, 1].map(() => class t extends EditableNode {});
    const handlers = [on(A, () => 'a'), on(B, () => 'b')];
    assert.deepEqual(visit(new B().add(new A()), { handlers }), ['b', 'a']);
  });

  it('skips what is left of a subtree', () => {
    const skipping = (order) =>
      visit(letters(), {
        order,
        visit: ({ value }, { skip }) => ('BG'.includes(value) && skip(), value),
      }).join('');
    const spelt = ['pre', 'level', 'in', 'post'].map(skipping);
    assert.deepEqual(spelt, ['FBHGIJ', 'FBHGIJ', 'ABFGHIJ', 'ACEDBGIJHF']);
  });

  it('stops, and still calls the after hook', () => {
    let ended = false;
    const seen = visit(letters(), {
      visit: ({ value }, { stop }) => (value === 'D' && stop(), value),
      after: () => (ended = true),
    });
    assert.deepEqual([seen.join(''), ended], ['FBAD', true]);
  });

  it('refuses a leave hook in level order', () => {
    assert.throws(() => visit(letters(), { order: 'level', leave() {} }), /"leave"/);
  });
});

describe('fold', () => {
  it("works from the leaves up, so it can be the caller's serializer", () => {
    const text = fold(letters(), ({ value }, { children }) =>
      children.length > 0 ? `${value}(${children.join(', ')})` : value,
    );
    assert.equal(text, 'F(B(A, D(C, E)), H(G, I, J))');
  });

  it("gives the children's results by group, empty groups included", () => {
    const top = new Binary({ right: [node(1), node(2)], children: [node(3)] });
    const below = fold(top, (at, results) => (at === top ? results : at.value));
    assert.deepEqual(below, { children: [1, 2, 3], groups: { left: [], right: [1, 2] } });
  });

  it('dispatches on types, and needs a result for every node', () => {
    const handlers = [
      on(Person, () => 0),
      on(Mother, (_, { groups }) => groups.girls.length),
      on(Grandmother, (_, { children }) => children.join('+')),
    ];
    assert.equal(fold(family().elders[0], { handlers }), '2+2');
    assert.throws(() => fold(family(), { handlers }), /no handler/);
  });
});

describe('the ready-made visitors', () => {
  it('count nodes, and let a type count as 0', () => {
    assert.equal(count(family()), 12);
    assert.equal(
      count(family(), (member) => (member instanceof Family ? 0 : 1)),
      11,
    );
  });

  it('list leaves and values', () => {
    assert.equal(spell(leaves(letters())), 'ACEGIJ');
    assert.equal(values(letters()).join(''), 'FBADCEHGIJ');
    assert.equal(values(letters(), 'in').join(''), 'ABCDEFGHIJ');
  });
});
