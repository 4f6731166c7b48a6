import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));

/** A user's shell has neither this run's TypeScript loader nor the paths that npm and git set. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(NODE_OPTIONS|GIT_.*|npm_(package|lifecycle)_.*|npm_config_local_prefix)$/.test(name),
  ),
);

const folders = [];
process.once('exit', () =>
  folders.forEach((path) => rmSync(path, { recursive: true, force: true })),
);

/** A folder outside the checkout, which is deleted when the tests end. */
class Project {
  readonly path = mkdtempSync(join(tmpdir(), 'rootline-package-'));

  constructor() {
    folders.push(this.path);
  }

  write(name, text) {
    mkdirSync(dirname(join(this.path, name)), { recursive: true });
    writeFileSync(join(this.path, name), text);
    return this;
  }

  /** Gives a command's output, and fails with it unless the command exits with `status`. */
  run(command, args, status = 0) {
    const shell = process.platform === 'win32' && /^np[mx]$/.test(command);
    const result = spawnSync(command, args, { cwd: this.path, env, encoding: 'utf8', shell });
    assert.equal(result.status, status, `${result.error ?? ''}${result.stdout}${result.stderr}`);
    return result.stdout;
  }

  node(...args) {
    return this.run(process.execPath, args);
  }

  /** Compiles strictly, checking the package's declarations too. */
  compile(files, options) {
    const compilerOptions = {
      strict: true,
      target: 'es2022',
      lib: ['es2022'],
      types: [],
      skipDefaultLibCheck: true,
      ...options,
    };
    this.write('tsconfig.json', JSON.stringify({ files, compilerOptions }));
    this.node(join(CHECKOUT, 'node_modules/typescript/bin/tsc'));
  }
}

/** The checkout's files as they are now, less all that is built or installed. */
export function copyOfCheckout() {
  const copy = new Project();
  const left = /^[\\/]?(\.git|\.vscode-test|node_modules|dist|out)$|\.(vsix|tgz)$/;
  cpSync(CHECKOUT, copy.path, {
    recursive: true,
    filter: (path) => !left.test(path.slice(CHECKOUT.length)),
  });
  return copy;
}

let installed;

/** A project with the output of `npm pack` installed. The suites of one process share it. */
export function projectWithPackage() {
  if (installed) return installed;
  const copy = copyOfCheckout();
  symlinkSync(join(CHECKOUT, 'node_modules'), join(copy.path, 'node_modules'), 'junction');
  const packed = join(copy.path, copy.run('npm', ['pack', '--silent']).trim().split('\n').at(-1));
  return (installed = projectWith(packed));
}

export function projectWith(spec, ...flags) {
  const project = new Project().write('package.json', '{ "private": true, "type": "module" }');
  project.run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...flags, spec]);
  return project;
}
