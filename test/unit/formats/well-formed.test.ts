import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parseForgivingly, parseJson } from '../../../src/formats/json/parser.js';
import { RecordPattern } from '../../../src/formats/json/record-pattern.js';
import { Tape } from '../../../src/formats/json/tape.js';
import { readWellFormed } from '../../../src/formats/json/well-formed.js';
import { SEEDED } from '../reading.js';

function plain({ tape, root, format, flaws }) {
  const values = Array.from({ length: tape.size }, (_, value) => [
    tape.kind(value),
    tape.keys[tape.key(value)],
    tape.keyStart(value),
    tape.isContainer(value) ? tape.next(value) : tape.start(value),
    tape.end(value),
  ]);
  return { values, root, format, flaws };
}

const plainValue = fc.constantFrom(
  '',
  'x',
  'a, b}',
  '"',
  '\\',
  0,
  -1.5,
  1e21,
  70,
  true,
  false,
  null,
);
const key = fc.constantFrom('a', 'ab', 'b', '', 'a"', 'a\\', '\n', 'é');
/** Enough records with the same keys for a pattern to be made of one. */
const alike = fc
  .uniqueArray(fc.oneof(key, fc.constantFrom('(.*', '{', '$&')), { minLength: 1, maxLength: 3 })
  .map((keys) => fc.record(Object.fromEntries(keys.map((each) => [each, plainValue]))))
  .chain((record) => fc.array(record, { minLength: 20, maxLength: 24 }));
const container = fc.oneof(
  alike,
  fc.array(fc.jsonValue({ maxDepth: 2 })),
  fc.array(fc.dictionary(key, fc.jsonValue({ maxDepth: 1 }))),
);
const texts = fc
  .tuple(fc.array(container, { minLength: 1, maxLength: 2 }), fc.constantFrom('', ' ', '\t'))
  .map(([tops, indent]) => tops.map((top) => JSON.stringify(top, null, indent)).join('\r\n'));

describe('the quick reader of well-formed JSON', () => {
  it('reads what the forgiving parser reads', () => {
    const property = fc.property(texts, (text) => {
      assert.ok(readWellFormed(text, new Tape(0)));
      assert.deepEqual(plain(parseJson(text)), plain(parseForgivingly(text)));
    });
    fc.assert(property, SEEDED);
  });

  it('makes a pattern that reads records written alike, and no others', () => {
    const records = [
      '{"a": 1, "b": "x"}',
      '{"a": "y,", "b": null}',
      '{"a": 1,"b": 2}',
      '{"a": [], "b": 2}',
    ];
    const text = `[${records.join()}]`;
    const pattern = RecordPattern.of(text, parseJson(text).tape, 2);
    assert.deepEqual(
      records.map((record) => pattern.read(text.indexOf(record), -1, 0) > 0),
      [true, true, false, false],
    );
  });

  it('reads records that are as wide and as long as a pattern allows, and wider', () => {
    for (const [width, length] of [
      [200, 1],
      [200, 90],
      [201, 1],
      [1, 19_000],
    ]) {
      const keys = Array.from({ length: width }, (_, at) => `${at}k`.padEnd(length, '.'));
      const record = (value) => Object.fromEntries(keys.map((each) => [each, value]));
      const text = JSON.stringify([...Array(20).fill(record(1.5)), record('é'.repeat(2000))]);
      assert.deepEqual(plain(parseJson(text)), plain(parseForgivingly(text)));
    }
  });

  it('lets no fault through', () => {
    const marks = fc.constantFrom('', ...'{}[],:"\\-.0e \n\u0001x');
    const property = fc.property(texts, fc.nat(), fc.nat(1), marks, (text, place, cut, mark) => {
      const at = place % text.length;
      const damaged = text.slice(0, at) + mark + text.slice(at + cut);
      assert.deepEqual(plain(parseJson(damaged)), plain(parseForgivingly(damaged)));
    });
    fc.assert(property, { ...SEEDED, numRuns: 1000 });
  });
});
