// Compiled against the built declarations, never run. There is no cast in this file.
import {
  buildTree,
  count,
  EditableNode,
  findByPath,
  fold,
  fromFlat,
  fromNested,
  nodeType,
  on,
  readTree,
  RecordNode,
  toEditable,
  toFlat,
  toMermaid,
  toNested,
  toPlain,
  traverse,
  values,
  visit,
  type BuildOptions,
  type Folded,
  type TreeNode,
} from 'rootline';

type Same<A, B> =
  (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
/** `typeOf(x).is<T>()` compiles only if `x` has just that type; `any` will not do. */
declare function typeOf<A>(value: A): {
  is<B>(...wrong: Same<A, B> extends true ? [] : [never]): void;
};
// @ts-expect-error The check itself can fail.
typeOf(JSON.parse('')).is<string>();

interface Row {
  id: number;
  code: string;
  boss?: string;
  staff: string[];
}
declare const rows: Set<Row>;

// Values and ids are inferred.
const { roots, nodes, problems, rebuild } = buildTree(rows, { id: 'code', parentId: 'boss' });
const [root] = roots;
typeOf(root).is<RecordNode<Row, string>>();
typeOf(nodes.get('a')?.children[0].parent?.ancestors()[0].value).is<Row | undefined>();
typeOf(problems[0].record).is<Row>();
typeOf(rebuild([]).roots[0]).is<RecordNode<Row, string>>();
typeOf(buildTree(rows).roots[0].id).is<number>();
typeOf(
  buildTree(rows, { id: (row) => row.id > 0, childIds: (row) => row.staff }).roots[0].id,
).is<boolean>();
typeOf(buildTree(rows, { value: (row) => row.staff }).roots[0]).is<RecordNode<string[], number>>();
const kept: BuildOptions<Row, 'code'> = { id: 'code', childIds: 'staff', orphans: 'drop' };
typeOf(buildTree(rows, kept).roots[0]).is<RecordNode<Row, string>>();
declare const mixed: ({ id: string } | { id: string; above: string })[];
typeOf(buildTree(mixed, { parentId: 'above' }).roots[0].id).is<string>();

// @ts-expect-error A misspelt id.
buildTree(rows, { id: 'cdoe' });
// @ts-expect-error A misspelt parent.
buildTree(rows, { parentId: 'bos' });
// @ts-expect-error Misspelt children.
buildTree(rows, { childIds: 'staf' });
// @ts-expect-error Both directions at once.
buildTree(rows, { parentId: 'boss', childIds: 'staff' });
// @ts-expect-error The ids are text.
nodes.get(1);
// @ts-expect-error A built tree is read-only.
root.children.push(root);
// @ts-expect-error A misspelt field.
findByPath(roots, 'nmae', []);

// The caller's own class comes back from every function.
class Post extends RecordNode<Row, number> {
  get size(): number {
    return this.children.reduce((sum, child) => sum + child.size, 1);
  }
}
const [post] = buildTree(rows, { createNode: (seed) => new Post(seed) }).roots;
typeOf([post.root, ...post.siblings(), ...traverse(post)]).is<Post[]>();
typeOf(visit(post, (node) => (node.isLeaf ? node.size : undefined))).is<number[]>();
typeOf(values(roots)).is<Row[]>();
typeOf(
  fold(post, (node, { children }: Folded<number>) => node.size + children.length),
).is<number>();
typeOf(fold<string>(post, (node, { children }) => node.label + children.join())).is<string>();
toMermaid(roots, {
  label: ({ value }) => value.code,
  appearance: ({ isLeaf }) => ({ shape: isLeaf ? 'braces' : 'hex' }),
});

// Plain output is typed to match its keys.
const plain = toPlain(root, {
  valueKey: 'row',
  childrenKey: 'below',
  parentKey: 'up',
  depthKey: 'level',
});
typeOf(plain.below[0].up?.row).is<Row | undefined>();
typeOf(plain.level).is<number>();
typeOf(toPlain(root, { valueKey: false }).children[0].code).is<string>();
typeOf(toPlain(root, { valueKey: false, childrenKey: 'staff' }).staff[0].id).is<number>();
// @ts-expect-error The children have another name.
typeOf(plain.children);
// @ts-expect-error There is no parent link unless it is asked for.
typeOf(toPlain(root).parent);

// Editable nodes.
const word = new EditableNode({ value: 'a', children: [new EditableNode({ value: 'b' })] });
typeOf(word.add(new EditableNode({ value: 'c' })).child(0).value).is<string>();
typeOf(toEditable(root).value).is<Row>();
typeOf(toNested(word, { value: (text) => text.length }).value).is<number>();
typeOf(fromNested(toNested(word), { value: (text) => [text] })).is<EditableNode<string[]>>();
typeOf(fromFlat(toFlat(word))).is<EditableNode<string>[]>();
// @ts-expect-error A child's value is of another type.
word.add(new EditableNode({ value: 1 }));
// @ts-expect-error A value is needed.
new EditableNode<string>({ label: 'x' });
// @ts-expect-error One key cannot name several children.
word.add([word], { key: 'k' });

// Declared groups are typed properties, and are inherited.
class Pair extends nodeType(EditableNode<string>, { groups: ['left', 'right'] }) {
  swap(): this {
    [this.left, this.right] = [this.right, this.left];
    return this;
  }
}
class Triple extends nodeType(Pair, { groups: ['middle'], shape: 'braces' }) {}
const triple = new Triple({ value: '?', left: [word], middle: [], groups: { further: [] } });
triple.swap().right.push(new Pair({ value: '+' }));
triple.middle = [word];
typeOf(triple.left[0].value).is<string>();
typeOf(triple.clone()).is<Triple>();
typeOf([...traverse(triple)]).is<EditableNode<string>[]>();
typeOf(fromNested(toNested(triple), { createNode: (init) => new Pair(init) })).is<Pair>();
// @ts-expect-error An undeclared group.
typeOf(triple.further);
// @ts-expect-error An undeclared group, given to the constructor.
new Pair({ value: '+', middle: [] });
// @ts-expect-error A group holds nodes.
triple.left.push('text');
// @ts-expect-error Mermaid has no such shape.
nodeType(Pair, { shape: 'blob' });

// Handlers get their own type.
typeOf(
  visit(triple, { handlers: [on(Triple, (node, { level }) => node.middle.length + level)] }),
).is<number[]>();
// @ts-expect-error A pair has no middle.
visit(triple, { handlers: [on(Pair, (node) => node.middle)] });

// Generic code takes both kinds.
const size = (node: TreeNode): number => count(node, ({ depth }) => depth);
typeOf([size(root), size(triple)]).is<number[]>();

// A file gives a tree or an error.
const { tree, error } = readTree(new Uint8Array());
if (!error) typeOf(tree.roots[0].id).is<string | undefined>();
// @ts-expect-error The error has not been ruled out.
typeOf(tree.roots);
