import { areLinksChosen } from '../choices.js';
import type { RecordSet } from '../record-set.js';
import { propose } from '../shapes/shapes.js';
import { Hearing } from './hearing.js';
import { ranked, type Ruling } from './ranking.js';
import { FREE_FAULTS, LIKELY, NAMES } from './weights.js';

/** How many records may be read in trying the readings of one set, and the fewest that are tried. */
const EFFORT = { records: 600_000, fewest: 3, most: 40 };

/** Tries the ways to read some sets of records, and gives them best first. Unless `all` are wanted, it stops early. */
export function judge(sets: Iterable<RecordSet>, all: boolean): Ruling[] {
  const heard: Ruling[] = [];
  for (const set of sets) {
    if (heard.some((outer) => takesIn(outer, set))) continue;
    const rulings = hear(set, all);
    heard.push(...rulings);
    if (!all && rulings.some(({ hearing }) => hearing.isBeyondDoubt) && set.share > 0.5) break;
  }
  return ranked(heard);
}

function hear(set: RecordSet, all: boolean): Ruling[] {
  const hearings: Hearing[] = [];
  for (const proposals of propose(set)) {
    const fresh = proposals.map((proposal) => new Hearing(set, proposal));
    hearings.push(...fresh);
    // The readings still to come are less direct. Only records inside the records could add to the tree.
    if (!all && !set.json?.nests && fresh.some(({ isBeyondDoubt }) => isBeyondDoubt)) break;
  }
  const room = Math.min(Math.max(EFFORT.records / set.table.size, EFFORT.fewest), EFFORT.most);
  const tried: Hearing[] = [];
  let unnamed: readonly Hearing[] = [];
  for (const alike of byNames(hearings)) {
    const open = alike
      .filter((hearing) => all || !tried.some((leader) => outdoes(leader, hearing)))
      .filter(
        (hearing) =>
          areLinksChosen(set.choices) || hearing.bestCase >= Math.min(hearing.prior, LIKELY),
      );
    if (alike[0].prior === NAMES.silent) unnamed = open;
    const best = open.length > 1 ? open.sort((a, b) => b.promise - a.promise) : open;
    tried.push(...best.slice(0, Math.max(room - tried.length, 1)));
  }
  const rivalsOf = ({ proposal }: Hearing): number =>
    unnamed.filter((other) => other.proposal.fields.shape === proposal.fields.shape).length;
  if (tried.length > 1) for (const hearing of tried) hearing.hear(tried);
  else if (tried.length === 1 && !tried[0].certainty(rivalsOf(tried[0]))) tried[0].hear([]);
  return tried.map((hearing) => ({ hearing, certainty: hearing.certainty(rivalsOf(hearing)) }));
}

/** Groups of proposals whose names say as much, the most telling first. */
function byNames(hearings: readonly Hearing[]): Hearing[][] {
  return Object.values(NAMES)
    .map((bits) => hearings.filter(({ prior }) => prior === bits))
    .filter((alike) => alike.length > 0);
}

/** Whether a reading with better names is sure and sound, so that another need not be tried. */
function outdoes(leader: Hearing, other: Hearing): boolean {
  if (other.isOnlyAnOffer) return leader.prior >= NAMES.hint && leader.certainty(1) === 'sure';
  const isAsDirect = leader.directness <= other.directness;
  const isFarAhead =
    leader.prior >= NAMES.strong &&
    (leader.prior - other.prior > NAMES.plain - NAMES.strong || leader.isBeyondDoubt);
  return isAsDirect && isFarAhead && leader.certainty(1) === 'sure' && leader.faults <= FREE_FAULTS;
}

/** Whether a set is a corner of a tree that has been found: one level of it, or its nodes' own data. */
function takesIn({ certainty, hearing }: Ruling, set: RecordSet): boolean {
  const { trial } = hearing;
  const isNested = trial.fields.shape === 'nested' && hearing.prior >= NAMES.strong;
  return (
    set.isInside(trial.set) &&
    isNested &&
    certainty === 'sure' &&
    trial.claims.size > set.table.size + 1
  );
}
