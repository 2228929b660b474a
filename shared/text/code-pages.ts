export interface Guess {
  text: string;
  /** How the bytes were read, to finish "it was read as". */
  readAs: string;
}

// Some Node versions decode windows-1252 as Latin-1, which differs in this range.
const WINDOWS_1252_HIGH = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

const asWestern = (latin1: string): string =>
  latin1.replace(/[\x80-\x9f]/g, (letter) => WINDOWS_1252_HIGH.charAt(letter.charCodeAt(0) - 0x80));

const codesOf = (latin1: string): Uint8Array => Uint8Array.from(latin1, (letter) => letter.charCodeAt(0));

/** One character for each byte. */
function asLatin1(bytes: Uint8Array): string {
  return new TextDecoder('utf-16le').decode(Uint16Array.from(bytes));
}

const countOf = (text: string, pattern: RegExp): number => text.length - text.replace(pattern, '').length;

const UTF8_SEQUENCES =
  /(?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}){1,1000}/g;

/** Each with the letters that its language is mostly written in. In a tie, the earlier wins. */
const CODE_PAGES = [
  {
    label: 'shift_jis',
    readAs: 'Shift JIS (Japanese)',
    usual: /[\u3000-\u30ff\u4e00-\u9fff]/g,
    needs: /[\x81-\x9f]/,
  },
  {
    label: 'windows-1251',
    readAs: 'Windows-1251 (Cyrillic)',
    usual: /[а-яёіїєґ«»–—]|(?<!\p{L})[А-ЯЁІЇЄҐ]/gu,
    needs: /[\xe0-\xff]/,
  },
  { label: 'euc-kr', readAs: 'EUC-KR (Korean)', usual: /[\uac00-\ud7a3]/g, needs: /[\xb0-\xc8]/ },
  {
    label: 'gbk',
    readAs: 'GBK (Chinese)',
    usual: /[\u3000-\u303f\u4e00-\u9fff\uff01-\uff5e]/g,
    needs: /[\xb0-\xd7]/,
  },
];

function bestCodePage(bytes: Uint8Array, latin1: string): Guess | undefined {
  let best: (Guess & { share: number }) | undefined;
  for (const { label, readAs, usual, needs } of CODE_PAGES) {
    if (!needs.test(latin1)) continue;
    const text = new TextDecoder(label).decode(bytes);
    const share = text.includes('\ufffd') ? 0 : countOf(text, usual) / countOf(text, /[^\0-\x7f]/g);
    if (share > (best?.share ?? 0.7)) best = { text, readAs, share };
  }
  return best;
}

/** The likeliest reading of bytes that are not valid UTF-8. It is a guess, which the caller must own up to. */
export function guessText(bytes: Uint8Array): Guess {
  const latin1 = asLatin1(bytes);
  const high = countOf(latin1, /[\x80-\xff]/g);
  // Western text has its accents one by one among plain letters; other scripts come in runs.
  const inRuns = countOf(latin1, /[\x80-\xff]{3,1000}|(?:[\x81-\x9f][\x40-\xfc]){2,1000}/g);
  const strays = high - countOf(latin1, UTF8_SEQUENCES);
  const other = inRuns * 2 > high && strays > 1 ? bestCodePage(bytes, latin1) : undefined;
  if (strays * 2 > high || (other && strays * 5 > high))
    return other ?? { text: asWestern(latin1), readAs: 'Windows-1252' };

  const utf8 = new TextDecoder();
  const text = latin1.replace(
    new RegExp(`(${UTF8_SEQUENCES.source})|[\\x80-\\x9f]`, 'g'),
    (stray, sequences?: string) => (sequences ? utf8.decode(codesOf(sequences)) : asWestern(stray)),
  );
  return { text, readAs: 'UTF-8 with some bytes of Windows-1252' };
}
