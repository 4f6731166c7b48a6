import type { Field } from '../../fields/field.js';
import { plainest } from '../../fields/plainest.js';
import { plainIdField } from '../../fields/id-fields.js';
import { spread } from '../../fields/spread.js';
import { each, must, type Proposal } from '../../judge/proposal.js';
import { Tally } from '../../judge/tally.js';
import type { RecordSet } from '../../record-set.js';

/** Pairs of numbers that are named left and right, or that stand side by side. */
export function proposeNestedSet(set: RecordSet): Proposal[] {
  const { choices } = set;
  const [lefts, rights] = (['left', 'right'] as const).map((side) =>
    set.chosenOr(choices[side], () =>
      plainest(set.fields.filter((field) => field.name.has(side) && field.isCounting)),
    ),
  );
  const named = lefts.flatMap((left) => rights.map((right) => ({ left, right })));
  const isWide = (field: Field): boolean =>
    field.variety > 0.9 && field.isCounting && !field.isList;
  const neighbours = set.anyFields
    .slice(1)
    .map((right, at) => ({ left: set.anyFields[at], right }));
  const pairs =
    named.length > 0 || choices.left !== undefined
      ? named
      : neighbours.filter(({ left, right }) => isWide(left) && isWide(right));
  return pairs.map(({ left, right }) => proposal(set, left, right, named.length > 0));
}

function proposal(set: RecordSet, left: Field, right: Field, isNamed: boolean): Proposal {
  const isChosen = set.choices.left !== undefined;
  const scope = set
    .chosenOr(set.choices.scope, () =>
      isChosen || left.variety === 1
        ? []
        : set.fields.filter(
            (field) => field.name.has('scope') && field.distinct.length > 1 && field.variety < 1,
          ),
    )
    .at(0);
  const isShort = [left, right].every(
    ({ name }) => !name.words.some((word) => word === 'left' || word === 'right'),
  );
  return {
    fields: {
      shape: 'nested-set',
      id: plainIdField(set)?.key,
      left: left.key,
      right: right.key,
      ...(scope && { scope: scope.key }),
    },
    names: !isNamed ? 'silent' : isShort ? 'plain' : 'hint',
    predict() {
      const [lows, highs] = [left, right].map(({ key }) => set.table.column(key).single());
      const widths = spread(set.table.size, 200).map(
        (row) => Number(highs.text(row)) - Number(lows.text(row)),
      );
      // Numbered without gaps, a leaf is 1 wide and every other node is wider by twice its descendants.
      const leaves = widths.filter((width) => width === 1).length;
      return {
        signs: [
          Tally.of(
            widths.filter((width) => width !== 1),
            (width) => width % 2 === 1,
            0.5,
          ),
          Tally.of(widths, (width) => width % 2 === 1, 0.5),
        ],
        needs: [
          each(widths, (width) => width > 0),
          must((isNamed && isShort) || (leaves > widths.length / 4 && leaves < widths.length)),
        ],
      };
    },
  };
}
