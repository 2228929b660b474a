import { createHash } from 'node:crypto';
import { isRecord } from '../../shared/objects.ts';

export const sha256 = (data: string | Uint8Array): string => createHash('sha256').update(data).digest('hex');

/** Git and editors change line ends and byte-order marks without being asked. */
export const plainText = (text: string): string => text.replace(/^\ufeff/, '').replace(/\r+\n?/g, '\n');

const DART_COMMENT_OR_STRING = String.raw`//.*\n?|/\*[^]*?\*/|\br'[^'\n]*'|\br"[^"\n]*"|'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"`;

/** All that `dart format` may change: white space and trailing commas, outside comments and strings. */
const DART_LAYOUT = new RegExp(String.raw`(${DART_COMMENT_OR_STRING})|\s+|,(?=\s*[)\]};])`, 'g');

/** Two texts of a file have the same fingerprint unless someone edited it. */
export function fingerprint(path: string, text: string): string {
  const plain = plainText(text);
  return sha256(path.endsWith('.dart') ? plain.replace(DART_LAYOUT, '$1') : plain);
}

/** Anyone can list a file in `theme-studio.json`, so a file is ours only if it also says so itself. */
export const hasOurMark = (text: string): boolean => /theme[ -]studio/i.test(text.slice(0, 1000));

const withSortedKeys = (_key: string, value: unknown): unknown =>
  isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;

/** A short digest of JSON values, whatever the order of their keys. It notices changes; it is no signature. */
export const checksum = (...values: unknown[]): string =>
  sha256(JSON.stringify(values, withSortedKeys)).slice(0, 16);
