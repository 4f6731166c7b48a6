import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isatty } from 'node:tty';
import { getHeapStatistics } from 'node:v8';
import { ExportError } from '../export/export-error.js';
import { requireHeap } from '../export/memory-limit.js';
import type { Format } from '../export/writers.js';
import type { Excerpt } from '../picture/excerpt.js';
import { STANDARD_INPUT } from './input.js';
import { systemCause } from './system-cause.js';
import { chunksOf } from './terminal.js';

/** Bytes, or pieces of text to be written as UTF-8. */
type Content = Uint8Array | Iterable<string>;

/** Refuses a target that is the source under any name: a link, another spelling, or redirected input. */
export function protectSource(source: string, target: string): void {
  const [read, written] = [source === STANDARD_INPUT ? 0 : source, target].map(identify);
  if (read !== undefined && read === written) {
    throw new ExportError(`${target} is the file being exported. Choose another name.`);
  }
}

function identify(file: string | number): string | undefined {
  try {
    const stats =
      typeof file === 'number'
        ? fs.fstatSync(file, { bigint: true })
        : fs.statSync(file, { bigint: true });
    return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    // Reading or writing it will say what is wrong.
    return undefined;
  }
}

export function requireRoomToDraw(excerpt: Excerpt, format: Format): void {
  const remedy = "Export a part with --root or --max-depth, or raise Node's --max-old-space-size.";
  requireHeap(excerpt, format, getHeapStatistics().total_available_size, remedy);
}

/** Writes all of a file or none of it. A link still points at it, and it keeps its permissions. */
export function writeWhole(file: string, pieces: Content): void {
  try {
    const existing = fs.statSync(file, { throwIfNoEntry: false });
    // A device or a pipe cannot be replaced.
    if (existing && !existing.isFile()) writePieces(file, pieces);
    else replace(linkTarget(file), pieces, existing?.mode);
  } catch (error) {
    throw new ExportError(`${file} cannot be written: ${systemCause(error)}.`);
  }
}

/** Where a chain of links ends, whether or not a file is there yet. */
function linkTarget(file: string): string {
  while (fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) {
    file = resolve(fs.realpathSync(dirname(file)), fs.readlinkSync(file));
  }
  return file;
}

function replace(file: string, pieces: Content, mode?: number): void {
  if (mode !== undefined) fs.accessSync(file, fs.constants.W_OK);
  const draft = join(dirname(file), `.rootline-${crypto.randomUUID()}.tmp`);
  try {
    writePieces(draft, pieces, mode);
    if (mode !== undefined) fs.chmodSync(draft, mode);
    fs.renameSync(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

function writePieces(file: string, pieces: Content, mode?: number): void {
  const descriptor = fs.openSync(file, 'w', mode);
  try {
    const chunks = pieces instanceof Uint8Array ? [pieces] : chunksOf(pieces, isatty(descriptor));
    for (const chunk of chunks) fs.writeFileSync(descriptor, chunk);
  } finally {
    fs.closeSync(descriptor);
  }
}
