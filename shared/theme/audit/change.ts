import { hctOf, nearestTone, paletteOf } from '../../color/hct.ts';
import type { Hex } from '../../color/rgb.ts';
import { getIn, isRecord, recordOf, setIn, type Path } from '../../objects.ts';
import { capitalize, listOf } from '../../text/words.ts';
import { MODES } from '../roles.ts';
import type { Theme } from '../theme.ts';

export interface Change {
  /** The theme key to set. That of a widget setting ends in the mode. */
  path: Path;
  name: string;
  from: Hex;
  /** Absent where the setting is removed. */
  to?: Hex;
}

export interface Fix {
  changes: Change[];
  /** The brand color is itself the cause, so this is an offer to change it, and never part of "fix all". */
  changesBrand: boolean;
  summary: string;
}

/** About the smallest step in tone that changes an 8-bit color. */
const STEP = 0.2;
/** A color and the gray of its tone differ in contrast only by rounding, which stays within this. */
const GRAY_MARGIN = 0.97;

/**
 * @param reaches whether a color has this share of the contrast that it needs
 * @param confirms a dearer test, for the colors that reach all of it
 */
export function nearestPassingTone(
  color: Hex,
  reaches: (color: Hex, share: number) => boolean,
  confirms: (color: Hex) => boolean,
): { to: Hex; distance: number } | undefined {
  const passes = (tried: Hex): boolean => reaches(tried, 1) && confirms(tried);
  const start = hctOf(color).tone;
  const found = nearestTone(paletteOf(color), start, passes, STEP, (gray) => reaches(gray, GRAY_MARGIN));
  return found && { to: found.color, distance: Math.abs(found.tone - start) };
}

function applyChange(theme: Theme, { path, to }: Change): Theme {
  const setting = path.slice(0, -1);
  const value = getIn(theme, setting);
  // One value for both modes is split, so that the other mode keeps it.
  const isShared = path[0] === 'widgets' && value !== undefined && !isRecord(value);
  return setIn(
    isShared
      ? setIn(
          theme,
          setting,
          recordOf(MODES, () => value),
        )
      : theme,
    path,
    to,
  );
}

export const applyFix = (theme: Theme, { changes }: Pick<Fix, 'changes'>): Theme =>
  changes.reduce(applyChange, theme);

const describe = ({ name, from, to }: Change): string =>
  to ? `${hctOf(to).tone < hctOf(from).tone ? 'darken' : 'lighten'} ${name} to ${to}` : `reset ${name}`;

export const toneFix = (changes: Change[]): Fix => ({
  changes,
  changesBrand: false,
  summary: `${capitalize(listOf(changes.map(describe)))}.`,
});
