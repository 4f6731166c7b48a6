import { workspace, type TextDocument } from 'vscode';
import type { AnalysisOptions } from '../../analysis/analyze.js';
import type { Workers } from './workers.js';

/** What is wrong with the way the editor decoded a file. */
export interface Misdecoding {
  readonly lostCharacters: boolean;
  /** The encoding to reopen it in, if there is a better one. */
  readonly better?: { readonly name: string; readonly editorName: string };
  readonly hasHierarchy: boolean;
}

/** Where VS Code's name for an encoding is not just the standard one without its punctuation. */
const EDITOR_NAMES: Partial<Record<string, string>> = {
  macintosh: 'macroman',
  big5: 'cp950',
  ibm866: 'cp866',
};

/** Compares a document with its bytes, when something suggests that the editor has misread them. */
export async function findMisdecoding(
  document: TextDocument,
  text: string,
  options: AnalysisOptions,
  workers: Workers,
): Promise<Misdecoding | undefined> {
  const hasGaps = text.includes('\ufffd') || text.slice(0, 100).includes('\0');
  const isLegacy = !document.encoding.startsWith('utf');
  if (document.isUntitled || !(hasGaps || isLegacy || options.encoding)) return undefined;

  const bytes = await workspace.fs.readFile(document.uri).then(undefined, () => undefined);
  if (!bytes || (!hasGaps && !/[^\0-\x7f]/.test(text))) return undefined;
  const found = await workers.run({ job: 'decoding', args: [bytes, options] });
  if ('error' in found) return undefined;

  const { encoding: name, isGuess, hasHierarchy } = found;
  const editorName = EDITOR_NAMES[name] ?? name.replace(/[-_]/g, '');
  // A code page that the user has picked, and that loses nothing, is worth more than our guess.
  if (isGuess && isLegacy && !hasGaps) return undefined;
  if (document.encoding.replace(/bom$/, '') !== editorName) {
    return { lostCharacters: hasGaps, better: { name, editorName }, hasHierarchy };
  }
  return isGuess ? { lostCharacters: hasGaps, hasHierarchy } : undefined;
}
