import { readFileSync } from 'node:fs';
import { projectWithPackage } from './project.js';

describe('the declarations', () => {
  const source = readFileSync(new URL('consumer/types.ts', import.meta.url), 'utf8');
  let project;
  before(() => (project = projectWithPackage()));

  it('infer and refuse what they should under node16, with one type for a class however it is loaded', () => {
    project.write('imports.mts', source).write('requires.cts', source);
    project.write(
      'made.cts',
      `import r = require('rootline'); export const node = new r.EditableNode();`,
    );
    project.write(
      'both.mts',
      `import { EditableNode } from 'rootline'; import { node } from './made.cjs'; new EditableNode().add(node);`,
    );
    project.compile(['imports.mts', 'requires.cts', 'both.mts'], {
      module: 'node16',
      noEmit: true,
    });
  });

  it('do so under bundler resolution too', () => {
    project.write('bundled.ts', source);
    project.compile(['bundled.ts'], {
      module: 'esnext',
      moduleResolution: 'bundler',
      noEmit: true,
    });
  });

  it('let another library export what it makes with them', () => {
    project.write(
      'library.ts',
      `import { buildTree, EditableNode, nodeType, toPlain, traverse, type TreeNode } from 'rootline';
      export class Pair extends nodeType(EditableNode<string>, { groups: ['left', 'right'] }) {}
      export class Triple extends nodeType(Pair, { groups: ['middle'] }) {}
      export const tree = buildTree([{ id: 1 }]);
      export const plain = toPlain(tree.roots[0], { valueKey: false });
      export const all = <N extends TreeNode>(top: N) => [...traverse(top)];`,
    );
    project.compile(['library.ts'], { module: 'node16', declaration: true, outDir: 'out' });
  });
});
