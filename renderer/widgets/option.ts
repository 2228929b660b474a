import splitIcon from '@material-symbols/svg-400/outlined/contrast.svg';
import { html, nothing, type TemplateResult } from 'lit';
import { formatRatio } from '../../shared/color/contrast.ts';
import { isRecord, setIn } from '../../shared/objects.ts';
import { labelOf, listOf } from '../../shared/text/words.ts';
import { MODES, type Mode } from '../../shared/theme/roles.ts';
import { isMaterial2 } from '../../shared/theme/theme.ts';
import { resolvedRow, resolveWidgets } from '../../shared/theme/widgets/resolve.ts';
import { WIDGETS, type Entry } from '../../shared/theme/widgets/table.ts';
import { iconButton } from '../controls/buttons.ts';
import type { Setting } from '../controls/setting-row.ts';
import { selectSetting, sliderSetting, switchSetting } from '../controls/settings.ts';
import { contrastOfRow } from '../preview/inspection/explain.ts';
import { editor } from '../stores/editor.ts';
import { Store } from '../stores/store.ts';
import { colorOption } from './color-option.ts';

/** Options shown as a light and a dark row while neither is set, which a theme has no way to store. */
const opened = new Store<readonly string[]>([]);

const CHOICE_LABELS: Record<string, string> = {
  material: 'White or near black',
  background: 'Low container',
  scaffoldBackground: 'Page',
  custom: 'App bar brand color',
  flutterDefault: 'Flutter’s default',
  forAppBar: 'On the app bar',
  forBackground: 'On the page',
  universal: 'On either',
  filledOutline: 'Filled and outline',
  onlyShowSelected: 'Selected only',
  selected: 'Selected only',
};

function control(entry: Entry, setting: Setting, modes: readonly [Mode, ...Mode[]]): unknown {
  const { row } = entry;
  const { value } = resolvedRow(editor.resolved.widgets[modes[0]], entry);
  switch (row.kind) {
    case 'color':
      return colorOption(setting, entry, modes);
    case 'number':
      return sliderSetting({
        ...setting,
        min: row.min,
        max: row.max,
        step: row.step,
        fallback: Number(value),
      });
    case 'choice': {
      const options = row.choices.map((choice) => ({
        value: choice,
        label: CHOICE_LABELS[choice] ?? labelOf(choice),
      }));
      return selectSetting({ ...setting, options, fallback: String(value) });
    }
    case 'flag': {
      const unset = resolveWidgets(setIn(editor.theme, setting.path, undefined), modes[0]);
      return switchSetting({ ...setting, fallback: Boolean(resolvedRow(unset, entry).value) });
    }
    case 'radius':
      return nothing;
  }
}

/** Why an option that is set may seem to do nothing. */
function caveat(entry: Entry): string | undefined {
  if (entry.row.material3Only && isMaterial2(editor.theme)) return 'Material 3 only.';
  if (editor.get(entry.path) === undefined) return undefined;
  const widget = editor.resolved.widgets.light[entry.widget];
  return entry.row.isIdle?.(widget) ? entry.row.hint : undefined;
}

/** Where the theme's own choices made text or an icon hard to read. */
function contrastWarning(entry: Entry): string | undefined {
  const failures = MODES.flatMap((mode) => {
    const widgets = editor.resolved.widgets[mode];
    const contrast = resolvedRow(widgets, entry).source && contrastOfRow(widgets, entry);
    return contrast && !contrast.passes ? [`${formatRatio(contrast.ratio)}:1 in ${mode}`] : [];
  });
  return failures.length > 0 ? `Its contrast fails AA: ${listOf(failures)}.` : undefined;
}

/** The control for one row of the table: once for both modes, or once for each. */
export function option(entry: Entry): TemplateResult {
  const { id, path, row } = entry;
  const value = editor.get(path);
  const isSplit = isRecord(value) || (value === undefined && opened.value.includes(id));
  const name = `${WIDGETS[entry.widget].label} ${row.label.toLowerCase()}`;
  const setting = {
    label: row.label,
    name,
    path,
    hint: row.hint,
    disabled: row.material3Only && isMaterial2(editor.theme),
  };
  const toggle = (): void => {
    opened.value = isSplit ? opened.value.filter((other) => other !== id) : [...opened.value, id];
    if (isRecord(value)) editor.set(path, value.light ?? value.dark);
    else if (value !== undefined) editor.set(path, { light: value, dark: value });
  };
  const inMode = (mode: Mode): unknown =>
    control(entry, { ...setting, label: labelOf(mode), name: `${name}, ${mode}`, path: [...path, mode] }, [
      mode,
    ]);
  const note = caveat(entry) ?? contrastWarning(entry);
  return html`
    <div class="option">
      <div>
        ${
          isSplit
            ? html`<p class="option-name">${row.label}</p>
                <div class="modes">${MODES.map(inMode)}</div>`
            : control(entry, setting, MODES)
        }
      </div>
      ${iconButton({ icon: splitIcon, label: `Set ${name} for light and dark apart`, pressed: isSplit, disabled: setting.disabled, onClick: toggle })}
      ${note ? html`<p class="note">${note}</p>` : nothing}
    </div>
  `;
}
