import { channelsOf, type Color } from '../../color/color.ts';
import { entriesOf } from '../../objects.ts';
import type { PaletteName } from '../../theme/roles.ts';
import { cheapest } from '../recover/stated.ts';
import { wordsIn } from './words.ts';

export interface Candidate {
  name: string;
  /** In light mode, or in the source's only mode. */
  color: Color;
  dark?: Color;
}

/** The words that design systems use for each brand color, likeliest first. */
const KEYWORDS: Record<PaletteName, string[]> = {
  primary: ['primary', 'brand', 'seed', 'accent'],
  secondary: ['secondary', 'accent'],
  tertiary: ['tertiary'],
  error: ['error', 'danger', 'destructive', 'negative', 'critical'],
  neutral: ['surface', 'background', 'bg', 'canvas'],
  neutralVariant: ['outline'],
};

const FILLER = /^(colou?rs?|default|base|main|semantic|sys|theme|palette|brand|global|core|md|app)$/;
const FILL = /^(background|bg|fill|surface)$/;
const VARIATION =
  /^(on|text|fg|foreground|content|icon|border|stroke|shadow|hover|hovered|active|pressed|focus|selected|disabled|inverse|dark|darker|light|lighter|container|variant|subtle|muted|alt|contrast|launcher)$/;
const WORST_ACCEPTED = 6;
const MOST_VIVID_PAGE = 0.25;

function costOfWord(word: string, allowsFill: boolean): number {
  if (FILLER.test(word)) return 0.01;
  if (FILL.test(word)) return allowsFill ? 1.5 : Infinity;
  if (VARIATION.test(word)) return Infinity;
  // The middle of a scale of shades is the color itself.
  if (/^\d+$/.test(word))
    return 2 + Math.min(1, Math.abs(Number(word) - (word.length > 2 ? 500 : 40)) / 1000);
  return 3.1;
}

/** The color whose name says most plainly that it is one of these. */
export function bestNamed(
  candidates: Candidate[],
  keywords: string[],
  allowsFill = true,
): Candidate | undefined {
  const costOf = ({ name }: Candidate): number => {
    const words = wordsIn(name.replace(/([a-z])(\d)/gi, '$1 $2')).split(' ');
    const keyword = keywords.find((each) => words.includes(each));
    if (!keyword) return Infinity;
    const others = words.filter((word) => word !== keyword);
    const cost = others.reduce((sum, word) => sum + costOfWord(word, allowsFill), 0);
    return cost > WORST_ACCEPTED ? Infinity : cost + keywords.indexOf(keyword) / 2;
  };
  return cheapest(candidates, costOf);
}

/** From 0 for a gray to 1 for a pure hue. */
function vividnessOf(color: Color): number {
  const { r, g, b } = channelsOf(color);
  return Math.max(r, g, b) - Math.min(r, g, b);
}

/** Which color goes where, by their names. It has no primary color if no name suggests one. */
export function proposeByName(candidates: Candidate[]): Record<string, string> {
  const chosen: Record<string, string> = {};
  for (const [brand, keywords] of entriesOf(KEYWORDS)) {
    const free = candidates
      .filter(({ name }) => !Object.values(chosen).includes(name))
      .filter(({ color }) => brand !== 'neutral' || vividnessOf(color) < MOST_VIVID_PAGE);
    // A secondary background is a quieter page, not a second brand color.
    const best = bestNamed(free, keywords, brand !== 'secondary' && brand !== 'tertiary');
    if (best) chosen[brand] = best.name;
  }
  return chosen;
}

/** The most colorful one, or among grays the darkest, and among equals one that changes with the mode. */
export function boldest(candidates: Candidate[]): Candidate | undefined {
  return cheapest(candidates, ({ color, dark = color }) => {
    const { r, g, b } = channelsOf(color);
    return 2 - vividnessOf(color) + (r + g + b) / 100 + (dark === color ? 0.001 : 0);
  });
}
