import { NONE } from '../../../core/links.js';
import type { Field } from '../../fields/field.js';
import { guessIds, isClear, uniqueFields, type IdGuess } from '../../fields/id-fields.js';
import { plainest } from '../../fields/plainest.js';
import type { Resolved } from '../../ids/resolve.js';
import { must, type Names, type Proposal } from '../../judge/proposal.js';
import { referencesHit, withoutMisses } from '../../judge/reference-signs.js';
import { Tally } from '../../judge/tally.js';
import { shareWorking, type RecordSet } from '../../record-set.js';
import { resolvePositions } from './read.js';

/** Fields that may list children, each with the ids or the positions that it may hold. */
export function proposeChildren(set: RecordSet): Proposal[] {
  return listsOf(set).flatMap((lists) => {
    const [list] = lists;
    const children = lists.map(({ key }) => key);
    const byId = idsFor(set, list).map((guess): Proposal => ({
      fields: { shape: 'children', id: guess.id.key, children },
      names: namesOf(lists, guess),
      predict() {
        const found = set.resolve(list, guess.id);
        const { signs = [], needs = [] } = referencesHit(set, found, guess.id);
        return {
          signs: [...signs, listsEachOnce(found, set.table.size)],
          needs: [...needs, must(areReferences(lists, guess.id, found))],
        };
      },
    }));
    if (set.choices.id !== undefined || !list.isCounting) return byId;
    const isNamed = list.isList && list.name.isJust('children', 'child', 'id');
    const byPosition: Proposal = {
      fields: { shape: 'children', children },
      names: isNamed ? 'strong' : 'silent',
      predict: () => ({
        needs: [
          must((isNamed || lists.length > 1) && shareWorking(resolvePositions(list.sample)) > 0),
        ],
      }),
    };
    return [...byId, byPosition];
  });
}

/** Lists in which most children have no record, since a leaf needs none: `{"a": ["b", "c"], "b": ["d"]}`. */
export function proposeAdjacency(set: RecordSet): Proposal[] {
  const isChosen = set.choices.shape !== undefined;
  return listsOf(set).flatMap((lists) =>
    idsFor(set, lists[0])
      .slice(0, 2)
      .map(({ id }): Proposal => ({
        fields: { shape: 'adjacency', id: id.key, children: lists.map(({ key }) => key) },
        names: lists[0].name.has('children') ? 'hint' : 'silent',
        predict() {
          const found = set.resolve(lists[0], id);
          const inner = withoutMisses(found);
          const areLeavesAbsent =
            shareWorking(found) < 0.6 && inner.target.length > 0 && lists.length === 1;
          // Each record but the tops is in some other's list.
          const listed = shareWorking(found) * set.table.column(lists[0].key).size;
          return {
            signs: referencesHit(set, inner, id).signs,
            needs: [must(isChosen || (areLeavesAbsent && listed >= set.table.size / 3))],
          };
        },
      })),
  );
}

function listsOf(set: RecordSet): (readonly Field[])[] {
  const chosen = set.choices.children?.map((name) => set.field(name));
  if (chosen) return chosen.every((field) => field !== undefined) ? [chosen] : [];
  const lists = set.fields.filter(
    (field) =>
      !field.name.has('parent', 'ancestry') &&
      (isNamed(field) || (field.isList && set.anyFields.includes(field) && field.variety > 0.75)) &&
      field.filled > 0,
  );
  const sides = (['left', 'right'] as const).flatMap(
    (side) =>
      set.fields.find(
        ({ name }) => name.has(side) && name.isJust(side, 'child', 'children', 'id'),
      ) ?? [],
  );
  return [...(sides.length === 2 ? [sides] : []), ...plainest(lists).map((list) => [list])];
}

function isNamed(list: Field): boolean {
  return list.isNamedAs('children', 'contents');
}

function idsFor(set: RecordSet, list: Field): IdGuess[] {
  return isNamed(list) || set.choices.children
    ? guessIds(set, list)
    : set
        .chosenOr(set.choices.id, () => uniqueFields(set).filter((id) => id !== list))
        .map((id) => ({ id, fit: 'none' }));
}

function namesOf([list, other]: readonly (Field | undefined)[], { id, fit }: IdGuess): Names {
  if (other) return 'hint';
  if (!list?.name.has('children', 'child'))
    return list && isNamed(list) && !id.isCounting ? 'hint' : 'silent';
  return isClear(fit) && !list.key.includes('.') ? 'plain' : fit === 'none' ? 'telling' : 'strong';
}

/** A lone number under `children` is how many there are, and a word beside numbered ids is a name. */
function areReferences([list, ...others]: readonly Field[], id: Field, found: Resolved): boolean {
  const isList = list.isList || found.holder.some((record, at) => record === found.holder[at + 1]);
  if (shareWorking(found) === 0)
    return isList && isNamed(list) && (list.name.has('id') || (list.isCounting && id.isCounting));
  return (
    isList || others.length > 0 || (list.filled < 1 && (!id.isCounting || list.name.has('id')))
  );
}

/** In a tree no record is listed twice. Lists of other numbers would soon repeat one. */
function listsEachOnce({ target }: Resolved, records: number): Tally {
  const tally = new Tally();
  const listed = new Set<number>();
  for (const record of target.filter((each) => each !== NONE)) {
    tally.add(!listed.has(record), 1 - listed.size / records);
    listed.add(record);
  }
  return tally;
}
