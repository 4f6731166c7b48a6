#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { addCheck } from './check.js';
import { addExport } from './export.js';
import { addShow } from './show.js';
import { Exit, warn } from './terminal.js';

const program = new Command('rootline')
  .description('Finds the hierarchy in a JSON or CSV file, shows it, and says where it is broken.')
  .version(manifest.version)
  .showHelpAfterError('(add --help for the flags)')
  .exitOverride();

addCheck(program);
addShow(program);
addExport(program);

// `rootline show big.csv | head` is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') fail(error);
  process.exit();
});

program.parseAsync().catch(fail);

function fail(error: unknown): void {
  const isParsing = error instanceof CommanderError;
  if (!isParsing) warn(`rootline: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = isParsing && error.exitCode === 0 ? Exit.Clean : Exit.CouldNotRun;
}
