import { AA_GRAPHIC, AA_TEXT, AAA_TEXT, contrastRatio } from '../../color/contrast.ts';
import type { Hex } from '../../color/rgb.ts';
import type { Path } from '../../objects.ts';
import type { ResolvedScheme } from '../resolve-scheme.ts';
import { ACCENTS, FAMILIES, on, SURFACES, type CustomRole, type Role, type SchemeId } from '../roles.ts';

/** Text needs 4.5:1, outlines and icons 3:1, and decoration nothing. */
export type PairKind = 'text' | 'graphic' | 'decorative';

/** One color of a scheme: a role, a background that is no role, or a role of the custom color at that index. */
export type Slot =
  { role: Role | 'scaffold' | 'dialog'; custom?: undefined } | { role: CustomRole; custom: number };

export interface NamedColor {
  /** `onPrimary`, `Success onColor`, or a widget's row: `chip.label`. */
  name: string;
  color: Hex;
}

export type Side = Slot & NamedColor;

export interface Pair<S extends NamedColor = NamedColor> {
  scheme: SchemeId;
  foreground: S;
  background: S;
  kind: PairKind;
  /** Where Material draws it. */
  use: string;
  ratio: number;
  /** The ratio that AA asks for; 1 for decoration. */
  required: number;
  aa: boolean;
  /** WCAG has no higher level for graphics, so one that passes AA passes here too. */
  aaa: boolean;
}

export type RolePair = Pair<Side>;

type Row = [foreground: Role, background: Role, kind: PairKind, use: string];

const ROLE_PAIRS: Row[] = [
  ...FAMILIES.flatMap((family): Row[] => [
    [on(family), family, 'text', `Text on ${family}`],
    [`${on(family)}Container`, `${family}Container`, 'text', `Text in ${family} containers`],
  ]),
  ['primary', 'surface', 'text', 'Text buttons and tabs'],
  ['primary', 'surfaceContainerLow', 'text', 'Elevated buttons, buttons on cards'],
  ['primary', 'surfaceContainerHigh', 'text', 'Dialog actions'],
  ['primary', 'surfaceContainerHighest', 'text', 'The label of a focused filled field'],
  ['error', 'surface', 'text', 'Error messages'],
  ['error', 'surfaceContainerHighest', 'text', 'The label of a filled field in error'],
  ...SURFACES.flatMap((surface): Row[] => [
    ['onSurface', surface, 'text', 'Body text'],
    ['onSurfaceVariant', surface, 'text', 'Secondary text'],
  ]),
  ['onInverseSurface', 'inverseSurface', 'text', 'Snack bar text'],
  ['inversePrimary', 'inverseSurface', 'text', 'Snack bar actions'],
  ...ACCENTS.flatMap((accent) =>
    ([`${accent}Fixed`, `${accent}FixedDim`] as const).flatMap((fixed): Row[] => [
      [`${on(accent)}Fixed`, fixed, 'text', 'Text on fixed colors'],
      [`${on(accent)}FixedVariant`, fixed, 'text', 'Secondary text on fixed colors'],
    ]),
  ),
  ['outline', 'surface', 'graphic', 'Borders of fields and buttons'],
  ['outline', 'surfaceContainerHighest', 'graphic', 'The thumb of a switch that is off'],
  ['secondary', 'surfaceContainerHigh', 'graphic', 'Dialog icons'],
  ['primary', 'secondaryContainer', 'decorative', 'Progress on its track'],
  ['outlineVariant', 'surface', 'decorative', 'Dividers'],
  ['secondaryContainer', 'surfaceContainer', 'decorative', 'The navigation indicator'],
];

/** What is drawn on these roles is also drawn on the background that can be blended apart from them. */
const TWINS = { surface: 'scaffold', surfaceContainerHigh: 'dialog' } as const;

const REQUIRED: Record<PairKind, number> = { text: AA_TEXT, graphic: AA_GRAPHIC, decorative: 1 };

function sideOf(colors: ResolvedScheme, slot: Slot): Side {
  if (slot.custom !== undefined) {
    const { name, roles } = colors.custom[slot.custom] as ResolvedScheme['custom'][number];
    return { ...slot, name: `${name} ${slot.role}`, color: roles[slot.role] };
  }
  const { role } = slot;
  return {
    role,
    name: role,
    color: role === 'scaffold' || role === 'dialog' ? colors[role] : colors.roles[role],
  };
}

export const overridePath = (scheme: SchemeId, { role, custom }: Slot): Path =>
  custom === undefined
    ? ['color', 'overrides', scheme, role]
    : ['color', 'custom', custom, 'overrides', scheme, role];

export const isSameSlot = (a: Slot, b: Slot): boolean => a.role === b.role && a.custom === b.custom;

/** Adds the verdicts. A translucent background is seen over `backdrop`. */
export function judged<S extends NamedColor>(
  pair: Pick<Pair<S>, 'scheme' | 'foreground' | 'background' | 'kind' | 'use'>,
  backdrop: Hex,
): Pair<S> {
  const ratio = contrastRatio(pair.foreground.color, pair.background.color, backdrop);
  const required = REQUIRED[pair.kind];
  const aa = ratio >= required;
  return { ...pair, ratio, required, aa, aaa: pair.kind === 'text' ? ratio >= AAA_TEXT : aa };
}

export const nameOfPair = ({ foreground, background }: Pair): string =>
  `${foreground.name} on ${background.name}`;

/** Every pair of roles in one scheme, with its verdicts. */
export function pairsOf(colors: ResolvedScheme, scheme: SchemeId): RolePair[] {
  const pair = (top: Slot, bottom: Slot, kind: PairKind, use: string): RolePair => {
    const [foreground, background] = [sideOf(colors, top), sideOf(colors, bottom)];
    return judged({ scheme, foreground, background, kind, use }, colors.scaffold);
  };
  return [
    ...ROLE_PAIRS.flatMap(([foreground, background, kind, use]) => {
      const twin = (TWINS as Partial<Record<Role, 'scaffold' | 'dialog'>>)[background];
      const grounds = twin && colors[twin] !== colors.roles[background] ? [background, twin] : [background];
      return grounds.map((role) => pair({ role: foreground }, { role }, kind, use));
    }),
    ...colors.custom.flatMap(({ name }, custom) => [
      pair({ custom, role: 'onColor' }, { custom, role: 'color' }, 'text', `Text on ${name}`),
      pair(
        { custom, role: 'onContainer' },
        { custom, role: 'container' },
        'text',
        `Text in ${name} containers`,
      ),
      pair({ custom, role: 'color' }, { role: 'surface' }, 'graphic', 'Icons and charts'),
    ]),
  ];
}

export const verdictOf = ({ kind, aa, aaa }: Pair): string =>
  kind === 'decorative' ? 'Decor' : !aa ? 'Fails' : kind === 'text' && aaa ? 'AAA' : 'AA';
