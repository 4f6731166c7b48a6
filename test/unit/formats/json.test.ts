import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parseJson } from '../../../src/formats/json/parser.js';
import { Kind } from '../../../src/formats/json/tape.js';
import { problemsOf, read, refusal, SEEDED, sketch } from '../reading.js';

function rebuild(document, value) {
  const { tape, text } = document;
  if (!tape.isContainer(value)) return JSON.parse(text.slice(tape.start(value), tape.end(value)));
  const entries = tape
    .items(value)
    .map((item) => [tape.keys[tape.key(item)], rebuild(document, item)]);
  return tape.kind(value) === Kind.Array
    ? entries.map(([, item]) => item)
    : Object.fromEntries(entries);
}

const records = ['{"id": "a"}', '{"id": "b", "parent": "a"}', '{"id": "c", "parent": "b"}'];

describe('the JSON reader', () => {
  it('reads the values that JSON.parse reads', () => {
    fc.assert(
      fc.property(
        fc.jsonValue({ stringUnit: 'binary' }),
        fc.constantFrom(0, 2, '\t'),
        (value, indent) => {
          const text = JSON.stringify(value, null, indent);
          const document = parseJson(text);
          assert.deepEqual(document.flaws, []);
          assert.deepEqual(rebuild(document, document.root), JSON.parse(text));
        },
      ),
      { ...SEEDED, numRuns: 500 },
    );
  });

  it('gives the cells of a record as JSON.parse does', () => {
    fc.assert(
      fc.property(fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 2 })), (extra) => {
        const record = JSON.parse(JSON.stringify({ ...extra, id: 'x', parent: null }));
        const cells = read([record], { records: '', id: 'id', parent: 'parent' }).cells(0);
        const entries = cells.map(({ field, type, value }) => [
          field,
          type === 'string' ? value : JSON.parse(value),
        ]);
        assert.deepEqual(Object.fromEntries(entries), record);
      }),
      SEEDED,
    );
  });

  it('finds a fault in every text that is cut short', () => {
    const text = `[${records.join(',\n')}]`;
    for (let length = 1; length < text.length; length++) {
      assert.notEqual(parseJson(text.slice(0, length)).flaws.length, 0, text.slice(0, length));
    }
  });

  it('takes comments, trailing commas and NaN', () => {
    const hierarchy = read(
      '// tree\n[{"id": 1, /* top */ "parent": NaN,}, {"id": 2, "parent": 1},]',
    );
    assert.deepEqual([sketch(hierarchy), problemsOf(hierarchy)], ['1(2)', []]);
  });

  for (const [fault, text, place, message] of [
    [
      'a missing comma',
      `[${records[0]}\n${records[1]},\n${records[2]}]`,
      '2:1',
      'Expected "," before "{".',
    ],
    [
      'a missing brace',
      `[{"id": "a",\n${records[1]},\n${records[2]}]`,
      '2:1',
      'Expected "}" before the next object.',
    ],
    [
      'an unclosed string',
      `[{"id": "a", "x": "y},\n${records[1]},\n${records[2]}]`,
      '1:19',
      'This string is never closed.',
    ],
    [
      'a bare word',
      `[{"id": "a", "x": None},\n${records[1]},\n${records[2]}]`,
      '1:19',
      'Expected a value, not "None".',
    ],
    [
      'an early end',
      `[\n${records.join(',\n')}\n`,
      '4:27',
      'The text ends too soon: the "[" on line 1 is never closed.',
    ],
    [
      'a broken JSON line',
      `{"id": "a"\n${records[1]}\n${records[2]}\n`,
      '2:1',
      'Expected "," before "{".',
    ],
  ]) {
    it(`reports ${fault} once, and keeps every record`, () => {
      const hierarchy = read(text);
      assert.deepEqual(
        problemsOf(hierarchy).map((problem) => problem.split(' ', 2).join(' ')),
        [`${place} syntax`],
      );
      assert.equal(hierarchy.problems.get(0).message, message);
      assert.equal(sketch(hierarchy), 'a(b(c))');
    });
  }

  it('names the cause and the place when broken text has no tree', () => {
    const { code, message, position } = refusal('{"a": 1,\n "b" 2}');
    assert.deepEqual([code, position], ['unreadable', { line: 2, column: 6 }]);
    assert.equal(message, 'Line 2, column 6: Expected ":" after the key, not "2".');
  });

  it('matches an escaped id with a plain one', () => {
    assert.equal(sketch(read('[{"id":"\\u00e9\\/"},{"id":"b","parent":"é/"}]')), 'é/(b)');
  });
});
