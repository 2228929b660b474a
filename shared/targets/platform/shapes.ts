import type { ResolvedShape } from '../../theme/shape/resolve.ts';
import type { Radius } from '../../theme/widgets/row.ts';

export const CORNER_STEPS = ['extraSmall', 'small', 'medium', 'large', 'extraLarge'] as const;
export type CornerStep = (typeof CORNER_STEPS)[number];

/** What stands for a pill where a radius must be a length. */
const PILL = 9999;

export const lengthOf = (radius: Radius): number => (radius === 'pill' ? PILL : radius);

/** Material's scale of corners. Each step is the radius of a widget that Material gives that step to. */
export function cornerScale({ radii }: ResolvedShape): Record<CornerStep, number> {
  // Other components share a step, and could not be pills.
  const first = (...widgets: string[]): number =>
    widgets.map((widget) => radii[widget]).find((radius) => typeof radius === 'number') ?? 0;
  return {
    extraSmall: first('textField'),
    small: first('chip', 'textField'),
    medium: first('card'),
    large: first('fab', 'drawer'),
    extraLarge: first('dialog'),
  };
}

export const buttonRadius = ({ radii }: ResolvedShape): Radius => radii.filledButton ?? 'pill';
