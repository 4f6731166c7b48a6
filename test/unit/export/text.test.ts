import assert from 'node:assert/strict';
import { ALL_FAULTS, SYNTAX_TREE, bush, chain, exported, read, table } from './trees.js';

const named = (...names) =>
  read(
    table(
      names.length,
      (at) => (at ? 0 : -1),
      (at) => names[at],
    ),
  );

describe('the text tree', () => {
  it('shows every record of a broken file, and marks the faults', () => {
    assert.equal(
      exported(read(ALL_FAULTS), 'text'),
      `Company [1]
├── Sales [2]
│   └── Shared desk [8]
├── Sales again [2]  ⚠ duplicate-id
└── ↪ Shared desk [8] (extra parent)
Own parent [7]  ⚠ self-parent
└── ↪ Own parent [7] (own parent)
Missing parent: 99
└── Lost team [3]  ⚠ missing-parent
    └── Under the lost team [4]
Cycle
└── Loop A [5]  ⚠ cycle
    └── Loop B [6]
        └── ↪ Loop A [5] (cycle)
`,
    );
  });

  it('counts levels from the chosen root, and says what is left out', () => {
    assert.equal(
      exported(read(bush(15, 2)), 'text', { root: 1, maxDepth: 2 }),
      'Item 1 [k1]\n├── Item 3 [k3]\n│   └── … +2 more\n└── Item 4 [k4]\n    └── … +2 more\n',
    );
  });

  it('does not count a placeholder as a level', () => {
    assert.match(
      exported(read(ALL_FAULTS), 'text', { maxDepth: 1 }),
      /└── Lost team.*\n {4}└── … \+1 more/,
    );
  });

  it('names the group of a child', () => {
    assert.match(exported(read(SYNTAX_TREE), 'text'), /├── left: Number\n/);
  });

  it('keeps a record on one line, and passes on no control character', () => {
    const text = exported(named('a\r\nb', '\x1b[2Jx\x07\x9b'), 'text');
    assert.equal(text, 'a↵b [k0]\n└── ␛[2Jx␇\ufffd [k1]\n');
  });

  it('gives deep levels as numbers, so that a chain is not quadratic', () => {
    for (const format of ['text', 'outline']) {
      const last = exported(read(chain(20_000)), format)
        .trimEnd()
        .split('\n')
        .at(-1);
      assert.match(last, /^ {1,130}(- )?\(level 20,000\) Item 19999/);
    }
  });
});

describe('the outline', () => {
  it('is a nested list in which labels stay text', () => {
    assert.equal(
      exported(named('1. *Top*', '[a](b) <i>', '- snake_case', 'two\nlines', '# R&D'), 'outline'),
      '- 1\\. \\*Top\\*\n  - \\[a\\](b) \\<i\\>\n  - \\- snake_case\n  - two<br>lines\n  - \\# R\\&D\n',
    );
  });
});
