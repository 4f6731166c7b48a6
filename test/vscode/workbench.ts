import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Frame, Page } from 'playwright-core';
import { ROOT } from '../../scripts/run.js';
import { Editor } from './editor.js';
import { eventually } from './eventually.js';
import type { HostFunction, Probe } from './probe.js';
import { Problems } from './problems.js';
import { QuickInput } from './quick-input.js';
import { rowLabelled } from './rows.js';
import { Sidebar } from './sidebar.js';

const THEMES = {
  light: { id: 'Default Light Modern', className: 'vs' },
  dark: { id: 'Default Dark Modern', className: 'vs-dark' },
  'high-contrast': { id: 'Default High Contrast', className: 'hc-black' },
  'high-contrast-light': { id: 'Default High Contrast Light', className: 'hc-light' },
};

/** Contents by relative path. */
export type Files = Record<string, string | Uint8Array>;

/** A VS Code window. Actions wait for their target; readings do not, so use `eventually`. */
export class Workbench {
  readonly editor: Editor;
  readonly problems: Problems;
  readonly quickInput: QuickInput;
  readonly sidebar: Sidebar;
  /** Addresses on other machines that the window or a webview asked for. All were refused. */
  readonly outsideRequests: string[] = [];
  /** Where the test's files are on disk: the workspace, or a folder in it. */
  folder: string;

  constructor(
    readonly page: Page,
    private workspace: string,
    private readonly probe: Probe,
    private readonly stop: () => Promise<void>,
  ) {
    this.folder = workspace;
    this.editor = new Editor(page, probe);
    this.problems = new Problems(page, probe);
    this.quickInput = new QuickInput(page);
    this.sidebar = new Sidebar(page);
    page.context().on('requestfailed', (request) => {
      const refused = request.failure()?.errorText === 'net::ERR_NAME_NOT_RESOLVED';
      if (refused) this.outsideRequests.push(request.url());
    });
  }

  /** Runs a function in the extension host, for set-up and for what the screen does not show. */
  evaluate<R, A = undefined>(body: HostFunction<A, R>, argument?: A): Promise<R> {
    return this.probe.evaluate(body, argument);
  }

  /** Opens a file of the workspace, or any file by its full path. */
  async openFile(name: string, { group = 1 } = {}): Promise<void> {
    await this.evaluate(
      async ({ commands, Uri }, { path, viewColumn }) => {
        await commands.executeCommand('vscode.open', Uri.file(path), {
          preview: false,
          viewColumn,
        });
      },
      { path: resolve(this.folder, name), viewColumn: group },
    );
  }

  readFile(name: string): string {
    return readFileSync(resolve(this.folder, name), 'utf8');
  }

