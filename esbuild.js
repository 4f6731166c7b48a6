import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { writeNotices } from './scripts/notices.js';

const node = { platform: 'node', target: 'node20', mainFields: ['module', 'main'] };
const library = { platform: 'browser', target: 'es2022', mainFields: ['module', 'main'] };

const bundles = [
  // The file readers stay in a module of their own, which a bundler drops unless `readTree` is used.
  {
    ...library,
    entry: 'src/index.ts',
    outfile: 'dist/index.js',
    format: 'esm',
    external: ['*/analyze.js'],
  },
  { ...library, entry: 'src/analysis/analyze.ts', outfile: 'dist/analyze.js', format: 'esm' },
  { ...library, entry: 'src/index.ts', outfile: 'dist/index.cjs', format: 'cjs' },
  {
    ...node,
    entry: 'src/cli/main.ts',
    outfile: 'dist/cli.js',
    format: 'esm',
    banner: {
      js: "import { createRequire } from 'node:module';\nconst require = createRequire(import.meta.url);",
    },
  },
  {
    ...node,
    entry: 'src/extension/activate.ts',
    outfile: 'dist/extension.cjs',
    external: ['vscode'],
    minify: true,
  },
  { ...node, entry: 'src/extension/files/worker.ts', outfile: 'dist/worker.cjs', minify: true },
  { entry: 'webview/main.ts', outfile: 'dist/webview.js', target: 'es2022', minify: true },
];

const results = await Promise.all(
  bundles
    .filter(({ entry }) => existsSync(entry))
    .map(({ entry, ...options }) =>
      build({
        entryPoints: [entry],
        bundle: true,
        metafile: true,
        logLevel: 'warning',
        ...options,
      }),
    ),
);
writeNotices(results.map(({ metafile }) => metafile));

if (process.argv.includes('--declarations')) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.declarations.json'], { stdio: 'inherit' });
  // Both entries share one set, so a class is the same type whether it is imported or required.
  // The set is marked as CommonJS, which either can refer to.
  writeFileSync('dist/types/package.json', '{ "type": "commonjs" }\n');
  for (const entry of ['dist/index.d.ts', 'dist/index.d.cts']) {
    writeFileSync(entry, "export * from './types/index.js';\n");
  }
}
