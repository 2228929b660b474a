import { html, nothing, type TemplateResult } from 'lit';
import { diffSettings, type Cell, type SettingDifference } from '../../shared/theme/diff/settings.ts';
import type { Theme } from '../../shared/theme/theme.ts';
import { swatch } from '../controls/layout.ts';
import './change-list.css';

/** The changed settings, and the name, since generated code is named after it. */
export function changesBetween(before: Theme, after: Theme): SettingDifference[] {
  const renamed = { path: ['name'], label: 'Name', values: [{ text: before.name }, { text: after.name }] };
  return [...(before.name === after.name ? [] : [renamed]), ...diffSettings(before, after)];
}

const cell = (value?: Cell): TemplateResult =>
  html`<span>${value?.color ? swatch(value.color) : nothing}${value?.text}</span>`;

export const changeList = (changes: SettingDifference[]): TemplateResult => html`
  <ul class="change-list">
    ${changes.map(
      ({ label, values }) => html`
        <li>
          <span>${label}</span>
          <span class="change-values">${cell(values[0])} → ${cell(values[1])}</span>
        </li>
      `,
    )}
  </ul>
`;
