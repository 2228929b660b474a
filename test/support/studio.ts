import path from 'node:path';
import { _electron } from 'playwright';
import { ROOT, writeFiles } from './folders.ts';
import { runCommand } from './run-command.ts';

export const SIZES = { usual: [1440, 900], smallest: [1024, 680] };

export const AS_ROOT = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

/** The real app on the library `library.sqlite` in `folder`. Only native dialogs are ever replaced. */
export class Studio {
  app;
  page;
  /** Uncaught errors, and errors on the console: refusals by the content security policy are among them. */
  errors = [];

  constructor(folder) {
    this.folder = folder;
  }

  path(...parts) {
    return path.join(this.folder, ...parts);
  }

  /** Writes files into the folder: text, bytes, or objects as JSON. */
  write(files) {
    writeFiles(this.folder, files);
  }

  /** Runs `theme-studio` on the same library. */
  run(...args) {
    return runCommand(this.folder, args);
  }

  /** Puts a theme in the library as its next version. */
  addTheme(theme) {
    this.write({ 'added.theme.json': { format: 1, ...theme } });
    const { status, stderr } = this.run('import', 'added.theme.json');
    if (status !== 0) throw new Error(stderr);
  }

  get env() {
    return { ...process.env, THEME_STUDIO_LIBRARY: this.path('library.sqlite') };
  }

  get switches() {
    return [...AS_ROOT, `--user-data-dir=${this.path('profile')}`];
  }

  /** Starts the app, or a packaged `executable`, and waits for the previews' frame. */
  async open({ args = [], executable = undefined } = {}) {
    this.app = await _electron.launch({
      executablePath: executable ?? process.env.TEST_ELECTRON,
      args: [...(executable ? [] : [ROOT]), ...this.switches, ...args],
      env: this.env,
      cwd: this.folder,
      colorScheme: null,
      timeout: 120_000,
    });
    this.page = await this.app.firstWindow({ timeout: 120_000 });
    this.page.setDefaultTimeout(30_000);
    this.page.on('pageerror', (error) => this.errors.push(error.stack ?? error.message));
    this.page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
    await this.page
      .locator('main > :not(ts-no-theme), ts-no-theme > *')
      .first()
      .waitFor({ timeout: 120_000 });
    return this.page;
  }

  /** Quits as the menu does, and waits until the process has gone. */
  async quit() {
    const { app } = this;
    this.app = undefined;
    await app?.close();
  }

  /** Ends the app without the questions that quitting may ask, which a failed test would never answer. */
  async stop() {
    await this.app
      ?.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows().forEach((window) => window.destroy()))
      .catch(() => undefined);
    await this.quit();
  }

  async reopen() {
    await this.quit();
    return this.open();
  }

  /** Clicks the item of the native menu that has this id. */
  menu(id) {
    return this.app.evaluate(({ Menu }, id) => Menu.getApplicationMenu().getMenuItemById(id).click(), id);
  }

  /** What the user picks in the next native open and save dialogs; nothing means Cancel. */
  choose(...paths) {
    return this.app.evaluate(({ dialog }, filePaths) => {
      const canceled = filePaths.length === 0;
      dialog.showOpenDialog = async () => ({ canceled, filePaths });
      dialog.showSaveDialog = async () => ({ canceled, filePath: filePaths[0] ?? '' });
    }, paths);
  }

  /** Clicks a tab. The lists are `View`, `Settings` and `Preview`. */
  tab(list, name) {
    return this.page
      .getByRole('tablist', { name: list, exact: true })
      .getByRole('tab', { name, exact: true })
      .click();
  }

  async resize([width, height]) {
    await this.app.evaluate(
      ({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0].setSize(...size),
      [width, height],
    );
    await this.page.waitForFunction((width) => innerWidth === width, width);
  }

  /** `light` or `dark`, through the View menu. */
  async appear(mode) {
    await this.menu(mode);
    await this.page.waitForFunction((mode) => matchMedia(`(prefers-color-scheme: ${mode})`).matches, mode);
  }

  /** Four pictures, `PREFIX-1440-light.png` and so on: both sizes, in light and in dark. */
  async screenshots(prefix) {
    for (const size of [SIZES.smallest, SIZES.usual]) {
      await this.resize(size);
      for (const mode of ['dark', 'light']) {
        await this.appear(mode);
        await this.page.screenshot({ path: `${prefix}-${size[0]}-${mode}.png` });
      }
    }
  }
}
