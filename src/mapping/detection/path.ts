import { NONE } from '../../core/links.js';
import { KEY_FIELD } from '../../formats/records.js';
import { Slice } from '../../formats/slice.js';
import { depthOf } from '../shapes/indent.js';
import { segmentsOf } from '../shapes/path.js';
import { SCORE, type Candidate, type Evidence } from './evidence.js';
import type { Field } from './field.js';

/** These separate the steps of a path and little else. */
const ARROWS = ['>>', '->', '>', '»', '›', '→'];
const WEAK_SEPARATORS = ['|', '.', ':', ' - '];
const SEPARATORS = [...ARROWS, '/', '\\', '::', ...WEAK_SEPARATORS];

/** Values that have separators in them for reasons of their own. */
const NOT_A_PATH = [
  /^([a-z][a-z\d+.-]*:\/\/|www\.|mailto:|data:|urn:)/i, // a URL
  /^\S+@\S+\.\w+$/, // an email address
  /^(\d{4}[/.:-]\d\d?[/.:-]\d\d?|\d\d?[/.]\d\d?[/.]\d{4}|\d\d?\/\d\d?\/\d\d|\d\d?:\d\d)(?![\d./])/, // a date or time
  /^\.\.[/\\]|\*|<\w|[\r\n]/, // a way out of a folder, a glob, markup or prose
];
const NUMBERS = /^[v^~-]?\d+(\.\d+)*\.?$/;

/** Fewer paths than this, deep inside a JSON document, are a setting and not the file's subject. */
const FEWEST_IN_AN_ENVELOPE = 8;

/** Fields whose values are paths, each with its separator. */
export function proposePaths(evidence: Evidence): Candidate[] {
  const { path, separator } = evidence.choices;
  const fields = evidence.chosenOr(path, () =>
    evidence.anyFields.filter(
      (field) => !field.name.has('address', 'parent') && !field.isList && field.filled > 0.8,
    ),
  );
  return fields.flatMap((field) => {
    const used = SEPARATORS.filter((each) => field.values.some((value) => value.includes(each)));
    const separators =
      separator !== undefined
        ? [separator]
        : used.length === 0 && path !== undefined
          ? ['/']
          : used;
    return separators.map((each): Candidate => ({
      fields: { shape: 'path', path: field.key, separator: each },
      score: scoreOf(evidence, field, each),
    }));
  });
}

function scoreOf(evidence: Evidence, field: Field, separator: string): number {
  const { name } = field;
  const { split, levels, gathers, branches, shares, isNamespace } = outlineOf(field, separator);
  const isArrow = ARROWS.includes(separator);
  // `>` splits `a -> b` too, but leaves a dash behind.
  const isPartOfAnother = SEPARATORS.some(
    (other) =>
      other !== separator &&
      other.includes(separator) &&
      field.share((value) => value.includes(other)) >= split,
  );
  const isOther =
    !(isArrow && name.isJust('path')) &&
    field.share((value) => NOT_A_PATH.some((pattern) => pattern.test(value))) > 0.3;
  if (split < (name.isJust('path', 'outline') ? 0.05 : 0.3) || isOther || isPartOfAnother)
    return SCORE.possible * split;

  const closed = shareWithParent(evidence, field, separator);
  const strength = 0.03 * split + 0.04 * closed + (isArrow ? 0.02 : separator === '.' ? 0 : 0.01);
  const isFew = closed < 0.9 && !isArrow && evidence.table.size < FEWEST_IN_AN_ENVELOPE;
  const isSetting = evidence.pointer && (isFew || field.key === KEY_FIELD || evidence.isScattered);
  if (isSetting) return SCORE.possible + strength;

  const isNumeric = field.share(NUMBERS) > 0.5;
  const isNamed = isNumeric
    ? name.has('outline', 'path') ||
      (name.has('id', 'level', 'category', 'part') && closed > 0.7 && field.variety > 0.8)
    : name.has('path', 'outline', 'category') &&
      name.isJust('path', 'outline', 'category', 'name', 'id');
  // Dots and colons are in names of every kind, so they count only between paths that are all there.
  const areFileNames = separator === '.' && levels < 3 && !isNumeric;
  const isTelling =
    !WEAK_SEPARATORS.includes(separator) ||
    closed > 0.5 ||
    (name.has('path', 'outline') && !areFileNames);
  const isTree = closed > 0.9 || (isArrow ? gathers || field.variety < 1 : gathers && branches);
  if (isTree && (isArrow || (isNamed && isTelling))) {
    if (isNumeric && contradictsDepths(evidence, field, separator)) return SCORE.byLayout;
    return SCORE.byLayout + strength + (isNamed ? 0.02 : 0);
  }

  const isWhole = closed >= 0.95 && evidence.uniqueness(field) > 0.95;
  const isBareList =
    !isNumeric && !evidence.pointer && evidence.fields.length === 1 && isTelling && gathers;
  const areQualifiedNames =
    isNamespace &&
    split === 1 &&
    !isNumeric &&
    !evidence.pointer &&
    name.isJust('name', 'id') &&
    evidence.uniqueness(field) === 1;
  const isEnough = levels >= 3 && shares && (isWhole || isBareList || areQualifiedNames);
  return (isEnough ? SCORE.byValues : SCORE.possible) + strength;
}

