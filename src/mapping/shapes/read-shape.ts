import type { Findings } from '../../formats/findings.js';
import type { Evidence } from '../detection/evidence.js';
import type { Mapping } from '../mapping.js';
import { readChildren } from './children.js';
import type { Claims } from './claims.js';
import { readCodes } from './codes.js';
import { readEdges } from './edges.js';
import { readIndents } from './indent.js';
import { readLevels } from './levels.js';
import { readNested } from './nested.js';
import { readParents } from './parent.js';
import { readPaths } from './path.js';

/** Reads a set of records as its mapping says. */
export function readShape(evidence: Evidence, mapping: Mapping, findings: Findings): Claims {
  const { table } = evidence;
  switch (mapping.shape) {
    case 'parent':
      return readParents(table, mapping, findings);
    case 'children':
      return readChildren(table, mapping, findings);
    case 'nested': {
      const all = evidence.nested(mapping.children);
      return readNested(all.evidence.table, all.nesting, mapping, findings);
    }
    case 'edges':
      return readEdges(table, mapping, findings);
    case 'path':
      return mapping.separator === ''
        ? readCodes(table.index(mapping.path), findings)
        : readPaths(table, mapping, findings);
    case 'levels':
      return readLevels(table, mapping);
    case 'indent':
      return readIndents(table, mapping, findings);
    case 'structure':
      throw new TypeError('A structure is read from its document, not from a set of records.');
  }
}
