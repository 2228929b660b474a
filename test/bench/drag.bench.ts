import { afterAll, beforeAll, expect, it } from 'vitest';
import { makeFolder, removeFolder } from '../support/folders.ts';
import { SIZES, Studio } from '../support/studio.ts';
import { median, percentile, report } from './report.ts';

const MOVES = 200;
const NEXT_FRAME = 'new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))';
const WORK = /^(EventDispatch|FunctionCall|RunMicrotasks|UpdateLayoutTree|Layout)$/;

const studio = new Studio(makeFolder());

beforeAll(async () => {
  studio.addTheme({ name: 'Harbor', color: { primary: '#0B5FA5', tertiary: '#E07A1F', keep: ['primary'] } });
  await studio.open();
  await studio.resize(SIZES.usual);
  await studio.tab('Preview', 'Widgets');
  await studio.page.locator('.m-gallery').first().waitFor();
});

afterAll(async () => {
  await studio.quit();
  removeFolder(studio.folder);
});

async function traced(work) {
  const session = await studio.page.context().newCDPSession(studio.page);
  const events = [];
  session.on('Tracing.dataCollected', ({ value }) => value.forEach((event) => events.push(event)));
  await session.send('Tracing.start', {
    traceConfig: { includedCategories: ['devtools.timeline', 'v8.execute'] },
  });
  await work();
  const complete = new Promise((resolve) => session.once('Tracing.tracingComplete', resolve));
  await session.send('Tracing.end');
  await complete;
  await session.detach();
  return events;
}

/** The page's script, style and layout from each `input` event to the next, in ms of the clock and of the processor. */
function framesOf(events) {
  const isInput = ({ name, args }) => name === 'EventDispatch' && args.data.type === 'input';
  const { pid, tid } = events.find(isInput);
  // The test's own wait for the next frame runs in the page too.
  const isTheTests = ({ name, args }) => name === 'FunctionCall' && !args.data?.url?.startsWith('app:');
  const work = events
    .filter((event) => event.pid === pid && event.tid === tid && event.dur && WORK.test(event.name))
    .filter((event) => !isTheTests(event))
    .sort((a, b) => a.ts - b.ts || b.dur - a.dur);
  const frames = [];
  let countedUntil = 0;
  for (const event of work) {
    if (isInput(event)) frames.push({ clock: 0, processor: 0 });
    // An event inside another is already part of it.
    if (frames.length === 0 || event.ts < countedUntil) continue;
    countedUntil = event.ts + event.dur;
    frames.at(-1).clock += event.dur / 1000;
    frames.at(-1).processor += (event.tdur ?? event.dur) / 1000;
  }
  return frames;
}

/** Moves the real pointer to and fro along a slider, one step for each frame. */
async function drag(label, slider) {
  const { x, y, width, height } = await slider.boundingBox();
  // Not `page.mouse`, which runs scripts of its own in the page around each move of a drag.
  const session = await studio.page.context().newCDPSession(studio.page);
  const send = async (type, step) => {
    const at = { x: x + 8 + ((width - 16) * Math.abs((step % 40) - 20)) / 20, y: y + height / 2 };
    await session.send('Input.dispatchMouseEvent', { type, ...at, button: 'left', clickCount: 1 });
    await session.send('Runtime.evaluate', { expression: NEXT_FRAME, awaitPromise: true });
  };
  await send('mousePressed', 0);
  const frames = framesOf(
    await traced(async () => {
      for (let step = 1; step <= MOVES; step++) await send('mouseMoved', step);
    }),
  );
  await send('mouseReleased', MOVES);
  await session.detach();
  expect(frames.length).toBeGreaterThan(MOVES * 0.9);
  const [clock, processor] = ['clock', 'processor'].map((key) => frames.map((frame) => frame[key]));
  report(`${label}: a frame, 95th percentile`, percentile(clock, 0.95), 'ms', { atMost: 16 });
  report(`${label}: median`, median(clock), 'ms');
  report(`${label}: processor time, 95th percentile`, percentile(processor, 0.95), 'ms');
}

async function dragHue(label) {
  await studio.tab('Settings', 'Color');
  await studio.page.getByRole('button', { name: 'Pick Primary', exact: true }).click();
  await drag(label, studio.page.getByRole('slider', { name: 'Hue' }));
  await studio.page.keyboard.press('Escape');
}

it('drags the primary hue over the Widgets preview', () => dragHue('Dragging the hue'));

it('drags the radius for everything', async () => {
  await studio.tab('Settings', 'Shape');
  await drag('Dragging the radius', studio.page.getByRole('slider', { name: 'Radius for everything' }));
});

it('drags the hue of the costliest scheme style, over the selection controls, with the inspector open', async () => {
  await studio.tab('Settings', 'Color');
  await studio.page.locator('[data-path="color.variant"] select').selectOption('content');
  await studio.page.locator('[data-widget=checkbox]').first().click();
  await dragHue('Dragging with Content style');
});
