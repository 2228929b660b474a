import { nameKey } from '../../shared/text/words.ts';
import { DEFAULT_FAMILY, type TextMetrics } from '../../shared/theme/type/styles.ts';
import { Store } from '../stores/store.ts';
import './fonts.css';

export const BUNDLED_FAMILIES = [DEFAULT_FAMILY, 'Inter', 'Lora', 'Montserrat', 'Nunito', 'Roboto Mono'];

const findFamily = (families: readonly string[], family: string): string | undefined =>
  families.find((other) => nameKey(other) === nameKey(family));

const cssString = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** The CSS `font-family` that previews a family. What is not on this computer is drawn in Roboto. */
export function fontStack(family = DEFAULT_FAMILY): string {
  const bundled = findFamily(BUNDLED_FAMILIES, family);
  return `${cssString(bundled ? `${bundled} Variable` : family)}, "${DEFAULT_FAMILY} Variable", sans-serif`;
}

export const textStyleCss = (style: TextMetrics & { family?: string }): string =>
  `font: ${style.weight} ${style.size}px / ${style.lineHeight ?? 'normal'} ${fontStack(style.family)}; letter-spacing: ${style.letterSpacing}px`;

/** Empty until `listInstalledFamilies` has its answer, and where the system gives none. */
export const installedFamilies = new Store<string[]>([]);

type FontAccess = { queryLocalFonts?: () => Promise<{ family: string }[]> };

/** @returns whether the system answered */
export async function listInstalledFamilies(): Promise<boolean> {
  const fonts = await (window as FontAccess).queryLocalFonts?.().catch(() => undefined);
  if (fonts)
    installedFamilies.value = [...new Set(fonts.map(({ family }) => family))].sort((a, b) =>
      a.localeCompare(b),
    );
  return fonts !== undefined;
}

const drawable = new Map<string, boolean>();

/** A family that the browser finds changes the width of text, whichever fallback is behind it. */
function canDraw(family: string): boolean {
  if (!drawable.has(family)) {
    const context = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;
    const widthIn = (stack: string): number => {
      context.font = `72px ${stack}`;
      return context.measureText('Hamburgefonstiv 0123 ilWM').width;
    };
    const differs = (fallback: string): boolean =>
      widthIn(`${cssString(family)}, ${fallback}`) !== widthIn(fallback);
    drawable.set(family, ['monospace', 'serif'].some(differs));
  }
  return drawable.get(family) === true;
}

/** What to tell the user if the preview cannot show this very family. */
export function substitutionNote(family: string | undefined): string | undefined {
  const installed = installedFamilies.value;
  if (!family || findFamily(BUNDLED_FAMILIES, family) || findFamily(installed, family)) return undefined;
  const note = (standIn: string): string =>
    `“${family}” is not on this computer, so the preview shows ${standIn}. Exports keep the name.`;
  if (!canDraw(family)) return note(DEFAULT_FAMILY);
  // Linux answers a request for Arial, say, with a font of the same widths.
  return installed.length > 0 ? note('the system’s stand-in for it') : undefined;
}
