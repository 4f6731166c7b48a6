// The library's whole public API. Whatever is exported here is supported for good.

// Read-only trees
export { buildTree, type BuiltTree } from './core/tree/build-tree.js';
export type { BuildOptions } from './core/tree/build-options.js';
export { RecordNode, type NodeSeed } from './core/tree/record-node.js';
export {
  readTree,
  type FileNode,
  type FileTree,
  type LocatedProblem,
  type ReadTreeOptions,
  type ReadTreeResult,
} from './analysis/read-tree.js';
export type { Mapping } from './mapping/mapping.js';
export type { Tree } from './core/tree/tree.js';
export type { Problem } from './core/tree/problems.js';
export type { ProblemCode, Severity } from './core/problem-codes.js';
export { DataError, TreeError } from './core/tree/errors.js';

// Editable trees
export { EditableNode } from './core/tree/editable-node.js';
export type { NodeInit } from './core/tree/node-init.js';
export { nodeType, type Group, type NodeType } from './core/tree/node-type.js';

// Both kinds
export {
  TreeNode,
  type Appearance,
  type Key,
  type Kin,
  type Subtrees,
} from './core/tree/tree-node.js';
export { traverse, type Order } from './core/tree/traverse.js';
export { visit, type VisitContext, type Visitor } from './core/tree/visit.js';
export { fold, type Folded } from './core/tree/fold.js';
export { on, type Handler } from './core/tree/dispatch.js';
export { count, leaves, values } from './core/tree/collect.js';
export { findByPath } from './core/tree/find-by-path.js';

// Output and input
export { toFlat, toNested } from './core/tree/serialize.js';
export { fromFlat, fromNested, toEditable } from './core/tree/deserialize.js';
export type { FlatData, NestedData } from './core/tree/node-data.js';
export { toPlain, type PlainNode } from './core/tree/to-plain.js';
export { toMermaid, type MermaidOptions } from './export/tree-mermaid.js';
export type { ShapeName } from './core/tree/shapes.js';
