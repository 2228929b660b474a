import backIcon from '@material-symbols/svg-400/outlined/arrow_back.svg';
import chevron from '@material-symbols/svg-400/outlined/chevron_right.svg';
import { html, nothing, type TemplateResult } from 'lit';
import { messageOf } from '../../shared/errors.ts';
import type { ThemeList, ThemeSummary, Version } from '../../shared/library/records.ts';
import { count, nameKey } from '../../shared/text/words.ts';
import { presetColor, searchPresets, type Preset } from '../../shared/theme/flex/presets.ts';
import { resolveTheme } from '../../shared/theme/resolve.ts';
import { FORMAT } from '../../shared/theme/theme.ts';
import { icon } from '../controls/icon.ts';
import { problem, swatch } from '../controls/layout.ts';
import { showPopover } from '../controls/popover.ts';
import { opened } from '../library/session.ts';
import { call } from '../main-process.ts';
import { Store } from '../stores/store.ts';
import { picker, pickerGroup } from '../type/picker.ts';
import './side-picker.css';
import { draftSide, versionName, versionSide, type Side } from './sides.ts';

const MOST_THEMES = 30;

/** For the open theme, so that its history does not push everything else out of sight. */
const RECENT_VERSIONS = 4;

const presetSide = (preset: Preset): Side => ({
  name: preset.name,
  detail: 'preset',
  resolved: resolveTheme({ format: FORMAT, name: preset.name, color: presetColor(preset) }),
});

/** The cause may start with the name or the whole path already. */
function withName(label: string, cause: string): string {
  const [start = '', ...rest] = cause.split(': ');
  const isNamed = start.split(/[\\/]/).at(-1) === label;
  return [label, ...(isNamed ? rest : [cause])].join(': ');
}

async function fileSides(kind: 'files' | 'folder'): Promise<Side[]> {
  return (await call('compare.choose', { kind })).flatMap((file) => {
    if ('error' in file) throw new Error(withName(file.label, file.error));
    return file.themes.map(({ theme, notes }) => ({
      name: file.label,
      detail: file.themes.length > 1 ? theme.name : 'not imported',
      resolved: resolveTheme(theme),
      notes: notes.filter((note) => note.kind !== 'read').map(({ text }) => text),
    }));
  });
}

const choice = (color: string, label: string, aside: unknown, onClick: () => unknown): TemplateResult => html`
  <button type="button" @click=${onClick}>
    ${swatch(color)}<span class="ellipsis">${label}</span> <span class="aside ellipsis">${aside}</span>
  </button>
`;

interface ThemeHistory {
  theme: ThemeSummary;
  versions: Version[];
}

/** The state of one open picker. */
class SidePicker {
  readonly search = new Store('');
  private readonly library = new Store<ThemeList>({ themes: [], hasMore: false });
  private readonly ofOpenTheme = new Store<ThemeHistory | undefined>(undefined);
  /** The theme whose versions are listed alone, or the themes of files when there are more than fit. */
  private readonly inside = new Store<ThemeHistory | Side[] | undefined>(undefined);
  private readonly error = new Store<string | undefined>(undefined);

  constructor(
    private readonly room: number,
    private readonly onChosen: (sides: Side[]) => void,
  ) {
    this.search.subscribe(() => void this.attempt(() => this.listThemes()));
  }

  async load(): Promise<void> {
    const theme = opened.value?.summary;
    await this.attempt(() => this.listThemes());
    if (theme) await this.attempt(async () => (this.ofOpenTheme.value = await this.historyOf(theme)));
  }

  private async attempt(work: () => Promise<unknown>): Promise<void> {
    this.error.value = undefined;
    await work().catch((error: unknown) => (this.error.value = messageOf(error)));
  }

  private async listThemes(): Promise<void> {
    const text = this.search.value;
    const found = await call('library.list', { text, limit: MOST_THEMES });
    if (text === this.search.value) this.library.value = found;
  }

  private async historyOf(theme: ThemeSummary): Promise<ThemeHistory> {
    return { theme, versions: (await call('library.history', { id: theme.id })).versions };
  }

  private choose(side: () => Side | Promise<Side>): () => Promise<void> {
    return () => this.attempt(async () => this.onChosen([await side()]));
  }

