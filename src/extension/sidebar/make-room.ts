import { NONE } from '../../core/links.js';
import type { Selected } from '../files/selection.js';
import type { Presentation } from './outline.js';
import type { Preferences } from './preferences.js';

/** Deeper rows are indented out of sight, and VS Code overflows its stack near 4,000; so the view re-roots. */
const DEEPEST_ROW = 40;
const ANCESTORS_KEPT = 5;

/**
 * What must change for a node's row to be in the view: a filter lifted, or another top. Nothing if it
 * is there already; and a cursor that just passes by does not undo what the user has chosen.
 */
export function makeRoom(
  { snapshot: { hierarchy, identity }, node, origin }: Selected,
  { focus, matches }: Presentation,
  preferences: Preferences,
): Partial<Preferences> | undefined {
  const isFiltered = matches?.shown[node] === 0;
  const isOutside = !hierarchy.contains(focus, node);
  if (origin === 'editor' && (isFiltered || (isOutside && preferences.focus?.isChosen)))
    return undefined;

  const { depth } = hierarchy.forest;
  const isDeep = depth[node] - (isOutside || focus === NONE ? 0 : depth[focus]) > DEEPEST_ROW;
  const filter = isFiltered ? undefined : preferences.filter;
  if (!isDeep)
    return isFiltered || isOutside
      ? { filter, focus: isOutside ? undefined : preferences.focus }
      : undefined;

  let top = node;
  for (let step = 0; step < ANCESTORS_KEPT; step++) top = hierarchy.parent(top);
  return { filter, focus: { address: identity.address(top), isChosen: false } };
}
