import { own } from '../../../objects.ts';
import { capitalize, spaced } from '../../../text/words.ts';
import type { Instance } from './values.ts';

/** Words that Google Fonts writes in capitals. */
const ACRONYM = /^(ibm|dm|pt|eb|jp|kr|sc|tc|hk|stix)$/;

const JOINED_NAMES = { jetBrainsMono: 'JetBrains Mono' };

/** The family in `GoogleFonts.openSans(…)`, `.openSansTextTheme(…)`, `.getFont('…')` and `.getTextTheme('…')`. */
export function googleFamily({ type, positional: [first] }: Instance): string | undefined {
  const [, name] = /^GoogleFonts\.(\w+?)(TextTheme)?$/.exec(type) ?? [];
  if (!name || name === 'get' || name === 'getFont')
    return name && typeof first === 'string' ? first : undefined;
  const words = spaced(name.replace(/([a-z])(\d)/gi, '$1 $2')).split(' ');
  return (
    own(JOINED_NAMES, name) ??
    words.map((word) => (ACRONYM.test(word) ? word.toUpperCase() : capitalize(word))).join(' ')
  );
}