  private goInside(content: ThemeHistory | Side[] | undefined): void {
    this.inside.value = content;
    this.search.value = '';
    // The button that had the focus is about to go.
    document.querySelector<HTMLElement>('.side-picker input')?.focus();
  }

  private async chooseFiles(kind: 'files' | 'folder'): Promise<void> {
    const sides = await fileSides(kind);
    if (sides.length > this.room) this.goInside(sides);
    else if (sides.length > 0) this.onChosen(sides);
  }

  private matches(...texts: string[]): boolean {
    return nameKey(texts.join(' ')).includes(nameKey(this.search.value));
  }

  private versionChoices({ theme, versions }: ThemeHistory): TemplateResult[] {
    const draft = choice(
      theme.swatches.light.primary,
      'Draft',
      '',
      this.choose(() => draftSide(theme.id)),
    );
    return [
      ...(this.matches('draft') ? [draft] : []),
      ...versions
        .filter((version) => this.matches(versionName(version), version.message))
        .map((version) =>
          choice(
            version.swatches.light.primary,
            versionName(version),
            version.message,
            this.choose(() => versionSide(theme, version)),
          ),
        ),
    ];
  }

  private themeChoice(theme: ThemeSummary): TemplateResult {
    const { swatches, name, latestVersion, id } = theme;
    if (latestVersion === 0)
      return choice(
        swatches.light.primary,
        name,
        'draft',
        this.choose(() => draftSide(id)),
      );
    const enter = (): Promise<void> => this.attempt(async () => this.goInside(await this.historyOf(theme)));
    return choice(
      swatches.light.primary,
      name,
      html`${count(latestVersion, 'version')}${icon(chevron)}`,
      enter,
    );
  }

  private groups(): unknown[] {
    const inside = this.inside.value;
    if (Array.isArray(inside)) {
      const found = inside.filter(({ name, detail }) => this.matches(name, detail));
      return [
        pickerGroup(
          'Choose one of these',
          found.map((side) =>
            choice(
              side.resolved.schemes.light.roles.primary,
              side.resolved.name,
              side.name,
              this.choose(() => side),
            ),
          ),
        ),
      ];
    }
    if (inside) return [pickerGroup(inside.theme.name, this.versionChoices(inside))];
    const own = this.ofOpenTheme.value;
    const { themes, hasMore } = this.library.value;
    return [
      own ? pickerGroup(own.theme.name, this.versionChoices(own).slice(0, RECENT_VERSIONS + 1)) : nothing,
      pickerGroup(
        hasMore ? 'Library (search for more)' : 'Library',
        themes.map((theme) => this.themeChoice(theme)),
      ),
      pickerGroup(
        'Presets',
        searchPresets(this.search.value).map((preset) =>
          choice(
            preset.light.primary,
            preset.name,
            '',
            this.choose(() => presetSide(preset)),
          ),
        ),
      ),
    ];
  }

  render(): TemplateResult {
    const groups = this.groups();
    const button = (label: unknown, onClick: () => unknown): TemplateResult =>
      html`<button type="button" class="button small" @click=${onClick}>${label}</button>`;
    const actions = this.inside.value
      ? button(html`${icon(backIcon)}Back`, () => this.goInside(undefined))
      : [
          button('A file…', () => this.attempt(() => this.chooseFiles('files'))),
          button('A project folder…', () => this.attempt(() => this.chooseFiles('folder'))),
        ];
    return html`<div class="side-picker">
      ${picker(
        this.inside.value ? 'Search this list' : 'Search themes, versions and presets',
        this.search,
        groups.every((group) => group === nothing) ? html`<p class="note">Nothing matches.</p>` : groups,
        html`${problem(this.error.value)}
          <div class="row">${actions}</div>`,
      )}
    </div>`;
  }
}

/**
 * Asks for a draft, a version, a preset or files.
 * @param room how many it may give; files can hold several themes
 */
export async function pickSides(anchor: HTMLElement, room: number): Promise<Side[]> {
  let chosen: Side[] = [];
  let closePopover: (() => void) | undefined;
  const sidePicker = new SidePicker(room, (sides) => {
    chosen = sides;
    closePopover?.();
  });
  await sidePicker.load();
  await showPopover(anchor, { label: 'Choose what to compare' }, (close) => {
    closePopover = close;
    return sidePicker.render();
  });
  closePopover = undefined;
  return chosen;
}
