import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { ExportError } from '../export/export-error.js';
import { MAX_BYTES, TOO_MANY_BYTES } from '../formats/failure.js';
import { quote } from '../wording/quote.js';
import { systemCause } from './system-cause.js';

/** A file's bytes as Git has them at a revision. */
export function bytesAt(file: string, revision: string): Uint8Array {
  const path = realpathSync(file);
  const refuse = (reason: string): never => {
    throw new ExportError(`${file} cannot be read at ${quote(revision)}: ${reason}`);
  };
  const git = (args: string[], whyNot: string): Buffer => {
    const options = { cwd: dirname(path), maxBuffer: MAX_BYTES };
    const { error, status, stdout, stderr } = spawnSync('git', args, options);
    if (error && 'code' in error && error.code === 'ENOBUFS') refuse(TOO_MANY_BYTES.message);
    if (error) refuse(`git cannot be run: ${systemCause(error)}.`);
    const said = String(stderr)
      .split('\n')[0]
      .replace(/^fatal: /, '');
    return status === 0 ? stdout : refuse(said || whyNot);
  };
  const lookUp = (name: string, whyNot: string): string =>
    String(git(['rev-parse', '--quiet', '--verify', '--end-of-options', name], whyNot)).trim();

  const object = lookUp(
    revision,
    'Git knows no such revision. A shallow clone may need to fetch it.',
  );
  const blob = lookUp(`${object}:./${basename(path)}`, 'The file is not in that revision.');
  return git(['cat-file', 'blob', blob], 'Git does not have its contents.');
}
