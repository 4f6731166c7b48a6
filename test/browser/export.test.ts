import assert from 'node:assert/strict';
import { ALL_FAULTS, SYNTAX_TREE, bush, diagramsIn, exported, read } from '../unit/export/trees.js';
import { AWKWARD_LABELS, HOSTILE_LABELS } from './awkward-labels.js';
import { openMermaidPage, type MermaidPage } from './mermaid-page.js';

describe('Markdown exports, drawn by an unconfigured Mermaid', () => {
  let mermaid: MermaidPage;
  before(async () => (mermaid = await openMermaidPage()));
  after(() => mermaid.close());

  async function drawAll(text, options = {}) {
    const drawings = [];
    for (const diagram of diagramsIn(exported(read(text), 'markdown', options)))
      drawings.push(await mermaid.draw(diagram));
    return drawings;
  }
  const labelsIn = (drawings) =>
    new Set(drawings.flatMap(({ nodes }) => nodes.map(({ label }) => label)));

  it('show every label exactly, in one diagram or in sections, and fetch nothing', async () => {
    const labels = [...AWKWARD_LABELS, ...HOSTILE_LABELS]
      .map((label) => label.trim())
      .filter(Boolean);
    const text = JSON.stringify(labels.map((name, id) => ({ id, parent: id ? 0 : null, name })));
    assert.deepEqual(labelsIn(await drawAll(text)), new Set(labels));
    const inSections = labelsIn(await drawAll(text, { maxEdges: 20 }));
    assert.deepEqual(
      labels.filter((label) => !inSections.has(label)),
      [],
    );
    assert.deepEqual(mermaid.sideEffects, []);
  });

  it('draw faults and frames', async () => {
    const [faults] = await drawAll(ALL_FAULTS);
    assert.deepEqual(
      [faults.nodes.length, faults.edgeLabels.sort()],
      [11, ['cycle', 'own parent']],
    );
    const [groups] = await drawAll(SYNTAX_TREE);
    assert.deepEqual(groups.frames.map(({ label }) => label).sort(), [
      'arguments',
      'body',
      'left',
      'right',
    ]);
  });

  it('draw a tree at the limit whole, and a larger one in parts', async () => {
    assert.deepEqual(
      (await drawAll(bush(501))).map(({ edges }) => edges),
      [500],
    );
    await assert.rejects(mermaid.draw(exported(read(bush(502)), 'mermaid')), /Edge limit exceeded/);
    assert.equal(labelsIn(await drawAll(bush(502))).size, 502);
  });
});
