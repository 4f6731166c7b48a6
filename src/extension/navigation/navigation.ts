import { languages, type Disposable } from 'vscode';
import type { DataFiles } from '../files/data-files.js';
import { completionProvider } from './completion.js';
import { hoverProvider } from './hover.js';
import { inlayHintsProvider } from './inlay-hints.js';
import { definitionProvider, referenceProvider } from './locations.js';
import { forEachHierarchy } from './providers.js';

/** Makes ids behave like the names in a program. */
export function registerNavigation(files: DataFiles): Disposable {
  return forEachHierarchy(files, (selector, file) => [
    languages.registerDefinitionProvider(selector, definitionProvider(file)),
    languages.registerReferenceProvider(selector, referenceProvider(file)),
    languages.registerHoverProvider(selector, hoverProvider(file)),
    languages.registerInlayHintsProvider(selector, inlayHintsProvider(files, file)),
    languages.registerCompletionItemProvider(selector, completionProvider(file)),
  ]);
}
