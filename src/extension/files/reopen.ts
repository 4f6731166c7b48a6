import { window, workspace, type Disposable } from 'vscode';
import { plainNotice, refuse } from '../notify.js';
import type { DataFile } from './data-file.js';
import type { DataFiles } from './data-files.js';

/** Offers, once for each file with a hierarchy, to reopen it in the encoding that its bytes suggest. */
export function offerReopening(files: DataFiles): Disposable {
  const offered = new WeakSet<DataFile>();
  return files.onDidChangeCurrent(async (file) => {
    const misdecoding = file?.latest.misdecoding;
    if (!file || !misdecoding?.better || !misdecoding.hasHierarchy || offered.has(file)) return;
    offered.add(file);

    const { name, editorName } = misdecoding.better;
    const harm = misdecoding.lostCharacters
      ? 'Some characters are lost, and saving would destroy them.'
      : 'Some characters are garbled.';
    const message = `${file.name} seems to be in ${name}, but was opened in another encoding. ${harm}`;
    if (!(await window.showWarningMessage(plainNotice(message), `Reopen as ${name}`))) return;
    if (file.document?.isDirty)
      return refuse(
        `Undo your changes to ${file.name}, then run "Change File Encoding" to reopen it as ${name}.`,
      );
    await workspace.openTextDocument(file.uri, { encoding: editorName });
    await file.refresh();
  });
}
