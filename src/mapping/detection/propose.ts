import type { Choices, Shape } from '../mapping.js';
import { proposeChildren, proposeChildrenByValues } from './children.js';
import { proposeCodes } from './codes.js';
import { proposeEdges, proposeEdgesByValues } from './edges.js';
import { SCORE, type Candidate, type Evidence } from './evidence.js';
import { proposeIndents } from './indent.js';
import { proposeLevels } from './levels.js';
import { proposeNested } from './nested.js';
import { proposeParents, proposeParentsByValues } from './parent.js';
import { proposePartLinks } from './part-links.js';
import { proposePaths } from './path.js';

export interface Proposal extends Candidate {
  readonly evidence: Evidence;
}

interface Proposer {
  readonly shape: Shape;
  readonly propose: (evidence: Evidence) => Candidate[];
  /** It never scores this high, so it need not run once something has. */
  readonly ceiling: number;
}

const PROPOSERS: readonly Proposer[] = [
  { shape: 'parent', propose: proposeParents, ceiling: 1 },
  { shape: 'edges', propose: proposeEdges, ceiling: 1 },
  { shape: 'edges', propose: proposePartLinks, ceiling: 1 },
  { shape: 'children', propose: proposeChildren, ceiling: 0.95 },
  { shape: 'nested', propose: proposeNested, ceiling: 1 },
  { shape: 'levels', propose: proposeLevels, ceiling: SCORE.byLinks },
  { shape: 'indent', propose: proposeIndents, ceiling: SCORE.byLinks },
  { shape: 'path', propose: proposePaths, ceiling: SCORE.byLinks },
  { shape: 'parent', propose: proposeParentsByValues, ceiling: SCORE.byLayout },
  { shape: 'children', propose: proposeChildrenByValues, ceiling: SCORE.byLayout },
  { shape: 'edges', propose: proposeEdgesByValues, ceiling: SCORE.byLayout },
  { shape: 'path', propose: proposeCodes, ceiling: SCORE.byLayout },
];

/** Each choice, and the shapes that have a use for it. */
const SHAPES_USING = {
  id: ['parent', 'children', 'nested', 'indent'],
  parent: ['parent', 'edges'],
  child: ['edges'],
  children: ['children', 'nested'],
  path: ['path'],
  separator: ['path'],
  levels: ['levels'],
  depthField: ['indent'],
} as const satisfies Partial<Record<keyof Choices, readonly Shape[]>>;

export const SHAPE_CHOICES = Object.keys(SHAPES_USING) as readonly (keyof typeof SHAPES_USING)[];

/** Whether a shape can honour all that the user has chosen. */
export function allows(choices: Choices, shape: Shape): boolean {
  const uses = (shapes: readonly Shape[]): boolean => shapes.includes(shape);
  return (
    (choices.shape ?? shape) === shape &&
    SHAPE_CHOICES.every((key) => choices[key] === undefined || uses(SHAPES_USING[key]))
  );
}

/** Ways to read the sets of records, best first. Unless `all` are wanted, it skips those that cannot win. */
export function propose(sets: Iterable<Evidence>, all: boolean): Proposal[] {
  let proposals: Proposal[] = [];
  for (const evidence of sets) {
    if (proposals.some((proposal) => takesIn(proposal, evidence))) continue;
    for (const { shape, propose: proposeShape, ceiling } of PROPOSERS) {
      const isBeaten = proposals.length > 0 && proposals[0].score >= ceiling + sizeBonus(Infinity);
      if ((isBeaten && !all) || !allows(evidence.choices, shape)) continue;
      if (evidence.isLoneObject && shape !== 'nested' && evidence.choices.records === undefined)
        continue;
      for (const candidate of proposeShape(evidence)) proposals.push({ ...candidate, evidence });
      proposals = proposals.sort((a, b) => weightOf(b) - weightOf(a)).slice(0, all ? undefined : 1);
    }
  }
  return proposals;
}

/** Whether a set is one level of a nested tree. Its records may name their parents too, but are not all. */
function takesIn(
  { fields, score, size = 0, evidence }: Proposal,
  { pointer, table }: Evidence,
): boolean {
  const isInside = pointer?.startsWith(`${evidence.pointer ?? ''}/`) ?? false;
  return fields.shape === 'nested' && score >= SCORE.byLinks && isInside && size > table.size + 1;
}

function weightOf({ score, size, evidence }: Proposal): number {
  return score + (score >= SCORE.byValues ? 1 : 0) + sizeBonus(size ?? evidence.table.size);
}

/** Of two equal readings, the one with more records is the file's subject. */
function sizeBonus(size: number): number {
  return 0.01 * Math.min(Math.log10(size + 1), 7);
}
