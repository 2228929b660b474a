import { resolveTheme, type ResolvedTheme } from '../../shared/theme/resolve.ts';
import type { Theme } from '../../shared/theme/theme.ts';
import { editor } from '../stores/editor.ts';
import { Store } from '../stores/store.ts';

const PAUSE_MS = 150;

const settled = new Store<Theme | undefined>(undefined);
let timer: ReturnType<typeof setTimeout> | undefined;

/** The open theme as of the last pause in editing. An audit needs all four schemes, too much for each frame of a drag. */
export function settledTheme(): ResolvedTheme {
  const { theme } = editor;
  clearTimeout(timer);
  if (settled.value !== theme) timer = setTimeout(() => (settled.value = editor.theme), PAUSE_MS);
  return resolveTheme(settled.value ?? theme);
}
