import { inLinkOrder, layOut } from '../../core/forest.js';
import { link } from '../../core/link.js';
import { NONE, Verdict } from '../../core/links.js';
import { Findings } from '../../formats/findings.js';
import type { Claims } from '../shapes/claims.js';

const SEVERAL_LEVELS = 3;

/**
 * Whether values with no telling names make a tree beyond doubt: without a fault, of several levels,
 * and branching, since any two columns that count up side by side make a chain.
 */
export function isFaultlessTree(read: (findings: Findings) => Claims): boolean {
  const findings = new Findings();
  const { size, links } = read(findings);
  if (findings.code.length > 0) return false;

  const { parent, via, verdicts } = link(size, links);
  if (verdicts.some((verdict: Verdict) => verdict !== Verdict.Placed)) return false;

  const { depth, extent } = layOut(parent, inLinkOrder(links.child, parent, via).view());
  const inner = extent.filter((count) => count > 1).length;
  const roots = parent.filter((above) => above === NONE).length;
  return (
    depth.some((level) => level + 1 >= SEVERAL_LEVELS) && inner < size - roots && roots <= size / 2
  );
}
