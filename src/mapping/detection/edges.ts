import { readEdges } from '../shapes/edges.js';
import { SCORE, type Candidate, type Evidence } from './evidence.js';
import { isFaultlessTree } from './faultless.js';
import type { Field } from './field.js';

/** An edge list with no telling names is recognised only when it has little else in it. */
const MOST_UNNAMED_FIELDS = 3;

/** Pairs of fields that are named alike but for "parent" and "child". */
export function proposeEdges(evidence: Evidence): Candidate[] {
  const { choices, fields } = evidence;
  const parents = evidence.chosenOr(choices.parent, () =>
    fields.filter(({ name }) => name.has('parent', 'superior', 'source')),
  );
  const children = evidence.chosenOr(choices.child, () =>
    fields.filter(({ name }) => name.has('child', 'target')),
  );
  return parents.flatMap((parent) =>
    children
      .filter((child) => child !== parent)
      .map((child) => ({
        fields: { shape: 'edges', parent: parent.key, child: child.key },
        score: scoreOf(evidence, parent, child),
      })),
  );
}

function scoreOf(evidence: Evidence, parent: Field, child: Field): number {
  const subjectOf = ({ name }: Field): string =>
    name.without('parent', 'superior', 'child', 'id', 'part').join();
  const isPair =
    parent.name.has('parent', 'superior') &&
    child.name.has('child') &&
    subjectOf(parent) === subjectOf(child) &&
    !child.name.has('measure') &&
    !parent.isList &&
    !child.isList &&
    child.filled > 0.6;
  // The heights of parents and of their children.
  const areMeasures = isPair && child.share(/^-?\d+\.\d*[1-9]$/) > 0.5 && child.variety < 0.5;
  if (!isPair || areMeasures) return SCORE.possible;

  // Some words for "child" have other meanings. A pair is sure only if some child is also a parent.
  const joins = evidence.trial(parent, child).working > 0;
  const isPlain = child.name.words.includes('child');
  if (joins)
    return (
      SCORE.byLinks +
      (isPlain && child.filled > 0.95 ? 0.24 : 0.15) +
      0.005 * Number(child.name.has('id'))
    );
  return isPlain || evidence.fields.length <= MOST_UNNAMED_FIELDS ? SCORE.byLayout : SCORE.possible;
}

/** Pairs such as `source, target`, which make a hierarchy only if they happen to make a tree. */
export function proposeEdgesByValues(evidence: Evidence): Candidate[] {
  const { table, choices } = evidence;
  const isNarrow = table.fields.length <= MOST_UNNAMED_FIELDS;
  const ends = evidence.fields.filter(
    (field) =>
      (field.name.has('source', 'target') ||
        (isNarrow && !field.name.has('measure') && !field.isCounting)) &&
      field.filled > 0.9 &&
      !field.isList,
  );
  const children = evidence.chosenOr(choices.child, () =>
    ends.filter((field) => field.variety === 1),
  );
  return evidence
    .chosenOr(choices.parent, () => ends.filter((field) => field.variety < 1))
    .flatMap((parent) =>
      children.flatMap((child) => {
        const fields = { shape: 'edges', parent: parent.key, child: child.key } as const;
        const isTree =
          evidence.trial(parent, child).working >=
            (parent.name.has('source', 'target') ? 0.01 : 0.3) &&
          isFaultlessTree((findings) => readEdges(table, fields, findings));
        return isTree ? [{ fields, score: SCORE.byValues + 0.03 }] : [];
      }),
    );
}
