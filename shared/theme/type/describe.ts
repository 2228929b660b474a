import type { TextMetrics } from './styles.ts';

/** `Lora, 22 px, weight 400, line height 1.27, spacing 0.1`. */
export function describeTextStyle(style: TextMetrics & { family?: string }): string {
  const { family, size, weight, lineHeight, letterSpacing } = style;
  return [
    family,
    `${size} px`,
    `weight ${weight}`,
    lineHeight && `line height ${lineHeight}`,
    letterSpacing && `spacing ${letterSpacing}`,
  ]
    .filter(Boolean)
    .join(', ');
}
