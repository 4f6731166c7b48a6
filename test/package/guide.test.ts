import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT, projectWithPackage } from './project.js';

const GUIDE = readFileSync(join(CHECKOUT, 'docs/library.md'), 'utf8');
const EXAMPLES = Array.from(GUIDE.matchAll(/^```ts\n(.*?)^```$/gms), ([, code]) => code);

/** A statement, whose further lines are indented or close a bracket, and then `// => result`. */
const CLAIM = /^(\w.*(?:\n[ })\]].*)*); \/\/ => (.*)$/gm;

describe('docs/library.md', () => {
  it('has examples that compile against the package, and give the results that they claim', () => {
    const project = projectWithPackage();
    const files = EXAMPLES.map((example, at) => {
      const checked = example.replace(CLAIM, 'check($1, $2);');
      assert.ok(checked !== example && !checked.includes('// =>'), checked);
      project.write(
        `example${at}.ts`,
        `declare const check: (...pair: unknown[]) => void;\n${checked}`,
      );
      return `example${at}.ts`;
    });
    assert.ok(files.length > 0);
    project.compile(files, { module: 'node16' });
    project.write('check.cjs', `globalThis.check = require('node:assert').deepStrictEqual;`);
    for (const file of files) project.node('--require', './check.cjs', file.replace(/ts$/, 'js'));
  });
});