  writeFile(name: string, content: string | Uint8Array): void {
    const path = resolve(this.folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }

  writeFiles(files: Files): void {
    for (const [name, content] of Object.entries(files)) this.writeFile(name, content);
  }

  /** VS Code remembers a closed file for minutes, so other files of the same names need a new place. */
  useNewFolder(files: Files): void {
    if (this.folder !== this.workspace) rmSync(this.folder, { recursive: true });
    this.folder = mkdtempSync(join(this.workspace, 'files-'));
    this.writeFiles(files);
  }

  /** Loads the window afresh on a new workspace. */
  async openWorkspace(files: Files): Promise<void> {
    this.folder = this.workspace = mkdtempSync(join(dirname(this.workspace), 'workspace-'));
    this.writeFiles(files);
    const url = new URL('/', this.page.url());
    url.searchParams.set('folder', pathToFileURL(this.workspace).pathname);
    this.probe.disconnect();
    await this.page.goto(url.href);
    await this.ready();
  }

  /** Shows a file's row in the Explorer, which has no watcher to tell it of new files. */
  async showInExplorer(name: string): Promise<void> {
    await this.evaluate(
      async ({ commands, Uri }, path: string) => {
        await commands.executeCommand('workbench.files.action.refreshFilesExplorer');
        await commands.executeCommand('revealInExplorer', Uri.file(path));
      },
      resolve(this.folder, name),
    );
  }

  /** Chooses a command in the palette by its whole title, such as `Rootline: Show Graph`. */
  async runCommand(title: string): Promise<void> {
    const command = rowLabelled(this.quickInput.root, title);
    // The palette lists the commands that were enabled when it opened, so look more than once.
    await eventually(async () => {
      await this.evaluate(async ({ commands }, text: string) => {
        await commands.executeCommand('workbench.action.closeQuickOpen');
        await commands.executeCommand('workbench.action.quickOpen', `>${text}`);
      }, title);
      await command.waitFor({ timeout: 1000 });
    });
    await command.click();
  }

  /** Presses a key, such as `F2` or `ControlOrMeta+z`. */
  press(key: string): Promise<void> {
    return this.page.keyboard.press(key);
  }

  /** The messages of the notifications on screen. */
  notifications(): Promise<string[]> {
    return this.page.locator('.notification-toast .notification-list-item-message').allInnerTexts();
  }

  async clearNotifications(): Promise<void> {
    await this.evaluate(({ commands }) => commands.executeCommand('notifications.clearAll'));
  }

  /** Clicks a button of a notification or a modal dialog. */
  async clickButton(name: string): Promise<void> {
    const messages = this.page.locator('.notification-toast, .monaco-dialog-box');
    await messages.getByRole('button', { name, exact: true }).first().click();
  }

  clipboard(): Promise<string> {
    return this.evaluate(({ env }) => env.clipboard.readText());
  }

  /** The page inside the webview on screen. Ask again after hiding it or reloading. */
  webview(): Promise<Frame> {
    return eventually(async () => {
      for (const frame of this.page.frames()) {
        const outer = frame.parentFrame();
        if (!outer?.parentFrame()) continue;
        const active = (await (await frame.frameElement()).getAttribute('id')) === 'active-frame';
        if (active && (await (await outer.frameElement()).isVisible())) return frame;
      }
      assert.fail('No webview is showing.');
    });
  }

  async setSetting(key: string, value: unknown): Promise<void> {
    await this.evaluate(
      ({ workspace }, setting) =>
        workspace.getConfiguration().update(setting.key, setting.value, true),
      { key, value },
    );
  }

  async setTheme(theme: keyof typeof THEMES): Promise<void> {
    await this.setSetting('workbench.colorTheme', THEMES[theme].id);
    await this.page.locator(`.monaco-workbench.${THEMES[theme].className}`).waitFor();
  }

  /**
   * Between tests: drops unsaved edits, and closes editors, the panel and all pop-ups.
   * A webview takes a second or two to load, so a suite may keep its own.
   */
  async reset({ keepWebviews = false } = {}): Promise<void> {
    // Left over a row, the pointer would bring up a tooltip in the next test.
    await this.page.mouse.move(0, 0);
    await this.evaluate(async ({ commands, TabInputWebview, window, workspace }, keep: boolean) => {
      await commands.executeCommand('workbench.action.closeQuickOpen');
      // A webview may take the focus late. The revert then misses, and closing would ask to save.
      for (const document of workspace.textDocuments.filter(({ isDirty }) => isDirty)) {
        const revert = document.isUntitled ? 'revertAndCloseActiveEditor' : 'files.revert';
        do {
          await window.showTextDocument(document, { viewColumn: 1 });
          await commands.executeCommand(`workbench.action.${revert}`);
        } while (document.isDirty && !document.isUntitled);
      }
      const tabs = window.tabGroups.all.flatMap((group) => group.tabs);
      const files = tabs.filter(({ input }) => !(input instanceof TabInputWebview));
      await Promise.all([
        keep
          ? window.tabGroups.close(files)
          : commands.executeCommand('workbench.action.closeAllGroups'),
        commands.executeCommand('workbench.action.closePanel'),
        commands.executeCommand('notifications.clearAll'),
      ]);
    }, keepWebviews);
    // Rows go a moment after their file, and the next test must not take them for its own.
    await eventually(async () => assert.equal(await this.sidebar.treeRows.count(), 0));
  }

  async reload(): Promise<void> {
    const loaded = this.page.waitForEvent('load');
    await this.evaluate(({ commands }) => {
      setTimeout(() => commands.executeCommand('workbench.action.reloadWindow'));
    });
    this.probe.disconnect();
    await loaded;
    await this.ready();
  }

  async ready(): Promise<void> {
    await this.probe.connected();
    await this.page.locator('.monaco-workbench .part.editor').waitFor();
  }

  /** Ends the browser and the server. Fails if the window ever asked for another machine. */
  async close(): Promise<void> {
    await this.stop();
    assert.deepEqual(this.outsideRequests, [], 'The window must not call other machines.');
  }

  /** Saves out/screenshots/NAME.png, and returns its path. */
  async screenshot(name: string): Promise<string> {
    const path = resolve(ROOT, 'out/screenshots', `${name}.png`);
    await this.page.screenshot({ path });
    return path;
  }
}
