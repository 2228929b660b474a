import { recordOf } from '../../objects.ts';
import type { ResolvedTheme } from '../../theme/resolve.ts';
import { ROLES, type SchemeId } from '../../theme/roles.ts';
import type { TokenKind } from '../../theme/tokens/kinds.ts';
import { TEXT_STYLES } from '../../theme/type/styles.ts';
import { customColorMembers, tokenMembers, type Members } from '../dart/members.ts';
import type { Code } from '../dart/syntax.ts';
import { textStyle } from '../dart/text-styles.ts';
import { sizeLimits, TOKEN_WRITERS, type TokenWriter } from '../dart/token-values.ts';
import { radius, roleColor } from '../dart/values.ts';
import type { TargetOptions } from '../target.ts';

/** The tokens of one of Mix's token classes. */
export interface TokenGroup {
  /** `Color` for `ColorToken`. */
  kind: string;
  valueType: string;
  /** The name of its map, which is also its parameter of `MixScope` unless `parameter` says otherwise. */
  map: string;
  parameter?: string;
  members: Members;
}

export function tokenGroups(themes: readonly ResolvedTheme[], options: TargetOptions): TokenGroup[] {
  const ofKind = <K extends TokenKind>(
    kind: K,
    write?: TokenWriter<K>['write'],
    reserved?: string[],
  ): Members =>
    tokenMembers(themes, kind, { ...TOKEN_WRITERS[kind], ...(write && { write }) }, options, reserved);

  /** Material's own values come first, and the user's after them. */
  const after = <N extends string>(
    names: readonly N[],
    write: (name: N, theme: ResolvedTheme, scheme: SchemeId) => Code,
    { counts, valuesIn }: Members,
  ): Members => ({
    counts: new Map([...names.map((name) => [name, themes.length] as const), ...counts]),
    valuesIn: (theme, scheme) => ({
      ...recordOf(names, (name) => write(name, theme, scheme)),
      ...valuesIn(theme, scheme),
    }),
  });

  const colors = after(
    ROLES,
    (role, { schemes }, scheme) => roleColor(schemes[scheme], role),
    customColorMembers(themes, ROLES),
  );
  const textStyles = after(
    TEXT_STYLES,
    (name, { type }) => textStyle(type.styles[name], options),
    ofKind('textStyles', undefined, TEXT_STYLES),
  );
  const groups: TokenGroup[] = [
    { kind: 'Color', valueType: 'Color', map: 'colors', members: colors },
    { kind: 'TextStyle', valueType: 'TextStyle', map: 'textStyles', members: textStyles },
    { kind: 'Space', valueType: 'double', map: 'spaces', members: ofKind('spacing') },
    {
      kind: 'Radius',
      valueType: 'Radius',
      map: 'radii',
      members: ofKind('radii', ({ value }) => radius(value)),
    },
    { kind: 'FontWeight', valueType: 'FontWeight', map: 'fontWeights', members: ofKind('fontWeights') },
    { kind: 'BorderSide', valueType: 'BorderSide', map: 'borders', members: ofKind('borders') },
    { kind: 'BoxShadow', valueType: 'List<BoxShadow>', map: 'boxShadows', members: ofKind('shadows') },
    {
      kind: 'Duration',
      valueType: 'Duration',
      map: 'durations',
      parameter: 'tokens',
      members: ofKind('durations'),
    },
    {
      kind: 'Breakpoint',
      valueType: 'Breakpoint',
      map: 'breakpoints',
      members: ofKind('breakpoints', (token) => sizeLimits('Breakpoint', token)),
    },
  ];
  return groups.filter(({ members }) => members.counts.size);
}
