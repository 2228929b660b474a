import { html, type TemplateResult } from 'lit';
import { InputError } from '../../shared/errors.ts';
import { entriesOf } from '../../shared/objects.ts';
import { PACKAGE_NAME, PACKAGE_NAME_RULE } from '../../shared/projects/paths.ts';
import type { Target, TargetOptions } from '../../shared/targets/target.ts';
import { select } from '../controls/choices.ts';
import { textField } from '../controls/text-field.ts';
import { CONTROLLER_LABELS } from './words.ts';

type Change = (options: TargetOptions) => void;

export const optionRow = (label: string, control: unknown): TemplateResult =>
  html`<label class="option-row"><span>${label}</span>${control}</label>`;

/** @param automatic what an import that is not chosen means here */
function control(
  target: Target,
  key: keyof TargetOptions,
  options: TargetOptions,
  set: Change,
  automatic: string,
): TemplateResult {
  const labelled = (label: string, make: (name: string) => unknown): TemplateResult =>
    optionRow(label, make(`${target.label}: ${label}`));
  switch (key) {
    case 'controller':
      return labelled('Controller', (label) =>
        select({
          label,
          options: entriesOf(CONTROLLER_LABELS).map(([value, label]) => ({ value, label })),
          value: options.controller ?? 'none',
          onChange: (value) => set({ controller: value === 'none' ? undefined : value }),
        }),
      );
    case 'materialImport':
      return labelled('Import', (label) =>
        select<'auto' | 'material_ui' | 'flutter'>({
          label,
          options: [
            { value: 'auto', label: automatic },
            { value: 'material_ui', label: 'package:material_ui' },
            { value: 'flutter', label: 'package:flutter' },
          ],
          value: options.materialImport ?? 'auto',
          onChange: (value) => set({ materialImport: value === 'auto' ? undefined : value }),
        }),
      );
    case 'googleFonts':
      return labelled('Fonts', (label) =>
        select({
          label,
          options: [
            { value: 'name', label: 'By family name' },
            { value: 'google', label: 'Through google_fonts' },
          ],
          value: options.googleFonts ? 'google' : 'name',
          onChange: (value) => set({ googleFonts: value === 'google' || undefined }),
        }),
      );
    case 'packageName':
      return labelled('Package', (label) =>
        textField({
          label,
          value: options.packageName ?? '',
          placeholder: 'com.example.app.ui.theme',
          onCommit(text) {
            if (text && !PACKAGE_NAME.test(text)) throw new InputError(`It ${PACKAGE_NAME_RULE}.`);
            set({ packageName: text || undefined });
          },
        }),
      );
  }
}

/** A row for each option that the target reads. An option at its default is left out of the result. */
export const targetOptions = (
  target: Target,
  options: TargetOptions,
  onChange: Change,
  automaticImport = 'As pubspec.yaml says',
): TemplateResult[] =>
  target.options.map((key) =>
    control(
      target,
      key,
      options,
      (change) => onChange(Object.fromEntries(entriesOf({ ...options, ...change }))),
      automaticImport,
    ),
  );
