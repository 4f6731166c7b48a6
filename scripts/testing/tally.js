import { writeFileSync } from 'node:fs';
import Mocha from 'mocha';

/** A mocha reporter that prints in one of mocha's styles, and leaves its counts in a file. */
export default function tally(runner, options) {
  const { style, file } = options.reporterOption;
  runner.once('end', () => writeFileSync(file, JSON.stringify(runner.stats)));
  return new Mocha.reporters[style](runner, options);
}
