import { Gunzip } from 'fflate';
import { InputError } from '../../errors.ts';
import { decodeText, MAX_TEXT_BYTES } from '../../text/decode.ts';

/** Small enough that one step cannot unpack to much more than the limit. */
const STEP_BYTES = 1024;

const damaged = (): InputError =>
  new InputError('The Themes Playground link is cut short or damaged. Copy the whole link again.');

function bytesOf(base64: string): Uint8Array {
  try {
    const binary = atob(base64.replaceAll('-', '+').replaceAll('_', '/'));
    return Uint8Array.from(binary, (letter) => letter.charCodeAt(0));
  } catch {
    throw damaged();
  }
}

function unpack(packed: Uint8Array): Uint8Array {
  const chunks: Uint8Array[] = [];
  let length = 0;
  const stream = new Gunzip((chunk) => {
    length += chunk.length;
    if (length > MAX_TEXT_BYTES) throw new InputError('The link unpacks to more than the limit of 10 MB.');
    chunks.push(chunk);
  });
  try {
    for (let start = 0; start < packed.length; start += STEP_BYTES)
      stream.push(packed.subarray(start, start + STEP_BYTES), start + STEP_BYTES >= packed.length);
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
  // Gzip ends with the unpacked length, which fflate does not check.
  const end = new DataView(packed.buffer, packed.byteOffset);
  if (packed.length < 18 || end.getUint32(packed.length - 4, true) !== length) throw damaged();
  const bytes = new Uint8Array(length);
  chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0);
  return bytes;
}

/** The settings in the first share link of a text. The link holds them itself, so nothing is fetched. */
export function settingsInLink(text: string): string {
  const [, payload = ''] = /(?:config=|^\s*)(H4sI[\w+/%-]*)/.exec(text) ?? [];
  const base64 = payload.replace(/%3d/gi, '').replace(/%2b/gi, '+').replace(/%2f/gi, '/');
  return decodeText(unpack(bytesOf(base64))).text;
}
