import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { analyze } from '../../../src/analysis/analyze.js';
import { Identity } from '../../../src/analysis/identity.js';
import { NONE } from '../../../src/core/links.js';
import { MAX_BYTES, MAX_RECORDS } from '../../../src/formats/failure.js';
import { read, refusal, SEEDED } from '../reading.js';

const SAMPLES = ['media/samples', 'test/fixtures/cases'].flatMap((folder) =>
  readdirSync(folder).map((name) => ({ name, bytes: readFileSync(`${folder}/${name}`) })),
);

const mutation = fc.record({
  at: fc.nat(10_000),
  removed: fc.oneof(fc.nat(3), fc.nat(200)),
  added: fc.array(fc.oneof(fc.constantFrom(...Buffer.from('",;:{}[]\\/\n\r\t 0*')), fc.nat(255)), {
    maxLength: 3,
  }),
});

const MILLION = 1_000_000;
const csv = (count, row) =>
  `id,parent\n${Array.from({ length: count }, (_, at) => row(at)).join('\n')}`;

describe('a damaged file', () => {
  it('gives a whole tree or a refusal, never a crash', () => {
    fc.assert(
      fc.property(
        fc.constantFrom(...SAMPLES),
        fc.array(mutation, { minLength: 1, maxLength: 4 }),
        ({ name, bytes }, mutations) => {
          const damaged = mutations.reduce((file, { at, removed, added }) => {
            const cut = at % (file.length + 1);
            return Buffer.concat([
              file.subarray(0, cut),
              Buffer.from(added),
              file.subarray(cut + removed),
            ]);
          }, bytes);
          const { hierarchy, error } = analyze(damaged, { name, orStructure: true });
          if (error) return assert.match(error.message, /^[A-Z].*\.$/);

          const identity = new Identity(hierarchy);
          const nodes = [...hierarchy.subtree(NONE)];
          assert.equal(new Set(nodes.map((node) => identity.key(node))).size, hierarchy.size);
          for (const node of nodes) assert.equal(identity.resolve(identity.address(node)), node);
          for (const { start, end } of [
            ...hierarchy.problems,
            ...nodes.flatMap((node) => [hierarchy.span(node), ...hierarchy.cells(node)]),
          ]) {
            assert.ok(start >= 0 && start <= end && end <= hierarchy.text.length);
          }
        },
      ),
      { ...SEEDED, numRuns: 3000 },
    );
  });
});

describe('a very large file', () => {
  it('may be a chain of a million records', () => {
    assert.deepEqual(read(csv(MILLION, (at) => `n${at},${at ? `n${at - 1}` : ''}`)).summary, {
      nodes: MILLION,
      roots: 1,
      depth: MILLION,
    });
  });

  it('may be one loop, which gets one short message', () => {
    const { problems } = read(csv(MILLION, (at) => `n${at},n${(at + 1) % MILLION}`));
    assert.equal(problems.size, 1);
    assert.match(problems.get(0).message, /n7 → … 999,992 more → n0\.$/);
  });

  it('may be nested 100,000 deep', () => {
    const depth = 100_000;
    const hierarchy = read(`${'{"children":['.repeat(depth)}${'],"name":"x"}'.repeat(depth)}`);
    assert.equal(hierarchy.summary.depth, depth);
    assert.ok(hierarchy.subtree(NONE).every((node) => hierarchy.label(node) === 'x'));
    assert.equal(
      read('['.repeat(depth) + ']'.repeat(depth), { orStructure: true }).summary.depth,
      depth,
    );
  });

  it('is refused past the limits, by name', () => {
    assert.match(refusal(new Uint8Array(MAX_BYTES + 1)).message, /256 MB/);
    assert.match(
      refusal(`id,parent\n${'a,\n'.repeat(MAX_RECORDS + 1)}`).message,
      /5,000,000 records/,
    );
    assert.equal(refusal(`[${'{},'.repeat(MAX_RECORDS + 1)}]`).code, 'too-large');
  });
});
