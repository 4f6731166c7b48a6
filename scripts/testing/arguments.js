import { parseArgs } from 'node:util';
import { ScriptError } from '../run.js';

/** Reads a test script's command line: any words, `--grep`, and `--vscode`. */
export function readArguments(usage) {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { grep: { type: 'string', short: 'g' }, vscode: { type: 'string' } },
    });
    return { words: positionals, ...values };
  } catch (error) {
    throw new ScriptError(`${error.message.split('. ')[0]}.\nUsage: ${usage}`);
  }
}
