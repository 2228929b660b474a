import type { Color } from '../../color/color.ts';
import type { CustomRole, Mode } from '../../theme/roles.ts';
import { FileError } from '../faults.ts';

export interface Place {
  file: string;
  line?: number;
}

/** Which scheme a color belongs to, as far as is known. */
export interface Qualifiers {
  mode?: Mode;
  contrast?: 'medium' | 'high';
}

/** A color under the source's own name. Its qualifiers come from where it stands, not from that name. */
export interface NamedColor extends Qualifiers {
  name: string;
  color: Color;
  /** The theme that its surroundings name. */
  theme?: string;
  /** Tells apart sources that use the same names and do not say which mode they are. */
  source?: number;
  /** The source itself puts it into a scheme, so its name needs no others to bear it out. */
  isRole?: boolean;
  custom?: { name: string; role: CustomRole };
}

/** Why something that should be a color has no value. */
export interface Unread {
  cause: string;
  /** The file is at fault, and not merely beyond what we can evaluate. */
  isBroken?: boolean;
}

export interface UnreadColor extends Unread {
  name: string;
  /** A function, because finding a line can cost a pass over the file. */
  place: () => Place;
}

export const faultAt = ({ file, line }: Place, cause: string): FileError =>
  new FileError(file, line ? `Line ${line}: ${cause}` : cause);
