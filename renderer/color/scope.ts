import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { getIn, type Path } from '../../shared/objects.ts';
import { capitalize, listOf } from '../../shared/text/words.ts';
import { MODES, type Mode } from '../../shared/theme/roles.ts';
import type { ModeSettings } from '../../shared/theme/schema/color.ts';
import { settingsFor } from '../../shared/theme/scheme/settings.ts';
import { select } from '../controls/choices.ts';
import type { Setting } from '../controls/setting-row.ts';
import { revealed } from '../edit/reveal.ts';
import { editor } from '../stores/editor.ts';
import { Store } from '../stores/store.ts';
import { offer } from './groups.ts';

type Key = keyof ModeSettings;

/** Whether the scheme settings on screen are those for both modes, or for one. */
export const scope = new Store<Mode | 'both'>('both');

revealed.subscribe(() => {
  const [section, mode, key] = revealed.value ?? [];
  if (section !== 'color') return;
  const isForOneMode = key !== 'blend' && getIn(editor.theme, revealed.value ?? []) !== undefined;
  scope.value = (isForOneMode && MODES.find((one) => one === mode)) || 'both';
});

export const scopeSelect = (): TemplateResult =>
  select({
    label: 'Scheme settings apply to',
    options: [
      { value: 'both', label: 'Light and dark' },
      { value: 'light', label: 'Light only' },
      { value: 'dark', label: 'Dark only' },
    ],
    value: scope.value,
    onChange: (value) => (scope.value = value),
  });

/** The mode whose derived values the settings show. */
export const scopeMode = (): Mode => (scope.value === 'dark' ? 'dark' : 'light');

export const scopedSettings = (): ModeSettings =>
  scope.value === 'both' ? editor.theme.color : settingsFor(editor.theme.color, scope.value);

export const scopedPath = (...keys: [Key, ...string[]]): Path =>
  scope.value === 'both' ? ['color', ...keys] : ['color', scope.value, ...keys];

/** A setting in the scope. For one mode, the value for both stands in until it has its own. */
export function scoped<T>(key: Key, label: string, fallback: T, hint?: string): Setting & { fallback: T } {
  const forBoth = scope.value === 'both' ? undefined : (editor.theme.color[key] as T | undefined);
  return { label, hint, path: scopedPath(key), fallback: forBoth ?? fallback };
}

/** Says that the settings for both modes are not the whole truth. */
export function scopeRemark(keys: readonly Key[]): unknown {
  const differing = MODES.filter((mode) => keys.some((key) => editor.theme.color[mode]?.[key] !== undefined));
  const [first] = differing;
  if (scope.value !== 'both' || !first) return nothing;
  const text = `${capitalize(listOf(differing))} ${differing.length > 1 ? 'have settings of their own' : 'has settings of its own'}.`;
  return offer(text, `Show ${first}`, () => (scope.value = first));
}

/** A checkbox for each item that a list setting may hold. The order of ticking is the order of the list. */
export function checkboxes(
  key: 'keyColors' | 'toneModifiers',
  labels: Record<string, string>,
): TemplateResult {
  const path = scopedPath(key);
  const chosen: readonly string[] = scopedSettings()[key] ?? [];
  const toggle = (item: string): void => {
    const next = chosen.includes(item) ? chosen.filter((other) => other !== item) : [...chosen, item];
    editor.set(path, next.length > 0 || scope.value !== 'both' ? next : undefined);
  };
  return html`<div class="checkboxes" data-path=${path.join('.')}>
    ${Object.entries(labels).map(
      ([item, label]) =>
        html`<label
          ><input
            type="checkbox"
            .checked=${live(chosen.includes(item))}
            @change=${() => toggle(item)}
          />${label}</label
        >`,
    )}
  </div>`;
}
