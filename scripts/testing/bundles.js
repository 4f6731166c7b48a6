import { readFileSync, rmSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../run.js';

/** A module finds its fixtures from where it is written, and not from where its bundle is. */
const ownPlaces = {
  name: 'own-places',
  setup({ onLoad }) {
    onLoad({ filter: /[\\/](test|scripts)[\\/].*\.[jt]s$/ }, ({ path }) => {
      const meta = JSON.stringify({ url: pathToFileURL(path), dirname: dirname(path) });
      const contents = readFileSync(path, 'utf8').replaceAll('import.meta', `(${meta})`);
      return { contents, loader: 'default' };
    });
  },
};

/** For Node itself. These load and run sooner than they do through a TypeScript loader. */
export const AS_MODULES = {
  extension: '.js',
  format: 'esm',
  splitting: true,
  packages: 'external',
  sourcemap: true,
  plugins: [ownPlaces],
};

/** For VS Code's extension host. */
export const AS_COMMONJS = {
  extension: '.cjs',
  mainFields: ['module', 'main'],
  external: ['vscode', 'mocha'],
};

/** Bundles some files of test/STAGE into out/STAGE, and gives the path of each. */
export async function bundleSuites(stage, files, { extension, ...options }) {
  const { build } = await import('esbuild');
  const [outbase, outdir] = ['test', 'out'].map((folder) => join(ROOT, folder, stage));
  rmSync(outdir, { recursive: true, force: true });
  await build({
    entryPoints: files,
    outbase,
    outdir,
    outExtension: { '.js': extension },
    bundle: true,
    platform: 'node',
    ignoreAnnotations: true,
    logLevel: 'warning',
    ...options,
  });
  return files.map((file) => join(outdir, relative(outbase, file).replace(/\.ts$/, extension)));
}
