import type { Vision } from '../../shared/color/vision.ts';
import type { Mode, SchemeId } from '../../shared/theme/roles.ts';
import { Store } from './store.ts';

/** How the previews are looked at. It changes nothing in the theme, and is not remembered. */
export const viewing = {
  highContrast: new Store(false),
  vision: new Store<Vision | 'normal'>('normal'),
};

export const shownScheme = (mode: Mode): SchemeId =>
  viewing.highContrast.value ? `${mode}HighContrast` : mode;
