import { getIn, isEqual, setIn, type Path } from '../../shared/objects.ts';
import { isNamed, settingAt } from '../../shared/theme/diff/paths.ts';
import { resolveTheme, type ResolvedTheme } from '../../shared/theme/resolve.ts';
import type { Theme } from '../../shared/theme/theme.ts';
import { Store } from './store.ts';

const MOST_STEPS = 500;
const MOST_HISTORIES = 20;

/** Themes as JSON: an object would keep all that was resolved from it alive. */
interface History {
  past: string[];
  future: string[];
}

/** `set` by this theme, `inherited` from its parent, or `derived` by the engine. */
export type SettingState = 'set' | 'inherited' | 'derived';

/** The open theme in memory, with undo. It never waits for the library, which listens to `onEdit`. */
export class Editor {
  private readonly current = new Store<Theme | undefined>(undefined);
  private readonly opened = new Store(false);
  private readonly parent = new Store<Theme | undefined>(undefined);
  private readonly history = new Store<History>({ past: [], future: [] });
  /** What other themes had when they were left, so that switching back keeps their undo. */
  private readonly shelved = new Map<unknown, History & { theme: string }>();
  private readonly editListeners = new Set<(theme: Theme) => void>();
  private key: unknown;
  private beforeDrag?: Theme;

  get isOpen(): boolean {
    return this.opened.value;
  }

  get theme(): Theme {
    const theme = this.current.value;
    if (!theme) throw new Error('No theme is open.');
    return theme;
  }

  get resolved(): ResolvedTheme {
    return resolveTheme(this.theme);
  }

  get isDragging(): boolean {
    return this.beforeDrag !== undefined;
  }

  get canUndo(): boolean {
    return this.history.value.past.length > 0;
  }

  get canRedo(): boolean {
    return this.history.value.future.length > 0;
  }

  /**
   * Shows a theme from the library, which is no edit.
   * @param key what identifies it among the others
   * @param parent the version that a sub-brand is based on
   */
  load(theme: Theme, key: unknown, parent?: Theme): void {
    this.commit();
    if (this.current.value)
      this.shelved.set(this.key, { ...this.history.value, theme: JSON.stringify(this.current.value) });
    const { past = [], future = [], theme: left } = this.shelved.get(key) ?? {};
    this.shelved.delete(key);
    for (const oldest of [...this.shelved.keys()].slice(0, -MOST_HISTORIES)) this.shelved.delete(oldest);
    // What changed it meanwhile, such as a restored version, becomes a step that can be undone.
    const hasChanged = left && !isEqual({ ...JSON.parse(left), name: theme.name }, theme);
    this.history.value = hasChanged ? { past: [...past, left], future: [] } : { past, future };
    this.key = key;
    this.parent.value = parent;
    this.current.value = theme;
    this.opened.value = true;
  }

  /** For an empty library. The last theme stays readable for views that are on their way out. */
  close(): void {
    this.commit();
    this.opened.value = false;
  }

  onEdit(listener: (theme: Theme) => void): void {
    this.editListeners.add(listener);
  }

  get(path: Path): unknown {
    return getIn(this.theme, path);
  }

  stateOf(path: Path): SettingState {
    const value = this.get(path);
    if (!isEqual(value, this.inherited(path))) return 'set';
    return value === undefined ? 'derived' : 'inherited';
  }

  /** One undo step, together with the drag that led to it. `undefined` removes the setting. */
  set(path: Path, value: unknown): void {
    this.replace(setIn(this.theme, path, value));
  }

  /** Back to the parent's value, or to none. */
  reset(path: Path): void {
    this.set(path, this.inherited(path));
  }

  /** As `set`, for a change to several settings. */
  replace(theme: Theme): void {
    this.dragTo(theme);
    this.commit();
  }

  /** A value on the way. All of them until `commit` or `set` are one step; `cancel` drops them. */
  drag(path: Path, value: unknown): void {
    this.dragTo(setIn(this.theme, path, value));
  }

  dragTo(theme: Theme): void {
    this.beforeDrag ??= this.theme;
    this.show(theme);
  }

  commit(): void {
    const before = this.beforeDrag;
    this.beforeDrag = undefined;
    if (!before || isEqual(before, this.theme)) return;
    this.history.value = {
      past: [...this.history.value.past, JSON.stringify(before)].slice(-MOST_STEPS),
      future: [],
    };
  }

  cancel(): void {
    if (this.beforeDrag) this.show(this.beforeDrag);
    this.beforeDrag = undefined;
  }

  undo(): void {
    this.step('past', 'future');
  }

  redo(): void {
    this.step('future', 'past');
  }

  /** The parent's value. A custom color or token is found by its name, as its index may differ there. */
  private inherited(path: Path): unknown {
    const parent = this.parent.value;
    if (!parent) return undefined;
    const steps = path.map((key, depth) => {
      const item = typeof key === 'number' && this.get(path.slice(0, depth + 1));
      return isNamed(item) ? { name: item.name } : String(key);
    });
    return settingAt(parent, steps);
  }

  private step(from: keyof History, to: keyof History): void {
    this.commit();
    const history = this.history.value;
    const theme = history[from].at(-1);
    if (!theme) return;
    this.history.value = {
      ...history,
      [from]: history[from].slice(0, -1),
      [to]: [...history[to], JSON.stringify(this.theme)],
    };
    this.show(JSON.parse(theme) as Theme);
  }

  private show(theme: Theme): void {
    // The name is the library's to change, as it must be unique there.
    const named = theme.name === this.theme.name ? theme : { ...theme, name: this.theme.name };
    if (isEqual(named, this.theme)) return;
    this.current.value = named;
    for (const listener of this.editListeners) listener(named);
  }
}

export const editor = new Editor();
