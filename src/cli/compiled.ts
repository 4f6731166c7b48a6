import type * as Fs from 'node:fs';
import { createRequire } from 'node:module';
import { Script } from 'node:vm';
import type * as Program from './program.js';

// An `import` of this module would load all that it offers, used or not.
const { existsSync, readFileSync, writeFileSync } = createRequire(import.meta.url)(
  'node:fs',
) as typeof Fs;

export interface Loaded extends Pick<typeof Program, 'rootline'> {
  /** Keeps all that has been compiled so far, for later runs to start from. */
  readonly save: () => void;
}

type Wrapped = (module: object, require: NodeJS.Require, folder: string) => void;

/**
 * Loads the bundle of `program.ts` from a folder. Compiling it takes longer than checking a small
 * file, so the build leaves V8's compiled form beside it. Any other Node finds none, and compiles.
 */
export function loadProgram(folder: string): Loaded {
  const filename = `${folder}/program.cjs`;
  const cache = `${folder}/program-${process.version}-${process.platform}-${process.arch}.cache`;
  const script = new Script(
    `(module, require, __dirname) => {${readFileSync(filename, 'utf8')}\n}`,
    {
      filename: 'program.cjs',
      cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
    },
  );
  const module = { exports: {} as typeof Program };
  (script.runInThisContext() as Wrapped)(module, createRequire(filename), folder);
  return {
    rootline: module.exports.rootline,
    save: () => writeFileSync(cache, script.createCachedData()),
  };
}
