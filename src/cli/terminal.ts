import { ExportError } from '../export/export-error.js';
import type { Remedy } from '../formats/failure.js';
import { systemCause } from './input.js';

export enum Exit {
  Clean = 0,
  ErrorsFound = 1,
  CouldNotRun = 2,
}

const FLAGS: Record<Remedy, string> = {
  fields: 'Name the fields with --id and --parent, or see --help for the other shapes.',
  encoding: 'Set it with --encoding.',
  delimiter: 'Set the delimiter with --delimiter, or the fields as in --help.',
  headerRow: 'Set the header with --header-row, or name columns by number: --id 1 --parent 2.',
};

const CHUNK_LENGTH = 65_536;

/** A message, and the flag that settles it. */
export function withRemedy({
  message,
  remedy,
}: {
  readonly message: string;
  readonly remedy?: Remedy;
}): string {
  return remedy ? `${message} ${FLAGS[remedy]}` : message;
}

/** Shows control characters as escapes, so that a user's text cannot steer the terminal. */
export function inert(line: string): string {
  return line.replace(
    /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function warn(line: string): void {
  process.stderr.write(`${inert(line)}\n`);
}

/** Writes text of any length to standard output, no faster than it is read. */
export async function print(pieces: Iterable<string>): Promise<void> {
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    if (!(await send(chunk))) return;
    chunk = '';
  }
  await send(chunk);
}

/** False once the reader has gone: `rootline show big.csv | head` is no error. */
async function send(chunk: string): Promise<boolean> {
  const error = await new Promise<NodeJS.ErrnoException | null | undefined>((resolve) =>
    process.stdout.write(chunk, resolve),
  );
  if (!error || error.code === 'EPIPE') return !error;
  throw new ExportError(`Standard output cannot be written: ${systemCause(error)}.`);
}
