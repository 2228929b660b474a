import { importFiles } from '../../shared/importers/index.ts';
import { resolveTheme } from '../../shared/theme/resolve.ts';

/** Imports texts, or objects as JSON, by their paths. Each theme comes with its resolved schemes. */
export async function imported(files, options = {}) {
  const sources = Object.entries(files).map(([path, content]) => ({
    path,
    text: typeof content === 'string' ? content : JSON.stringify(content, null, 1),
  }));
  const themes = await importFiles(sources, { fallbackName: 'Fallback', ...options });
  return themes.map((each) => {
    const { schemes } = resolveTheme(each.theme);
    return { ...each, schemes, light: schemes.light.roles, dark: schemes.dark.roles };
  });
}

export const importedOne = async (files, options) => (await imported(files, options))[0];
