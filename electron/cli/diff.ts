import type { Command } from 'commander';
import { srgbOf, type Color } from '../../shared/color/color.ts';
import { formatRatio } from '../../shared/color/contrast.ts';
import { InputError } from '../../shared/errors.ts';
import { count, labelOf, spaced } from '../../shared/text/words.ts';
import { diffThemes, isSame, type ThemeDiff } from '../../shared/theme/diff/index.ts';
import { isHighContrast, SCHEMES } from '../../shared/theme/roles.ts';
import type { Context } from './context.ts';
import { table, type Output } from './output.ts';
import { loadSources, type Source } from './sources.ts';

/** JSON has no `undefined`: what a theme lacks is null. */
const fromTo = <T>([from, to]: (T | undefined)[]): { from: T | null; to: T | null } => ({
  from: from ?? null,
  to: to ?? null,
});

function dataOf(diff: ThemeDiff, sources: Source[]): object {
  const computed = (rows: ThemeDiff['type']): object[] =>
    rows.map(({ label, values }) => ({ label, ...fromTo(values) }));
  return {
    ...fromTo(sources.map(({ source, resolved }) => ({ source, name: resolved.name }))),
    same: isSame(diff),
    settings: diff.settings.map(({ path, label, values }) => ({
      path,
      label,
      ...fromTo(values.map(({ value }) => value)),
    })),
    roles: diff.roles.map(({ scheme, role, values, deltaE }) => ({
      scheme,
      role,
      ...fromTo(values),
      deltaE,
    })),
    contrast: diff.contrast.map(({ scheme, foreground, background, required, values, aa }) => ({
      scheme,
      foreground,
      background,
      required,
      ...fromTo(values.map((value) => value?.ratio)),
      aa: aa ?? null,
    })),
    type: computed(diff.type),
    shape: computed(diff.shape),
    tokens: computed(diff.tokens),
  };
}

function describe(diff: ThemeDiff, sources: Source[], output: Output): string[] {
  const names = sources.map(({ source }) => source);
  if (isSame(diff)) return [`${names.join(' and ')} do not differ.`];
  const block = (title: string, rows: string[][]): string[] =>
    rows.length > 0 ? ['', title, ...table(rows, '  ')] : [];
  const change = ([from = '', to = '']: string[]): string[] => [from, '→', to];
  const chip = (text: string, color?: Color): string =>
    color ? output.swatch(srgbOf(color)).replace(srgbOf(color), () => text) : text;

  // High contrast mostly repeats what light and dark say, so it is spelled out only when they are silent.
  const isBrief = diff.roles.some(({ scheme }) => !isHighContrast(scheme));
  const roles = SCHEMES.flatMap((scheme) => {
    const rows = diff.roles.filter((row) => row.scheme === scheme);
    if (rows.length > 0 && isBrief && isHighContrast(scheme))
      return [
        '',
        `${labelOf(scheme)}: ${count(rows.length, 'role differs', 'roles differ')}; --json lists them.`,
      ];
    return block(
      `Roles that differ in ${spaced(scheme)}, largest first`,
      rows.map(({ role, values, deltaE }) => [
        role,
        ...change(values.map((color) => chip(color ?? 'none', color))),
        `ΔE ${deltaE.toFixed(1)}`,
      ]),
    );
  });
  const contrast = diff.contrast
    .filter(({ scheme, aa }) => aa || !isBrief || !isHighContrast(scheme))
    .map(({ scheme, foreground, background, values, aa }) => [
      spaced(scheme),
      `${foreground} on ${background}`,
      ...change(values.map((value) => (value ? formatRatio(value.ratio) : 'none'))),
      aa ? `AA ${aa}` : '',
    ]);
  return [
    names.join(' → '),
    ...block(
      'Settings that differ',
      diff.settings.map(({ label, values }) => [
        label,
        values.map(({ text, color }) => chip(text, color)).join(' → '),
      ]),
    ),
    ...roles,
    ...block('Contrast', contrast),
    ...(['type', 'shape', 'tokens'] as const).flatMap((part) =>
      block(
        labelOf(part),
        diff[part].map(({ label, values }) => [label, values.join(' → ')]),
      ),
    ),
  ];
}

/** Nothing if it cannot be read or holds several themes; either is reported. */
async function loadOne(text: string, context: Context): Promise<Source[]> {
  const found: Source[] = [];
  for await (const source of loadSources([text], context)) found.push(source);
  if (found.length <= 1) return found;
  context.output.fail(
    text,
    new InputError(`It holds ${found.length} themes. Import it, and name the one to compare.`),
  );
  return [];
}

export function addDiffCommand(program: Command, context: Context): void {
  program
    .command('diff')
    .description('print the settings, roles and contrast that differ between two themes')
    .argument('<from>', 'a source')
    .argument('<to>', 'a source')
    .action(async (from: string, to: string) => {
      const { output } = context;
      const sources = [...(await loadOne(from, context)), ...(await loadOne(to, context))];
      if (sources.length < 2) return;
      const diff = diffThemes(sources.map(({ resolved }) => resolved));
      output.result(dataOf(diff, sources), () => describe(diff, sources, output));
      if (!isSame(diff)) output.finding();
    });
}
