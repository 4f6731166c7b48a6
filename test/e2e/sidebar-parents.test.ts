import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { whileBusy } from '../vscode/busy.js';
import { eventually } from '../vscode/index.js';
import { sharedVSCode } from '../vscode/shared.js';
import { TreeTimers } from '../vscode/tree-timers.js';

const SAMPLE = readFileSync('media/samples/org-chart.csv', 'utf8');
const FILES = { 'org-chart.csv': SAMPLE };
/** Long enough for an analysis to end, and its refresh to overtake the view's first draw. */
const LATE_MS = 1500;

/** Each row as `label < parent`, worked out from the file without Rootline. */
function parentsInSample() {
  const [, ...records] = SAMPLE.trim()
    .split('\n')
    .map((line) => line.split(','));
  const names = new Map(records.map(([id, , name]) => [id, name]));
  const parentOf = ([id, parent]) =>
    id === 'logistics' ? 'Cycle' : parent && (names.get(parent) ?? `Missing parent: ${parent}`);
  return [
    ...records.map((record) => `${record[2]} < ${parentOf(record)}`),
    'Missing parent: finanse < ',
    'Cycle < ',
  ].sort();
}

function parentsOnScreen(rows) {
  const above = [''];
  return rows.map(({ label, level }) => `${(above[level] = label)} < ${above[level - 1]}`).sort();
}

describe('Every row of the sidebar stands under its parent', () => {
  const expected = parentsInSample();
  let code;
  let timers;
  /** The rows that have been seen in a wrong place, if only for a moment. */
  let misplaced;

  /** VS Code must have drawn, and have no further draw under way that could undo it. */
  const endsRight = () =>
    eventually(async () => {
      assert.ok((await code.sidebar.treeRows.count()) > 0, 'The Explorer may still be showing.');
      const before = await timers.count();
      const shown = parentsOnScreen(await code.sidebar.rows());
      for (const row of shown) if (!expected.includes(row)) misplaced.add(row);
      assert.deepEqual(shown, expected);
      assert.ok(before.fired > 0 && before.pending === 0);
      assert.deepEqual(await timers.count(), before);
    });

  async function isAlwaysRight() {
    await endsRight();
    assert.deepEqual([...misplaced], []);
  }

  before(async () => {
    code = await sharedVSCode(FILES);
    timers = await TreeTimers.watch(code.page, { first: LATE_MS });
  });
  after(() => timers?.stop());
  beforeEach(() => (misplaced = new Set()));
  afterEach(async () => {
    await timers.delay({});
    await code.reset();
  });

  it('after a draw in which VS Code has lost rows', async () => {
    await code.sidebar.open();
    await eventually(async () => assert.match(await code.sidebar.welcome(), /Open a CSV/));
    await timers.delay({ between: 150 });
    await code.openFile('org-chart.csv');
    await endsRight();
    assert.ok(misplaced.size > 0, 'The first draw was meant to go wrong.');
  });

  it('after a change to explorer.decorations', async () => {
    await code.openFile('org-chart.csv');
    await code.sidebar.open();
    await endsRight();
    for (const value of [false, undefined]) {
      await timers.delay({});
      await code.setSetting('explorer.decorations.badges', value);
      await endsRight();
    }
  });

  it('at the start of `npm start`, beside the file, its graph and its problems', async () => {
    await code.openWorkspace(FILES);
    // Installed, it would run in every window.
    await code.evaluate(
      (vscode, source) => {
        const demo = {};
        new Function('require', 'exports', source)(() => vscode, demo);
        return demo.activate();
      },
      readFileSync('scripts/demo-extension/main.cjs', 'utf8'),
    );
    await (await code.webview()).getByText('30 nodes', { exact: true }).waitFor();
    await isAlwaysRight();
    await eventually(async () => assert.equal((await code.problems.rows()).length, 2));
    assert.deepEqual(await code.editor.tabs(), ['org-chart.csv', 'Graph: org-chart.csv']);
  });

  it('with every core busy, and the view opened just as the analysis ends', async () => {
    await code.openWorkspace(FILES);
    await timers.delay({});
    await whileBusy(code.page, async () => {
      await code.evaluate(
        async ({ commands, languages, Uri, window }, path) => {
          const analysed = new Promise((resolve) => languages.onDidChangeDiagnostics(resolve));
          void window.showTextDocument(Uri.file(path));
          await analysed;
          await commands.executeCommand('rootline.tree.focus');
        },
        resolve(code.folder, 'org-chart.csv'),
      );
      await isAlwaysRight();
    });
  });

  it('after Find Node, with the view never opened', async () => {
    await code.openWorkspace(FILES);
    await code.openFile('org-chart.csv');
    await code.runCommand('Rootline: Find Node…');
    await code.quickInput.answer('Security');
    await isAlwaysRight();
    await eventually(async () =>
      assert.equal((await code.sidebar.rows()).find((row) => row.selected)?.label, 'Security'),
    );
    await isAlwaysRight();
  });
});
