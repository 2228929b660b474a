import { memoize, recordOf, round } from '../../objects.ts';
import { isMaterial2, type Theme } from '../theme.ts';
import type { TypeSettings } from './schema.ts';
import {
  defaultMetrics,
  familyKeyOf,
  METRICS,
  TEXT_STYLES,
  type Metric,
  type TextMetrics,
  type TextStyleName,
} from './styles.ts';

export interface ResolvedTextStyle extends TextMetrics {
  /** Without one, the platform's default applies. */
  family?: string;
  /** The metrics that the theme decides, itself or through its scale. The others are Flutter's defaults. */
  set: Metric[];
}

export interface ResolvedType {
  displayFamily?: string;
  bodyFamily?: string;
  /** Already applied to the sizes in `styles`. A size that the theme gives is exact, and is not scaled. */
  scale: number;
  styles: Record<TextStyleName, ResolvedTextStyle>;
}

function computeType({ styles, scale = 1, ...families }: TypeSettings, material: 2 | 3): ResolvedType {
  const resolveStyle = (style: TextStyleName): ResolvedTextStyle => {
    const defaults = defaultMetrics(style, material);
    const given: Partial<TextMetrics> = {
      ...(scale !== 1 && { size: round(defaults.size * scale, 2) }),
      ...styles?.[style],
    };
    const family = families[familyKeyOf(style)];
    return { ...(family && { family }), ...defaults, ...given, set: METRICS.filter((key) => key in given) };
  };
  return { ...families, scale, styles: recordOf(TEXT_STYLES, resolveStyle) };
}

const NO_SETTINGS: TypeSettings = {};
const typesOf = memoize<TypeSettings, Partial<Record<2 | 3, ResolvedType>>>(() => ({}));

/** The same object while `theme.type` is, so that a view can skip its work when only a color moved. */
export function resolveType(theme: Theme): ResolvedType {
  const settings = theme.type ?? NO_SETTINGS;
  const material = isMaterial2(theme) ? 2 : 3;
  return (typesOf(settings)[material] ??= computeType(settings, material));
}
