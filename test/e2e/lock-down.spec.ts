import { createServer } from 'node:http';
import path from 'node:path';
import { expect, test } from '../support/e2e.ts';
import { ROOT } from '../support/folders.ts';

test('the page is sandboxed, and has only the bridge', async ({ studio }) => {
  const page = await studio.open();
  expect(page.url()).toBe('app://studio/index.html');
  expect(await page.evaluate(() => [typeof require, typeof process, Object.keys(window.studio)])).toEqual([
    'undefined',
    'undefined',
    ['call', 'listen', 'drop'],
  ]);
  const preferences = await studio.app.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });
  expect(await page.evaluate(() => Notification.requestPermission())).toBe('denied');
});

test('nothing reaches the network, navigates or opens a window', async ({ studio }) => {
  const requests = [];
  const server = createServer((request, response) => response.end(String(requests.push(request.url))));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const url = `http://127.0.0.1:${server.address().port}/`;
  const page = await studio.open();

  expect(
    await page.evaluate(
      (url) =>
        fetch(url).then(
          () => 'sent',
          () => 'refused',
        ),
      url,
    ),
  ).toBe('refused');
  expect(
    await studio.app.evaluate(
      ({ net }, url) =>
        net.fetch(url).then(
          () => 'sent',
          () => 'refused',
        ),
      url,
    ),
  ).toBe('refused');
  expect(await page.evaluate((url) => window.open(url), url)).toBeNull();
  const ranInline = await page.evaluate(() => {
    document.body.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }));
    return window.ran;
  });
  expect(ranInline).toBeUndefined();
  const wasPrevented = await studio.app.evaluate(({ BrowserWindow }, url) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    void webContents.executeJavaScript(`location.href = ${JSON.stringify(url)}`);
    return new Promise((resolve) =>
      webContents.once('will-frame-navigate', (event) => resolve(event.defaultPrevented)),
    );
  }, url);
  expect(wasPrevented).toBe(true);

  server.close();
  expect(requests).toEqual([]);
  expect(studio.errors.splice(0).join()).toContain('Content Security Policy');
});

test('the app protocol serves only the page’s own files', async ({ studio }) => {
  await studio.open();
  const urls = [
    'studio/index.js',
    'studio/../main.js',
    'studio/..%2Fmain.js',
    'studio/..%5Cmain.js',
    'other/index.js',
  ];
  const statuses = await studio.app.evaluate(
    ({ net }, urls) => Promise.all(urls.map(async (url) => (await net.fetch(`app://${url}`)).status)),
    urls,
  );
  expect(statuses).toEqual([200, 404, 404, 404, 404]);
});

test('the main process refuses an unknown call, a wrong payload, a made-up drop and another sender', async ({
  studio,
}) => {
  studio.write({ 'private.json': { format: 1, name: 'Private', color: { primary: '#000000' } } });
  const page = await studio.open();
  const call = (name, input) =>
    page.evaluate(([name, input]) => window.studio.call(name, input), [name, input]);
  expect(await call('constructor')).toEqual({ error: 'There is no such call.' });
  expect((await call('import.choose', { kind: 'files', path: studio.path('private.json') })).error).toMatch(
    /refused.*path/,
  );

  await page.evaluate((file) => window.studio.drop([new File([''], file)]), studio.path('private.json'));
  expect(await call('import.takeHandedOver')).toEqual({ value: [] });

  const preload = path.join(ROOT, 'dist', 'preload.cjs');
  const reply = await studio.app.evaluate(async ({ BrowserWindow }, preload) => {
    const other = new BrowserWindow({ show: false, webPreferences: { preload } });
    await other.loadURL('about:blank');
    const answer = await other.webContents.executeJavaScript(`studio.call('import.takeHandedOver')`);
    other.destroy();
    return answer;
  }, preload);
  expect(reply).toEqual({ error: 'This sender may not make calls.' });
});
