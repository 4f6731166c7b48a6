import { existsSync } from 'node:fs';
import { build } from 'esbuild';

const node = { platform: 'node', target: 'node20', mainFields: ['module', 'main'] };

const bundles = [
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

await Promise.all(
  bundles
    .filter(({ entry }) => existsSync(entry))
    .map(({ entry, ...options }) =>
      build({ entryPoints: [entry], bundle: true, logLevel: 'warning', ...options }),
    ),
);
