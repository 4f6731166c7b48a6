import { Option, type Command } from 'commander';
import { compare } from './compare.js';
import { STANDARD_INPUT } from './input.js';
import { withMappingFlags, type MappingFlags } from './mapping-flags.js';
import type { Terminal } from './terminal.js';

const FORMATS = ['text', 'json', 'markdown'] as const;

export interface DiffFlags extends MappingFlags {
  readonly against?: string;
  readonly json?: boolean;
  readonly to?: (typeof FORMATS)[number];
}

export function addDiff(program: Command, terminal: Terminal): void {
  const command = program
    .command('diff')
    .description('list what was added, removed, moved and changed')
    .usage('[options] <old> <new>\n   or: rootline diff [options] <file> --against <revision>')
    .argument('<old>', 'the file as it was; - for standard input')
    .argument('[new]', 'the file as it is')
    .option('--against <revision>', 'compare one file with itself at a Git revision, such as HEAD')
    .addOption(new Option('--to <format>', 'markdown is for a pull request').choices(FORMATS))
    .addOption(new Option('--json', 'the same as --to json').conflicts('to'));
  withMappingFlags(command)
    .addHelpText('after', '\nExit status: 0 the same tree, 1 changes, 2 could not compare.')
    .action(async (first: string, second: string | undefined, flags: DiffFlags) => {
      if ((second === undefined) === (flags.against === undefined))
        command.error('error: give two files, or one file and --against');
      if (first === STANDARD_INPUT && (second ?? first) === STANDARD_INPUT)
        command.error('error: standard input can be only one of two files');
      await compare(first, second, flags, terminal);
    });
}