interface Outline {
  /** The share of values that have more than one step. */
  readonly split: number;
  readonly levels: number;
  /** Whether some paths start alike. */
  readonly gathers: boolean;
  /** Whether there is more than one parent. */
  readonly branches: boolean;
  /** Whether some paths have the same parent. */
  readonly shares: boolean;
  /** Whether all start alike and fall into several groups, as the classes of a library do. */
  readonly isNamespace: boolean;
}

function outlineOf(field: Field, separator: string): Outline {
  // A repeated value, such as `Health/Beauty`, does not show that anything is gathered under its first step.
  const deep = [...new Set(field.values)]
    .map((value) => segmentsOf(value, separator))
    .filter((path) => path.length > 1);
  const parents = new Set(deep.map((path) => path.slice(0, -1).join(separator))).size;
  const tops = new Set(deep.map(([top]) => top)).size;
  return {
    split: field.share((value) => segmentsOf(value, separator).length > 1),
    levels: deep.reduce((most, path) => Math.max(most, path.length), 0),
    gathers: tops < deep.length,
    branches: parents > 1,
    shares: parents < deep.length,
    isNamespace: tops === 1 && parents > 2 && parents < 0.7 * deep.length,
  };
}

/** Whether a field of depths tells apart codes with as many steps: `01.11` may be under `01.1`. */
function contradictsDepths({ table, fields }: Evidence, field: Field, separator: string): boolean {
  const depth = fields.find((other) => other !== field && other.name.isJust('level'));
  if (!depth) return false;
  const depths = table.column(depth.key).single();
  const { sample } = field;
  const offsets = Array.from(
    sample.start,
    (_, at) =>
      depthOf(depths.text(sample.owner(at))) - segmentsOf(sample.text(at), separator).length,
  );
  const usual = offsets.toSorted((a, b) => a - b)[offsets.length >> 1];
  return offsets.filter((offset) => offset !== usual).length > 0.2 * offsets.length;
}

/** Among the paths of more than one step, the share whose parent has a record. */
function shareWithParent({ table }: Evidence, field: Field, separator: string): number {
  const index = table.index(field.key);
  const parents = field.values
    .map((value) =>
      value
        .slice(0, Math.max(value.lastIndexOf(separator, value.length - separator.length - 1), 0))
        .trim(),
    )
    .filter((parent) => parent !== '');
  const isThere = (path: string): boolean => index.exact(Slice.of(path)) !== NONE;
  const found = parents.filter(
    (parent) => isThere(parent) || isThere(parent + separator) || index.loose(parent) !== NONE,
  );
  return found.length / Math.max(parents.length, 1);
}
