import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describeInstalled } from './installed.js';
import { CHECKOUT, copyOfCheckout, projectWith } from './project.js';

/**
 * npm clones into its cache, and would install every development package there before it builds.
 * With that cache beside a link to the checkout's packages, the clone finds those instead.
 */
function projectFromGit() {
  const manifest = JSON.parse(readFileSync(join(CHECKOUT, 'package.json'), 'utf8'));
  const copy = copyOfCheckout();
  copy.write('package.json', JSON.stringify({ ...manifest, devDependencies: {} }));
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid'];
  copy.run('git', ['init', '--quiet']);
  copy.run('git', ['add', '.']);
  copy.run('git', [...author, 'commit', '--quiet', '--no-gpg-sign', '--no-verify', '-m', 'Copy']);
  symlinkSync(join(CHECKOUT, 'node_modules'), join(copy.path, 'node_modules'), 'junction');
  return projectWith(`git+${pathToFileURL(copy.path)}`, `--cache=${join(copy.path, 'cache')}`);
}

describeInstalled('a git URL', projectFromGit);
