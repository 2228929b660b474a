import { expect, it } from 'vitest';
import { importFiles } from '../../shared/importers/index.ts';
import { median, report, timed } from './report.ts';

const RUNS = 7;

const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const digits = (index) => ((index * 2654435761) % 2 ** 24).toString(16).padStart(6, '0');
const one = (path, text) => [{ path, text }];

const widgetFile = (index) => `import 'package:flutter/material.dart';
import 'package:app/theme.dart';
class Page${index} extends StatelessWidget {
  Widget build(BuildContext context) {
    final ColorScheme colors = Theme.of(context).colorScheme;
    return Column(children: [${repeat(40, (row) => `Text('Row ${row}', style: TextStyle(color: colors.primary))`)}]);
  }
}`;
const THEME = 'final theme = ThemeData(colorSchemeSeed: Palette.c0);';
const palette = (count) =>
  `class Palette {\n${repeat(count, (index) => `static const c${index} = Color(0xFF${digits(index + 1)});\n`).join('')}}`;

/** Each with its usual size. */
const INPUTS = [
  ['Dart file', 'constants', 500, (size) => one('theme.dart', palette(size) + THEME)],
  [
    'Flutter project',
    'files',
    100,
    (size) =>
      [
        { path: 'lib/theme.dart', text: palette(50) + THEME },
        ...repeat(size, (index) => ({ path: `lib/page${index}.dart`, text: widgetFile(index) })),
      ].map((file) => ({ ...file, foundBy: 'folder' })),
  ],
  [
    'CSV',
    'brands',
    200,
    (size) =>
      one(
        'brands.csv',
        `name,primary\n${repeat(size, (index) => `Brand ${index},#${digits(index)}\n`).join('')}`,
      ),
  ],
  [
    'Playground JSON',
    'keys',
    220,
    (size) =>
      one(
        'a.json',
        JSON.stringify({
          playground_version: '8.2.0',
          ...Object.fromEntries(repeat(size, (index) => [`option${index}`, index])),
        }),
      ),
  ],
  [
    'Android XML',
    'colors',
    300,
    (size) =>
      one(
        'colors.xml',
        `<resources><color name="md_theme_primary">#0B5FA5</color>${repeat(size, (index) => `<color name="c${index}">#${digits(index)}</color>\n`).join('')}</resources>`,
      ),
  ],
  [
    'DTCG',
    'tokens',
    500,
    (size) =>
      one(
        'a.json',
        JSON.stringify({
          $type: 'color',
          primary: { $value: '#0B5FA5' },
          ...Object.fromEntries(repeat(size, (index) => [`c${index}`, { $value: `#${digits(index)}` }])),
        }),
      ),
  ],
];

async function timeOf(files) {
  const times = [];
  for (let round = 0; round < RUNS; round++)
    times.push(
      await timed(async () =>
        expect(await importFiles(files, { fallbackName: 'Bench' })).not.toHaveLength(0),
      ),
    );
  return median(times);
}

it.each(INPUTS)('imports a %s in linear time', async (format, unit, size, make) => {
  const large = await timeOf(make(10 * size));
  const usual = await timeOf(make(size));
  report(`${format}: ${size} ${unit}`, usual, 'ms');
  report(`${format}: ${10 * size} ${unit}`, large, 'ms');
  report(`${format}: ten times the size takes`, large / usual, 'times', { atMost: 13 });
});
