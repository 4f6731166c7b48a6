import * as all from './libraries.js';

export type Libraries = typeof all;

/**
 * The packages that only YAML, workbooks and legacy encodings need. The build puts a `require` in the place of this
 * module, so that they are loaded at the first call, and CSV and JSON never wait for them.
 */
export function libraries(): Libraries {
  return all;
}
