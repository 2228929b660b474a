import dropperIcon from '@material-symbols/svg-400/outlined/colorize.svg';
import { nothing } from 'lit';
import type { Color } from '../../shared/color/color.ts';
import { parseBrandColor } from '../../shared/color/parse.ts';
import { iconButton } from '../controls/buttons.ts';
import { toast } from '../controls/toast.ts';

declare const EyeDropper: (new () => { open: () => Promise<{ sRGBHex: string }> }) | undefined;

/** A button that picks a color from the screen, or nothing on a platform that cannot. */
export function eyedropperButton(label: string, onPick: (color: Color) => void): unknown {
  if (typeof EyeDropper === 'undefined') return nothing;
  const pick = async (): Promise<void> => {
    try {
      onPick(parseBrandColor((await new EyeDropper().open()).sRGBHex).color);
    } catch (error) {
      const wasEscaped = error instanceof DOMException && error.name === 'AbortError';
      if (!wasEscaped) toast('This system does not let the studio read the screen.', { isError: true });
    }
  };
  return iconButton({ icon: dropperIcon, label, onClick: pick });
}
