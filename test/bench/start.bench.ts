import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { makeFolder, removeFolder } from '../support/folders.ts';
import { Studio } from '../support/studio.ts';
import { brandColor, brandFiles } from './brands.ts';
import { median, report } from './report.ts';

const RUNS = 9;
const files = brandFiles(1000);
const studio = new Studio(makeFolder(files));

beforeAll(() => expect(studio.run('import', ...Object.keys(files)).status).toBe(0));
afterAll(() => removeFolder(studio.folder));

function start(which) {
  const startedAt = Date.now();
  const args = [path.join(import.meta.dirname, 'probe'), ...studio.switches];
  const options = { env: { ...studio.env, PROBE: which }, encoding: 'utf8', stdio: 'pipe', timeout: 60_000 };
  const { paintedAt, megabytes } = JSON.parse(execFileSync(process.env.TEST_ELECTRON, args, options));
  return { ms: paintedAt - startedAt, megabytes };
}

it('starts with 1,000 themes', () => {
  // The first two pairs fill the caches.
  const pairs = Array.from({ length: RUNS + 2 }, () => ({
    empty: start('empty'),
    studio: start('studio'),
  })).slice(2);
  for (const [label, key, unit, atMost] of [
    ['Start to painted', 'ms', 'ms', 1.3],
    ['Memory after start', 'megabytes', 'MB', 1.4],
  ]) {
    const [empty, ours] = ['empty', 'studio'].map((which) => median(pairs.map((pair) => pair[which][key])));
    report(`${label}: an empty window`, empty, unit);
    report(`${label}: the studio, with 1,000 themes`, ours, unit);
    report(`${label}: ratio`, ours / empty, 'times', { atMost });
  }
});

it('holds its memory over edits and switches of theme', async () => {
  const page = await studio.open();
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');

  const work = async (round, edits, switches) => {
    const colors = Array.from({ length: edits }, (_, index) => brandColor(round * edits + index));
    await page.evaluate(
      async ([colors, switches]) => {
        const frame = () => new Promise(requestAnimationFrame);
        for (const [index, color] of colors.entries()) {
          const field = document.querySelector('[data-path="color.primary"] input[type=text]');
          field.value = color;
          for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
          await (index % 5 ? Promise.resolve() : frame());
          if ((index + 1) % (colors.length / switches)) continue;
          const title = document.querySelector('h1').textContent;
          const others = document.querySelectorAll('ts-sidebar [role=option][aria-selected=false]');
          others[index % others.length].click();
          while (document.querySelector('h1').textContent === title) await frame();
        }
        // A scrolled list has spare rows above, which would count as growth.
        document.querySelector('ts-sidebar [role=listbox]').scrollTop = 0;
        await frame().then(frame);
      },
      [colors, switches],
    );
    await session.send('HeapProfiler.collectGarbage');
    const { metrics } = await session.send('Performance.getMetrics');
    const metric = (name) => metrics.find((entry) => entry.name === name).value;
    const main = await studio.app.evaluate(() => {
      process.getBuiltinModule('v8').setFlagsFromString('--expose-gc');
      process.getBuiltinModule('vm').runInNewContext('gc')();
      return process.memoryUsage().heapUsed;
    });
    return { page: metric('JSHeapUsedSize') / 2 ** 20, main: main / 2 ** 20, nodes: metric('Nodes') };
  };
  const before = await work(1, 1000, 40);
  const after = await work(2, 5000, 200);
  await studio.quit();

  report('Heap of both processes, warmed up', before.page + before.main, 'MB');
  report('Growth of the page over 5,000 edits and 200 switches', after.page - before.page, 'MB', {
    atMost: 3,
  });
  report('Growth of the main process', after.main - before.main, 'MB', { atMost: 3 });
  report('Growth in DOM nodes', after.nodes - before.nodes, 'nodes', { atMost: 200 });
});
