import { findTarget } from '../../../../shared/targets/index.ts';
import { resolved } from './random-themes.ts';

/** The theme behind `test/fixtures/expected/{flutter,flex,mix}`. */
export const HARBOR = resolved({
  color: { primary: '#0B5FA5', keep: ['primary'], custom: [{ name: 'Success', color: '#2E7D32' }] },
  type: { displayFamily: 'Lora', bodyFamily: 'Inter', styles: { titleLarge: { weight: 600 } } },
  shape: { radii: { card: 16, filledButton: 12, textField: 12 } },
  widgets: {
    appBar: { background: { light: 'primary', dark: 'surfaceContainer' } },
    navigationBar: { selectedLabel: 'primary' },
    textField: { style: 'filledOutline' },
    switch: { track: 'tertiary' },
  },
  tokens: {
    spacing: [
      { name: 'sm', value: 8 },
      { name: 'md', value: 16 },
    ],
    radii: [{ name: 'card', value: 16 }],
    shadows: [{ name: 'raised', layers: [{ color: '{role.primary}', opacity: 0.2, y: 2, blur: 8 }] }],
    durations: [{ name: 'fast', value: 150 }],
  },
});

/** What a target makes of some themes, with each file's text by its path. */
export async function exported(id, themes, options = {}) {
  const output = (await findTarget(id).load()).generate(themes, options);
  return { ...output, texts: Object.fromEntries(output.files.map(({ path, text }) => [path, text])) };
}

/** Code on one line, without the commas that only a line break brings. */
export const unwrapped = (code) =>
  code
    .replace(/,\n\s*([)\]}])/g, '$1')
    .replace(/([([{])\n\s*/g, '$1')
    .replace(/\s*\n\s*/g, ' ');
