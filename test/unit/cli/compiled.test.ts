import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { usingFolders } from './folders.js';
import { CLI } from './running.js';

const built = (name) => readFileSync(join(CLI, '..', name));
const CACHE = readdirSync(join(CLI, '..')).find((name) => name.endsWith('.cache'));

describe("the command's compiled form", () => {
  const folderOf = usingFolders();
  const program = built('program.cjs').toString();
  /** V8 knows a source by its length alone, so this shows which of the two is run. */
  const reworded = { 'program.cjs': program.replaceAll('no problems', 'NO PROBLEMS') };

  /** Checks a small file with a copy of the command that has these files beside it. */
  function reportWith(files) {
    const { cwd } = folderOf({
      'cli.mjs': built('cli.js'),
      'a.csv': 'id,parent\na,\nb,a\n',
      ...files,
    });
    return spawnSync(process.execPath, ['cli.mjs', 'check', 'a.csv'], { cwd, encoding: 'utf8' })
      .stdout;
  }

  it('is what runs, on the Node that built it', () => {
    assert.match(reportWith({ ...reworded, [CACHE]: built(CACHE) }), /2 nodes.*no problems/);
  });

  it('is done without, where it is absent or cut short', () => {
    for (const cache of [{}, { [CACHE]: built(CACHE).subarray(0, 5000) }])
      assert.match(reportWith({ ...reworded, ...cache }), /2 nodes.*NO PROBLEMS/);
  });
});
