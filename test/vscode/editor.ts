import type { Locator, Page } from 'playwright-core';
import { eventually } from './eventually.js';
import type { HostFunction, Probe } from './probe.js';

/** From 1, as the status bar shows it. */
export interface Place {
  line: number;
  column: number;
}

export interface EditorState {
  /** The file's name without its folder, or `Untitled-1`. */
  name: string;
  language: string;
  dirty: boolean;
  cursor: Place;
  selection: { start: Place; end: Place; text: string };
}

/** The active text editor or, while a webview has the focus, the first one on screen. */
export class Editor {
  readonly root: Locator;

  constructor(
    private readonly page: Page,
    private readonly probe: Probe,
  ) {
    this.root = page.locator('.part.editor');
  }

  text(): Promise<string> {
    return this.inEditor(({ window }) =>
      (window.activeTextEditor ?? window.visibleTextEditors[0]).document.getText(),
    );
  }

  state(): Promise<EditorState> {
    return this.inEditor(({ window }) => {
      const { document, selection } = window.activeTextEditor ?? window.visibleTextEditors[0];
      const [cursor, start, end] = [selection.active, selection.start, selection.end].map(
        ({ line, character }) => ({ line: line + 1, column: character + 1 }),
      );
      return {
        name: document.uri.path.replace(/.*\//, ''),
        language: document.languageId,
        dirty: document.isDirty,
        cursor,
        selection: { start, end, text: document.getText(selection) },
      };
    });
  }

  async cursor(): Promise<Place> {
    return (await this.state()).cursor;
  }

  async selection(): Promise<EditorState['selection']> {
    return (await this.state()).selection;
  }

  /** Gives the editor the keyboard, with the cursor at this place. */
  async goTo(line: number, column = 1): Promise<void> {
    await this.inEditor(
      async ({ window, Range }, [row, character]) => {
        const { document, viewColumn } = window.activeTextEditor ?? window.visibleTextEditors[0];
        const selection = new Range(row, character, row, character);
        await window.showTextDocument(document, { viewColumn, selection });
      },
      [line - 1, column - 1],
    );
  }

  /** Gives the editor the keyboard, with the first occurrence of this text selected. */
  async select(text: string): Promise<void> {
    await this.inEditor(async ({ window, Range }, wanted: string) => {
      const { document, viewColumn } = window.activeTextEditor ?? window.visibleTextEditors[0];
      const at = document.getText().indexOf(wanted);
      if (at < 0) throw new Error(`"${wanted}" is not in ${document.fileName}.`);
      const selection = new Range(document.positionAt(at), document.positionAt(at + wanted.length));
      await window.showTextDocument(document, { viewColumn, selection });
    }, text);
  }

  /** Types key by key, wherever the focus is. */
  async type(text: string): Promise<void> {
    await this.page.keyboard.type(text);
  }

  /** The titles of all open tabs. */
  tabs(): Promise<string[]> {
    return this.probe.evaluate(({ window }) =>
      window.tabGroups.all.flatMap(({ tabs }) => tabs.map(({ label }) => label)),
    );
  }

  /** For a moment after a click or a reload, the extension host knows of no editor. */
  private inEditor<R, A = undefined>(body: HostFunction<A, R>, argument?: A): Promise<R> {
    return eventually(() => this.probe.evaluate(body, argument));
  }
}
