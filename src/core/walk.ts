/** One move of a depth-first walk. Each node is entered once and left once. */
export interface Step<N> {
  readonly node: N;
  /** 0 for the nodes that the walk starts from. */
  readonly level: number;
  readonly leaving: boolean;
}

/**
 * Walks any kind of tree depth first, lazily and with no recursion. `childrenOf` is asked after a
 * node's entering step has been handled, so the caller can still decide to prune there.
 */
export function* walk<N>(
  tops: ArrayLike<N>,
  childrenOf: (node: N, level: number) => ArrayLike<N>,
): Generator<Step<N>, void> {
  const siblings = [tops];
  const positions = [0];
  for (let level = 0; level >= 0;) {
    if (positions[level] < siblings[level].length) {
      const node = siblings[level][positions[level]];
      yield { node, level, leaving: false };
      siblings[level + 1] = childrenOf(node, level);
      positions[++level] = 0;
    } else if (--level >= 0) {
      yield { node: siblings[level][positions[level]++], level, leaving: true };
    }
  }
}
