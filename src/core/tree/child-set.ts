import { NO_GROUPS, type Key, type TreeNode } from './tree-node.js';

/**
 * The children of an editable node. Adding and removing are O(1); the lists that readers see are
 * made on demand, and a removal never changes one that was handed out.
 */
export class ChildSet<N extends TreeNode> {
  private readonly members = new Set<N>();
  private keyed?: Map<Key, N>;
  private names?: Set<string>;
  private list?: readonly N[];
  private lists?: Map<string, N[]>;
  private positions?: Map<N, number>;

  constructor(private readonly declared: readonly string[]) {}

  get size(): number {
    return this.members.size;
  }

  /** The children of each group in turn, then those in no group. */
  get all(): readonly N[] {
    if (this.list) return this.list;
    const loose = Array.from(this.members).filter(({ group }) => group === undefined);
    const grouped = Array.from(this.groups.values()).flat();
    return (this.list = Object.freeze(grouped.concat(loose)));
  }

  get groups(): ReadonlyMap<string, readonly N[]> {
    const names = this.names ?? this.declared;
    if (!this.names && this.declared.length === 0) return NO_GROUPS;
    if (!this.lists) {
      this.lists = new Map(Array.from(names, (name) => [name, []]));
      for (const child of this.members) this.listOf(child)?.push(child);
    }
    return this.lists;
  }

  withKey(key: Key): N | undefined {
    return this.keyed?.get(key);
  }

  position(child: N): number {
    this.positions ??= new Map(this.all.map((member, at) => [member, at]));
    return this.positions.get(child) ?? -1;
  }

  addGroup(name: string): void {
    if (this.declared.includes(name) || this.names?.has(name)) return;
    (this.names ??= new Set(this.declared)).add(name);
    this.lists?.set(name, []);
  }

  /** The child's key and group must be set, and stay so until it is deleted. */
  add(child: N): void {
    if (child.key !== undefined) (this.keyed ??= new Map()).set(child.key, child);
    if (child.group !== undefined) this.addGroup(child.group);
    this.members.add(child);
    this.listOf(child)?.push(child);
    this.list = this.positions = undefined;
  }

  delete(child: N): void {
    if (child.key !== undefined) this.keyed?.delete(child.key);
    this.members.delete(child);
    this.list = this.lists = this.positions = undefined;
  }

  private listOf({ group }: N): N[] | undefined {
    return group === undefined ? undefined : this.lists?.get(group);
  }
}
