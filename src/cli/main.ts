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

// `print` deals with its own failures, and a note that no one reads must not stop the work.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

program.parseAsync().catch(fail);

function fail(error: unknown): void {
  const isParsing = error instanceof CommanderError;
  if (!isParsing) warn(`rootline: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = isParsing && error.exitCode === 0 ? Exit.Clean : Exit.CouldNotRun;
}
