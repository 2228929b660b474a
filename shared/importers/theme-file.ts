import { InputError } from '../errors.ts';
import { isRecord } from '../objects.ts';
import { lineOfValue, parseJson } from '../text/json.ts';
import { parseTheme, ThemeError } from '../theme/parse.ts';
import { FORMAT } from '../theme/theme.ts';
import type { Reader } from './importer.ts';
import { cleanName } from './names.ts';

export const readThemeFile: Reader = ([file], { fallbackName }) => {
  const repeats: string[] = [];
  const json = parseJson(file.text, repeats);
  const defaults = { format: FORMAT, name: cleanName(fallbackName) || 'Theme' };
  try {
    const { theme, notes } = parseTheme(isRecord(json) ? { ...defaults, ...json } : json);
    return [{ theme, notes: [...repeats, ...notes].map((text) => ({ kind: 'skipped', text })) }];
  } catch (error) {
    if (!(error instanceof ThemeError)) throw error;
    throw new InputError(`Line ${lineOfValue(file.text, error.path)}: ${error.message}`);
  }
};
