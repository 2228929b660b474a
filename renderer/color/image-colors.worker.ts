import { suggestColors, type Suggestion } from '../../shared/color/suggest.ts';

export interface ImageColors {
  suggestions: Suggestion[];
  thumbnail: Blob;
}

const SAMPLED_SIDE = 256;
const THUMBNAIL_SIDE = 480;

function scaled(image: ImageBitmap, side: number, smooth: boolean): OffscreenCanvasRenderingContext2D {
  const scale = Math.min(1, side / Math.max(image.width, image.height));
  const [width = 1, height = 1] = [image.width, image.height].map((length) => Math.ceil(length * scale));
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('No canvas.');
  context.imageSmoothingEnabled = smooth;
  context.drawImage(image, 0, 0, width, height);
  return context;
}

async function read(source: ImageBitmapSource): Promise<ImageColors> {
  const image = await createImageBitmap(source);
  // Smoothing would invent colors between those of a logo.
  const sample = scaled(image, SAMPLED_SIDE, false);
  return {
    suggestions: suggestColors(sample.getImageData(0, 0, sample.canvas.width, sample.canvas.height).data),
    thumbnail: await scaled(image, THUMBNAIL_SIDE, true).canvas.convertToBlob(),
  };
}

addEventListener('message', ({ data }: MessageEvent<ImageBitmapSource>) => {
  read(data).then(postMessage, () => postMessage(undefined));
});
