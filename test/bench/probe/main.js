// Starts the studio, or an empty window, and prints when it has painted and what memory it then holds.
import { existsSync, readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { app, BrowserWindow } from 'electron';

const isStudio = process.env.PROBE === 'studio';
const IS_DRAWN = isStudio ? `document.querySelector('[data-mode=dark] [data-themed] *')` : 'true';
const PAINTED = `new Promise((resolve) => {
  const look = () => requestAnimationFrame(() => (${IS_DRAWN} ? requestAnimationFrame(resolve) : look()));
  look();
})`;

/** The proportional set size counts a shared page once. Only Linux tells it. */
function kilobytes({ pid, memory }) {
  const file = `/proc/${pid}/smaps_rollup`;
  return existsSync(file)
    ? Number(/^Pss: +(\d+)/m.exec(readFileSync(file, 'utf8'))[1])
    : memory.workingSetSize;
}

app.on('web-contents-created', (_event, contents) =>
  contents.once('dom-ready', async () => {
    await contents.mainFrame.executeJavaScript(PAINTED);
    const paintedAt = Date.now();
    await setTimeout(2000);
    const megabytes = app.getAppMetrics().reduce((sum, metric) => sum + kilobytes(metric) / 1024, 0);
    console.log(JSON.stringify({ paintedAt, megabytes }));
    app.quit();
  }),
);

if (isStudio) await import('../../../dist/main.js');
else
  void app
    .whenReady()
    .then(() => new BrowserWindow({ width: 1440, height: 900 }).loadURL('data:text/html,<p>Empty'));
