import { InputError } from '../../shared/errors.ts';
import { decodeText } from '../../shared/text/decode.ts';
import { quote } from '../../shared/text/words.ts';
import type { ImageColors } from './image-colors.worker.ts';

const SVG_SIDE = 480;

/** Only a page can draw SVG. As an image it runs no script and loads nothing. */
async function rasterize(file: File): Promise<ImageData | undefined> {
  const markup = decodeText(new Uint8Array(await file.arrayBuffer())).text.replace(/^\s*<\?xml[^>]*>/, '');
  const image = new Image();
  // From a blob, an SVG with a foreignObject would make the canvas unreadable.
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(markup)}`;
  await image.decode();
  const scale = SVG_SIDE / Math.max(image.width, image.height);
  const [width = 1, height = 1] = [image.width, image.height].map((length) => Math.ceil(length * scale));
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  context?.drawImage(image, 0, 0, width, height);
  return context?.getImageData(0, 0, width, height);
}

/** Decodes in a worker of its own, whose end also frees the memory of a large photo. */
export async function readImage(file: File, signal: AbortSignal): Promise<ImageColors> {
  const name = quote(file.name);
  const unreadable = new InputError(`${name} cannot be read as a PNG, JPEG, WebP or SVG image.`);
  const source =
    file.type === 'image/svg+xml'
      ? await rasterize(file).catch((error: unknown) => {
          throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : unreadable;
        })
      : file;
  const worker = new Worker('image-colors.worker.js');
  const colors = await new Promise<ImageColors | undefined>((resolve) => {
    worker.onmessage = ({ data }: MessageEvent<ImageColors | undefined>) => resolve(data);
    worker.onerror = signal.onabort = () => resolve(undefined);
    worker.postMessage(source);
  });
  worker.terminate();
  if (!colors) throw unreadable;
  if (colors.suggestions.length === 0)
    throw new InputError(`${name} is wholly transparent, so it has no colors.`);
  return colors;
}
