import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { ALL_FAULTS, bush, diagramsIn } from '../export/trees.js';

const CLI = resolve('dist/cli.js');
const ORG = 'id,parent,name\n1,,Company\n2,1,Sales\n3,2,Export desk\n';

describe('rootline show and export', () => {
  let folder;
  const path = (name) => join(folder, name);
  const write = (name, text) => fs.writeFileSync(path(name), text);
  const contents = (name) => fs.readFileSync(path(name), 'utf8');
  const run = (line, options = {}) =>
    spawnSync(process.execPath, [CLI, ...line.split(' ')], {
      cwd: folder,
      encoding: 'utf8',
      ...options,
    });

  function output(line, options?) {
    const { status, stdout, stderr } = run(line, options);
    assert.equal(status, 0, stderr);
    return stdout;
  }

  function assertRefused(line, message, options?) {
    const { status, stdout, stderr } = run(line, options);
    assert.deepEqual([status, stdout], [2, '']);
    assert.match(stderr, message);
    assert.doesNotMatch(stderr, /\n +at /);
  }

  beforeEach(() => {
    folder = fs.mkdtempSync(join(tmpdir(), 'rootline-export-'));
    write('org.csv', ORG);
  });
  afterEach(() => fs.rmSync(folder, { recursive: true }));

  it('show a file or standard input, from a root and to a depth', () => {
    assert.equal(output('show org.csv'), 'Company [1]\n└── Sales [2]\n    └── Export desk [3]\n');
    assert.equal(
      output('show - --root 2 --max-depth 1', { input: ORG }),
      'Sales [2]\n└── … +1 more\n',
    );
    assert.equal(output('show org.csv --root Sales'), output('show org.csv --root 2'));
  });

  it('show JSON with no hierarchy as its own structure', () => {
    assert.equal(output('show -', { input: '{"a":[true]}' }), '{ }\n└── a\n    └── [0]: true\n');
  });

  it('give a broken file in every format, and exit 0', () => {
    for (const format of ['mermaid', 'markdown', 'text', 'outline', 'json', 'nested-json', 'csv']) {
      assert.match(output(`export - --to ${format}`, { input: ALL_FAULTS }), /Under the lost team/);
    }
  });

  it('pass no control character on, except as CSV data', () => {
    const input = 'id,parent,name\n1,,Top\x1b]0;x\x07\x9b\x7f\n2,1,B\n';
    for (const format of ['mermaid', 'markdown', 'text', 'outline', 'json', 'nested-json']) {
      assert.doesNotMatch(output(`export - --to ${format}`, { input }), /[^\P{Cc}\n]/u);
    }
  });

  it('name the cause when they cannot run', () => {
    assertRefused('show absent.csv', /absent.csv.*no such file/);
    assertRefused('show org.csv --root 9', /No node has the id or the label "9"/);
    assertRefused('show org.csv --max-depth 0', /at least 1/);
    assertRefused('export org.csv', /--to must be one of mermaid/);
    assertRefused('export org.csv --to csv --check', /--check needs --update/);
    assertRefused(
      'export org.csv --to csv -o absent/out.csv',
      /out.csv cannot be written: no such file/,
    );
  });

  it('split Markdown at the given limit, and warn of Mermaid that is past it', () => {
    const input = bush(50);
    assert.equal(diagramsIn(output('export - --to markdown', { input })).length, 1);
    assert.ok(diagramsIn(output('export - --to markdown --max-edges 20', { input })).length > 2);
    assert.equal(run('export - --to mermaid --max-edges 49', { input }).stderr, '');
    assert.match(
      run('export - --to mermaid --max-edges 48', { input }).stderr,
      /larger than Mermaid draws/,
    );
  });

  it('refuse a diagram that would not fit in memory, but not a part of it', () => {
    const rows = Array.from({ length: 600_000 }, (_, at) => `${at + 2},1\n`);
    write('wide.csv', `id,parent\n1,\n${rows.join('')}`);
    const small = { env: { ...process.env, NODE_OPTIONS: '--max-old-space-size=100' } };
    for (const flags of ['--to mermaid', '--to markdown', '--update README.md'])
      assertRefused(`export wide.csv ${flags}`, /not enough memory .* 600,001 nodes/, small);
    output('export wide.csv --to mermaid --max-depth 1', small);
  });

  describe('with -o', () => {
    it('write through a link to a file that is not there yet', () => {
      fs.symlinkSync('new.txt', path('link.txt'));
      output('export org.csv -o link.txt');
      assert.equal(contents('new.txt'), output('show org.csv'));
    });

    it('take the format from the name, write through a link, and keep permissions', () => {
      fs.writeFileSync(path('out.json'), 'old', { mode: 0o600 });
      fs.symlinkSync('out.json', path('link.json'));
      output('export org.csv -o link.json');
      assert.equal(JSON.parse(contents('out.json')).length, 3);
      assert.equal(fs.statSync(path('out.json')).mode & 0o777, 0o600);
    });

    it('never overwrite the source, under any name', () => {
      fs.symlinkSync('org.csv', path('soft.csv'));
      fs.linkSync(path('org.csv'), path('hard.csv'));
      for (const name of ['./org.csv', 'soft.csv', 'hard.csv']) {
        assertRefused(`export org.csv -o ${name}`, /is the file being exported/);
        assertRefused(`export org.csv --update ${name}`, /is the file being exported/);
      }
      const source = fs.openSync(path('org.csv'));
      assertRefused('export - -o org.csv', /is the file being exported/, { stdio: [source] });
      fs.closeSync(source);
      assert.equal(contents('org.csv'), ORG);
    });

    it('leave the old file, and no other, after a failure', () => {
      const records = Array.from({ length: 17_000 }, (_, at) => ({
        id: at + 1,
        parent: at,
        [`k${at}`]: 1,
      }));
      write('out.csv', 'old');
      assertRefused('export - -o out.csv', /different fields/, { input: JSON.stringify(records) });
      assert.equal(contents('out.csv'), 'old');
      assert.deepEqual(fs.readdirSync(folder), ['org.csv', 'out.csv']);
    });
  });

  describe('with --update', () => {
    it('add a diagram, find it out of date, and renew only that', () => {
      write('README.md', '# Title\n');
      assert.equal(run('export org.csv --update README.md --check').status, 1);
      output('export org.csv --update README.md');
      const first = `${contents('README.md')}\nMore text\n`;
      write('README.md', first);
      output('export --update README.md --check');

      write('org.csv', ORG.replace('Sales', 'Trade'));
      assert.equal(run('export --update README.md --check').status, 1);
      assert.equal(contents('README.md'), first);
      output('export --update README.md');
      assert.equal(contents('README.md'), first.replace('Sales', 'Trade'));
    });

    it('remember each diagram’s source, root, depth and fields', () => {
      fs.mkdirSync(path('docs'));
      write('odd.csv', 'a,b,c\nx,,One\ny,x,Two\n');
      output('export org.csv --update docs/page.md --root 2 --max-depth 1 --direction LR');
      output('export odd.csv --update docs/page.md --id a --parent b --label c');
      assert.equal(diagramsIn(contents('docs/page.md')).length, 2);
      output('export --update page.md --check', { cwd: path('docs') });
      output('export odd.csv --update docs/page.md --check');
      output('export org.csv --root 2 --update docs/page.md --check');
    });

    it('keep the fields of each subtree of one source apart', () => {
      output('export org.csv --update README.md --root 2 --label id');
      output('export org.csv --update README.md --root 3 --label name');
      output('export org.csv --update README.md --root 3 --check');
      output('export org.csv --update README.md --root 2 --check');
    });

    it('read a source once for all its diagrams, also by an absolute path', () => {
      write('broken.csv', `${ORG}4,99,Lost\n`);
      const marked = (maxDepth) =>
        `<!-- rootline:begin ${JSON.stringify({ source: path('broken.csv'), maxDepth })} -->\n<!-- rootline:end -->\n`;
      write('README.md', marked(1) + marked(2));
      const { status, stderr } = run('export --update README.md');
      assert.deepEqual([status, stderr.match(/finds 1 error/g)?.length], [0, 1]);
    });

    it('refuse - as the Markdown file', () => {
      assertRefused('export org.csv --update -', /needs a file/);
    });

    it('change nothing if any diagram cannot be made', () => {
      output('export org.csv --update README.md --root 3');
      output('export org.csv --update README.md');
      const before = contents('README.md');
      write('org.csv', ORG.replace('3,2', '4,2'));
      assertRefused('export --update README.md', /no longer in the file/);
      assert.equal(contents('README.md'), before);
    });

    it('refuse a file with no diagram, and one that is not UTF-8', () => {
      write('README.md', 'Text');
      assertRefused('export --update README.md --check', /has no diagram/);
      write('README.md', Buffer.from('caf\xe9', 'latin1'));
      assertRefused('export org.csv --update README.md', /not UTF-8/);
    });
  });
});
