import { isEqual } from '../../shared/objects.ts';
import { takeSetting, withSetting } from '../../shared/theme/diff/paths.ts';
import { diffRoles } from '../../shared/theme/diff/roles.ts';
import { diffSettings } from '../../shared/theme/diff/settings.ts';
import type { ResolvedTheme } from '../../shared/theme/resolve.ts';
import type { Theme } from '../../shared/theme/theme.ts';
import { editor } from '../stores/editor.ts';
import type { Taker } from './differences.ts';

/** Offers each value that would change the open draft: a setting as it is, a role as an override. */
export function takerFor(themes: ResolvedTheme[], onTaken: (label: string) => void): Taker {
  const { theme: draft, resolved } = editor;
  const differing = new Map<string, Set<string>>();

  const offer = (label: string, changed: Theme, refers = false): (() => void) | undefined => {
    if (isEqual(changed, draft)) return undefined;
    return () => {
      editor.replace(changed);
      onTaken(diffSettings(draft, changed).length > 1 && refers ? `${label} and what it refers to` : label);
    };
  };

  return (row, column) => {
    const source = themes[column];
    if (!source || source === resolved || !row.path) return undefined;
    if (!('role' in row))
      return offer(row.label, takeSetting(draft, source.theme, row.path), row.path[0] === 'tokens');
    const key = `${column} ${row.scheme}`;
    if (!differing.has(key)) {
      const rows = diffRoles([resolved.schemes[row.scheme], source.schemes[row.scheme]], row.scheme);
      differing.set(key, new Set(rows.map(({ role }) => role)));
    }
    return differing.get(key)?.has(row.role)
      ? offer(row.role, withSetting(draft, row.path, row.values[column]))
      : undefined;
  };
}
