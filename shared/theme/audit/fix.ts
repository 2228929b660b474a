import type { Theme } from '../theme.ts';
import type { Fix } from './change.ts';
import type { AuditedPair } from './index.ts';
import { fixRoles, roleFix } from './role-fix.ts';
import { fixWidgets, widgetFix } from './widget-fix.ts';

export const fixFor = (theme: Theme, pair: AuditedPair): Fix | undefined =>
  'causes' in pair ? widgetFix(theme, pair) : roleFix(theme, pair);

/** Leaves the brand colors alone. The roles go first, since widgets are drawn with them. */
export const fixAll = (theme: Theme): Theme => fixWidgets(fixRoles(theme));
