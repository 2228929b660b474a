import { test } from 'vitest';
import { importFiles } from '../../shared/importers/index.ts';
import { PLATFORM_TARGETS } from '../../shared/targets/platform-targets.ts';
import { HARBOR, resolved } from '../support/platform-themes.ts';
import { median, report, timed } from './report.ts';

const times = (amount, make) => Array.from({ length: amount }, (_, index) => make(index));

async function medianOf(runs, work) {
  const durations = [];
  for (let run = 0; run < runs; run++) durations.push(await timed(work));
  return median(durations);
}

test('exporting stored themes', async () => {
  const stored = times(100, (index) => {
    const color = { ...HARBOR.theme.color, primary: `#${(0x204080 + index * 0x020101).toString(16)}` };
    return JSON.parse(JSON.stringify(resolved({ ...HARBOR.theme, name: `Brand ${index}`, color })));
  });
  const many = times(1000, (index) => ({ ...stored[index % 100], name: `Brand ${index}` }));
  for (const { id, load } of PLATFORM_TARGETS) {
    const { generate } = await load();
    report(`${id}: 100 themes`, await medianOf(5, () => generate(stored, {})), 'ms', { atMost: 1000 });
    report(`${id}: 1,000 themes`, await timed(() => generate(many, {})), 'ms');
  }
});

/** Each makes a file with a primary color and that many references to it. */
const SOURCES = {
  CSS: (size) => `:root { --primary: #123456; ${times(size, (n) => `--c${n}: var(--primary);\n`).join('')} }`,
  Android: (size) =>
    `<resources><color name="primary">#123456</color>${times(size, (n) => `<color name="c${n}">@color/primary</color>\n`).join('')}</resources>`,
  Compose: (size) =>
    `val primary = Color(0xFF123456)\n${times(size, (n) => `val c${n} = primary.copy(alpha = 1f)\n`).join('')}`,
  Tokens: (size) =>
    JSON.stringify({
      primary: { $type: 'color', $value: '#123456' },
      ...Object.fromEntries(times(size, (n) => [`c${n}`, { $value: '{primary}' }])),
    }),
};

test('importing many named colors', async () => {
  for (const [format, make] of Object.entries(SOURCES))
    for (const size of [1000, 10_000, 100_000]) {
      const files = [{ path: '', text: make(size) }];
      const duration = await medianOf(size > 10_000 ? 1 : 3, () =>
        importFiles(files, { fallbackName: 'Theme' }),
      );
      report(`${format}: ${size.toLocaleString('en')} colors`, duration, 'ms');
    }
});
