import { expect, it, onTestFinished } from 'vitest';
import { makeFolder, removeFolder } from '../support/folders.ts';
import { Studio } from '../support/studio.ts';
import { report } from './report.ts';

/** Runs in the page: drops a JPEG of 8660 by 5774 pixels, and watches the page's thread until the colors show. */
async function dropPhoto() {
  const canvas = new OffscreenCanvas(8660, 5774);
  const context = canvas.getContext('2d');
  for (let patch = 0; patch < 20_000; patch++) {
    context.fillStyle = `hsl(${(patch * 7) % 200} ${30 + (patch % 60)}% ${20 + ((patch * 13) % 60)}%)`;
    context.fillRect((patch * 7919) % 8660, (patch * 104_729) % 5774, 150, 150);
  }
  const dataTransfer = new DataTransfer();
  const photo = await canvas.convertToBlob({ type: 'image/jpeg' });
  dataTransfer.items.add(new File([photo], 'photo.jpg', { type: photo.type }));
  canvas.width = 0;

  const start = performance.now();
  document.body.dispatchEvent(new DragEvent('drop', { bubbles: true, cancelable: true, dataTransfer }));
  let longestPause = 0;
  for (let last = start; !document.querySelector('.image-colors, .problem'); last = performance.now()) {
    await new Promise((resolve) => setTimeout(resolve));
    longestPause = Math.max(longestPause, performance.now() - last);
  }
  return { total: performance.now() - start, longestPause };
}

it('suggests colors for a 50-megapixel photo', async () => {
  const studio = new Studio(makeFolder());
  onTestFinished(() => studio.quit().then(() => removeFolder(studio.folder)));
  const page = await studio.open();
  const { total, longestPause } = await page.evaluate(dropPhoto);
  expect(await page.locator('.image-colors li').count()).toBeGreaterThan(1);
  report('Colors from a 50-megapixel JPEG', total, 'ms');
  report('Longest pause of the window meanwhile', longestPause, 'ms', { atMost: 100 });
});
