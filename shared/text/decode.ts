import { InputError } from '../errors.ts';
import { guessText } from './code-pages.ts';

export const MAX_TEXT_BYTES = 10_000_000;

export const tooLarge = (): InputError => new InputError('It is larger than the limit of 10 MB.');

function wideEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe && c === 0 && d === 0) || (a && b === 0 && c === 0 && d === 0))
    return 'utf-32le';
  if (a === 0 && b === 0 && ((c === 0xfe && d === 0xff) || (c === 0 && d))) return 'utf-32be';
  if ((a === 0xff && b === 0xfe) || (a && b === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b)) return 'utf-16be';
  return undefined;
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return Array.from({ length: bytes.length >> 2 }, (_, index) => {
    const code = view.getUint32(index * 4, littleEndian);
    return code > 0x10ffff ? '\0' : String.fromCodePoint(code);
  }).join('');
}

function decodeBytes(bytes: Uint8Array): { text: string; notes: string[] } {
  const wide = wideEncoding(bytes);
  if (wide?.startsWith('utf-32')) return { text: decodeUtf32(bytes, wide.endsWith('le')), notes: [] };
  if (wide) return { text: new TextDecoder(wide).decode(bytes), notes: [] };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), notes: [] };
  } catch {
    const { text, readAs } = guessText(bytes);
    return {
      text,
      notes: [`It is not valid UTF-8, so it was read as ${readAs}. If names look wrong, save it as UTF-8.`],
    };
  }
}

/** The one place where a user's file becomes text: without byte-order marks, and with `\n` line ends. */
export function decodeText(bytes: Uint8Array): { text: string; notes: string[] } {
  if (bytes.length > MAX_TEXT_BYTES) throw tooLarge();
  const decoded = decodeBytes(bytes);
  // eslint-disable-next-line no-control-regex -- DOS tools end a file with Ctrl-Z
  const text = decoded.text.replace(/^\ufeff+|\x1a$/g, '').replace(/\r\r?\n|\r/g, '\n');
  if (text.includes('\0')) throw new InputError('It is not a text file.');
  return { text, notes: decoded.notes };
}

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;
