import { createReadStream, existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { analyze, type Analysis, type AnalysisOptions } from '../analysis/analyze.js';
import { attempt, MAX_BYTES, Refusal, TOO_MANY_BYTES } from '../formats/failure.js';
import { overriding } from '../mapping/choices.js';
import { CONFIG_NAME, settingFor, type ConfigFile } from '../mapping/config.js';
import { choicesOf, type MappingFlags } from './mapping-flags.js';

export const STANDARD_INPUT = '-';

export type Input = Analysis & {
  /** True when `.rootline.json` turns Rootline off for the file. */
  readonly isOff?: boolean;
};

/** Reads and analyses a file, by its `.rootline.json` and the flags on top of that. */
export async function analyzeFile(
  file: string,
  flags: MappingFlags,
  { orStructure }: Pick<AnalysisOptions, 'orStructure'> = {},
): Promise<Input> {
  try {
    const bytes = await readBytes(file);
    if (!bytes) return { error: TOO_MANY_BYTES };
    return attempt(() => {
      const setting = file === STANDARD_INPUT ? undefined : settingFor(configsAbove(resolve(file)));
      const choices = overriding({}, choicesOf(flags));
      if (setting === false && Object.keys(choices).length === 0) {
        return {
          isOff: true,
          error: {
            code: 'no-hierarchy',
            message: `${CONFIG_NAME} turns Rootline off for this file.`,
          },
        };
      }
      return analyze(bytes, { ...overriding(setting || {}, choices), name: file, orStructure });
    });
  } catch (error) {
    return {
      error: { code: 'unreadable', message: `The file cannot be read: ${systemCause(error)}.` },
    };
  }
}

/** What the operating system said, such as "no such file or directory". Other errors are passed on. */
export function systemCause(error: unknown): string {
  const { errno, code } = error as NodeJS.ErrnoException;
  const cause = errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
  if (cause === undefined) throw error;
  return code === 'EISDIR' ? 'it is a folder' : cause;
}

/** Nothing if there are too many. */
async function readBytes(file: string): Promise<Uint8Array | undefined> {
  const stats = file === STANDARD_INPUT ? undefined : statSync(file);
  if (stats?.isFile()) return stats.size > MAX_BYTES ? undefined : readFileSync(file);

  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of (stats
    ? createReadStream(file)
    : process.stdin) as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > MAX_BYTES) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function* configsAbove(file: string): Generator<ConfigFile> {
  for (
    let below = file, folder = dirname(file);
    folder !== below;
    [below, folder] = [folder, dirname(folder)]
  ) {
    const path = join(folder, CONFIG_NAME);
    if (!existsSync(path)) continue;
    const name = relative('.', path);
    yield {
      name,
      text: readConfig(name),
      relativePath: relative(folder, file).replaceAll(sep, '/'),
    };
  }
}

function readConfig(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch (error) {
    throw new Refusal({
      code: 'bad-mapping',
      message: `${path} cannot be read: ${systemCause(error)}.`,
    });
  }
}
