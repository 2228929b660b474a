import addIcon from '@material-symbols/svg-400/outlined/add.svg';
import closeIcon from '@material-symbols/svg-400/outlined/close.svg';
import { html, nothing, type TemplateResult } from 'lit';
import type { ThemeList } from '../../shared/library/records.ts';
import { iconButton } from '../controls/buttons.ts';
import { select } from '../controls/choices.ts';
import { problem, section, swatch } from '../controls/layout.ts';
import { showPopover } from '../controls/popover.ts';
import { call } from '../main-process.ts';
import { Latest } from './latest.ts';
import { isRowOf, rowOfSummary, type ThemeRow } from './setup-form.ts';

const MOST_OFFERED = 50;

function versionChoice(row: ThemeRow, replace: (row: ThemeRow) => void): TemplateResult {
  const { name, choice, latestVersion, isEdited } = row;
  if ('kept' in choice) return html`<span class="note">As the project has it</span>`;
  const pins = Array.from({ length: latestVersion }, (_, index) => latestVersion - index);
  return select<typeof choice.version>({
    label: `Version of ${name}`,
    options: [
      ...(isEdited ? [{ value: 'draft' as const, label: `Latest, saving v${latestVersion + 1}` }] : []),
      ...(latestVersion ? [{ value: 'latest' as const, label: `Latest, now v${latestVersion}` }] : []),
      ...pins.map((value) => ({ value, label: `Pinned to v${value}` })),
    ],
    value: choice.version,
    onChange: (version) => replace({ ...row, choice: { ...choice, version } }),
  });
}

async function pickTheme(anchor: HTMLElement, rows: ThemeRow[]): Promise<ThemeRow | undefined> {
  const found = new Latest<ThemeList>();
  const search = (text: string): Promise<void> =>
    found.load(() => call('library.list', { text, limit: MOST_OFFERED + rows.length }));
  await search('');
  let picked: ThemeRow | undefined;
  await showPopover(anchor, { label: 'Add a theme' }, (close) => {
    const offered = (found.value.value?.themes ?? []).filter(
      ({ id }) => !rows.some((row) => isRowOf(row, id)),
    );
    const pick = (row: ThemeRow): void => {
      picked = row;
      close();
    };
    return html`
      <div class="theme-picker">
        <input
          type="search"
          aria-label="Search themes"
          placeholder="Search themes"
          @input=${({ target }: Event) => search((target as HTMLInputElement).value)}
        />
        <div class="menu">
          ${offered.map(
            (theme) => html`
              <button type="button" @click=${() => pick(rowOfSummary(theme))}>
                ${swatch(theme.swatches.light.primary)}<span class="ellipsis">${theme.name}</span>
              </button>
            `,
          )}
        </div>
        ${offered.length ? nothing : html`<p class="note">No other theme was found.</p>`}
        ${problem(found.value.error)}
      </div>
    `;
  });
  return picked;
}

/** The themes of a project, each following the latest version or pinned to one. */
export function themeFields(rows: ThemeRow[], onChange: (rows: ThemeRow[]) => void): TemplateResult {
  const add = async ({ currentTarget }: MouseEvent): Promise<void> => {
    const row = await pickTheme(currentTarget as HTMLElement, rows);
    if (row) onChange([...rows, row]);
  };
  const list = rows.map(
    (row, index) => html`
      <div class="theme-choice">
        <span class="ellipsis" title=${row.name}>${row.name}</span>
        ${versionChoice(row, (next) => onChange(rows.with(index, next)))}
        ${iconButton({
          icon: closeIcon,
          label: `Remove ${row.name}`,
          disabled: rows.length === 1,
          onClick: () => onChange(rows.toSpliced(index, 1)),
        })}
      </div>
    `,
  );
  return section(
    'Themes',
    html`<div class="theme-choices">${list}</div>`,
    iconButton({ icon: addIcon, label: 'Add a theme', onClick: add }),
  );
}
