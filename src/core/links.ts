/** Stands where a node, a link or a record would, when there is none. */
export const NONE = -1;

/**
 * What the records claim, in input order: link `i` says that `child[i]` is under `parent[i]`.
 * An end that names no record is `NONE`.
 */
export interface Links {
  readonly child: Int32Array;
  readonly parent: Int32Array;
}

/** The links of one loop: the earliest first, and from there each link's parent is the next one's child. */
export type Loop = readonly number[];

/** What the linker made of a link. */
export enum Verdict {
  /** An edge of the tree. */
  Placed,
  MissingParent,
  MissingChild,
  SelfParent,
  /** Names itself, which is how this input marks its roots. */
  OwnRoot,
  /** A parent after the first. */
  ExtraParent,
  /** Says again what an earlier link said. */
  Repeated,
  /** Left out of the tree to open a loop. */
  Cut,
}
