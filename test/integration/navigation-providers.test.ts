import assert from 'node:assert/strict';
import { CompletionItemKind, languages, Range, window, workspace } from 'vscode';
import { eventually } from '../vscode/eventually.js';
import { ask, at, closeAll, open } from './repair-documents.js';

const TEAMS = 'id,parent,name\n1,,Head Office\n2,1,Sales\n3,2,Exports\n4,"1",Legal\n';

const linesOf = (places) =>
  places.map((place) => (place.targetSelectionRange ?? place.range).start.line);
const hintsOf = async (document) =>
  (await ask('InlayHint', document, new Range(0, 0, document.lineCount, 0))).map(
    ({ position, label }) => `${position.line}:${position.character} ${label}`,
  );
const offersAt = async (document, position) =>
  (await ask('CompletionItem', document, position)).items
    .filter(({ kind }) => kind === CompletionItemKind.Reference)
    .map(({ insertText, filterText }) => [insertText, filterText]);

describe('In a file with a hierarchy', () => {
  afterEach(closeAll);

  it('a parent reference leads to its id, and an id to its references', async () => {
    const document = await open('teams [2].csv', TEAMS);
    assert.deepEqual(linesOf(await ask('Definition', document, at(document, '3,‸2'))), [2]);
    assert.deepEqual(linesOf(await ask('Reference', document, at(document, '‸1,,'))), [1, 2, 4]);
    assert.deepEqual(await ask('Definition', document, at(document, 'Exp‸orts')), []);
  });

  it('a child reference leads to its record, also by position', async () => {
    const text =
      '{"nodes": [\n{"name": "Hull", "children": [1, 2]},\n{"name": "Mast"},\n{"name": "Keel"}]}';
    const document = await open('boat.json', text);
    assert.deepEqual(linesOf(await ask('Definition', document, at(document, ', ‸2'))), [3]);
    assert.deepEqual(linesOf(await ask('Reference', document, at(document, 'Ke‸el'))), [1]);
  });

  it('an edge list has references at both ends', async () => {
    const document = await open('edges.csv', 'parent,child\na,b\nb,c\na,c\nc,d\n');
    assert.deepEqual(linesOf(await ask('Reference', document, at(document, 'a,‸c'))), [2, 3, 4]);
  });

  it('a hover gives the label and the path, as text', async () => {
    const document = await open('hover.csv', TEAMS.replace('Sales', '[Sales](x) *'));
    const [hover] = await ask('Hover', document, at(document, '3,‸2'));
    assert.equal(
      hover.contents[0].value,
      '**\\[Sales\\]\\(x\\) \\*** · 1 descendant\n\nHead Office › \\[Sales\\]\\(x\\) \\*',
    );
  });

  it('a bare id has its label beside it, and the hints follow an edit', async () => {
    const document = await open('hints.csv', `${TEAMS}tax,4,Tax\n6,tax,Duties\n`);
    assert.deepEqual(await hintsOf(document), [
      '2:3 Head Office',
      '3:3 Sales',
      '4:5 Head Office',
      '5:5 Legal',
    ]);
    await window.activeTextEditor.edit((edit) => edit.insert(at(document, '‸Sales'), 'All '));
    assert.equal((await hintsOf(document))[1], '3:3 All Sales');
  });

  it('completion offers ids by id and label, without descendants, in text just typed', async () => {
    const document = await open(
      'complete.json',
      '[\n{"id": "a", "name": "Top"},\n{"id": "b", "name": "Mid", "parent": "a"},\n{"id": "c", "parent": "b"}\n]',
    );
    const value = new Range(at(document, '"parent": ‸"a"'), at(document, '"parent": "a"‸'));
    await window.activeTextEditor.edit((edit) => edit.delete(value));
    assert.deepEqual(await offersAt(document, value.start), [['"a"', 'a Top']]);
  });

  it('all this works in an untitled document, and after its language changes', async () => {
    const untitled = await workspace.openTextDocument({ content: TEAMS, language: 'plaintext' });
    await window.showTextDocument(untitled);
    await eventually(async () => assert.equal((await hintsOf(untitled)).length, 3));
    const document = await languages.setTextDocumentLanguage(await open('other.csv', TEAMS), 'ini');
    await eventually(async () => assert.equal((await hintsOf(document)).length, 3));
  });
});

describe('In an ordinary file', () => {
  afterEach(closeAll);

  it('there is no navigation, and the rename of another extension still works', async () => {
    const document = await open('sales.csv', 'id,customer_id\n1,7\n2,1\n');
    const position = at(document, '2,‸1');
    assert.deepEqual(await ask('Definition', document, position), []);
    assert.deepEqual(await ask('Hover', document, position), []);
    assert.deepEqual(await hintsOf(document), []);
    assert.deepEqual(await offersAt(document, position), []);

    const other = languages.registerRenameProvider('*', {
      provideRenameEdits: () => assert.fail('The other extension was asked.'),
    });
    await assert
      .rejects(ask('DocumentRename', document, position, 'x'), /other extension/)
      .finally(() => other.dispose());
  });
});
