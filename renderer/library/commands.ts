import type { ThemeSummary } from '../../shared/library/records.ts';
import { opened } from './session.ts';

type Actions = typeof import('./theme-actions.ts');

export const themeActions = (): Promise<Actions> => import('./theme-actions.ts');

const onOpenTheme = (pick: (actions: Actions) => (theme: ThemeSummary) => Promise<unknown>) => async () => {
  const actions = await themeActions();
  if (opened.value) await pick(actions)(opened.value.summary);
};

export const libraryCommands = {
  newTheme: async (): Promise<void> => (await themeActions()).create(),
  saveVersion: onOpenTheme((actions) => actions.saveVersion),
  rename: onOpenTheme((actions) => actions.rename),
  search: (): void => {
    const field = document.querySelector<HTMLInputElement>('#library-search');
    field?.focus();
    field?.select();
  },
  backUp: async (): Promise<void> => (await import('./backups.ts')).backUp(),
  restore: async (): Promise<void> => (await import('./backups.ts')).restore(),
};
