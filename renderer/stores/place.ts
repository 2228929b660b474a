import { isOneOf } from '../../shared/objects.ts';
import { Store } from './store.ts';

/** A choice that is the same when the app is opened again. */
export function remembered<T extends string>(key: string, choices: readonly [T, ...T[]]): Store<T> {
  const stored = localStorage.getItem(key);
  const store = new Store(isOneOf(choices, stored) ? stored : choices[0]);
  store.subscribe(() => localStorage.setItem(key, store.value));
  return store;
}

export const VIEWS = ['edit', 'history', 'compare', 'projects'] as const;
export const PANELS = ['color', 'type', 'shape', 'widgets', 'tokens'] as const;
export const PREVIEWS = ['app', 'widgets', 'roles', 'type', 'contrast', 'code'] as const;

/** Where the user is. */
export const place = {
  view: remembered('view', VIEWS),
  panel: remembered('panel', PANELS),
  preview: remembered('preview', PREVIEWS),
};
