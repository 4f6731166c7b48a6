import assert from 'node:assert/strict';
import { commands, Uri, window, workspace } from 'vscode';

/** Opens a new file, and waits until it has been analysed. */
export async function open(name, content) {
  const uri = Uri.joinPath(workspace.workspaceFolders[0].uri, name);
  await workspace.fs.writeFile(uri, Buffer.from(content));
  const { document } = await window.showTextDocument(uri, { preview: false });
  await commands.executeCommand('rootline.showTree', uri);
  return document;
}

/** The position at the `‸` in a piece of the document's text. */
export function at(document, marked) {
  const offset = document.getText().indexOf(marked.replace('‸', ''));
  assert.ok(offset >= 0, `${marked} is not in the document.`);
  return document.positionAt(offset + marked.indexOf('‸'));
}

/** Asks all providers of a kind, as the editor does. */
export function ask(provider, document, ...rest) {
  return commands.executeCommand(`vscode.execute${provider}Provider`, document.uri, ...rest);
}

export async function closeAll() {
  while (window.tabGroups.activeTabGroup.activeTab) {
    await commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
}
