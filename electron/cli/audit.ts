import type { Command } from 'commander';
import { formatRatio } from '../../shared/color/contrast.ts';
import { count, labelOf } from '../../shared/text/words.ts';
import type { Fix } from '../../shared/theme/audit/change.ts';
import { fixFor } from '../../shared/theme/audit/fix.ts';
import { auditTheme, type Audit } from '../../shared/theme/audit/index.ts';
import { nameOfPair, verdictOf, type Pair } from '../../shared/theme/audit/pairs.ts';
import { printPath } from '../../shared/theme/parse.ts';
import { SCHEMES } from '../../shared/theme/roles.ts';
import type { Context } from './context.ts';
import { table, type Output } from './output.ts';
import { loadSources } from './sources.ts';

type Listed = Pair & { fix?: Fix };

const toJson = ({ scheme, foreground, background, kind, ratio, required, aa, aaa, fix }: Listed): object => ({
  scheme,
  foreground: foreground.name,
  background: background.name,
  foregroundColor: foreground.color,
  backgroundColor: background.color,
  kind,
  // Rounded down, so that a failure never reads as the ratio that it needs.
  ratio: Math.floor(ratio * 100) / 100,
  required,
  aa,
  aaa,
  fix: fix && {
    summary: fix.summary,
    changesBrand: fix.changesBrand,
    set: Object.fromEntries(fix.changes.map(({ path, to }) => [printPath(path), to ?? null])),
  },
});

function describePairs(pairs: Listed[], output: Output): string[] {
  const rows = table(
    pairs.map((pair) => [
      nameOfPair(pair),
      `${output.swatch(pair.foreground.color)} on ${output.swatch(pair.background.color)}`,
      `${formatRatio(pair.ratio)}:1`,
      pair.aa ? verdictOf(pair) : `needs ${pair.required}:1`,
    ]),
    '    ',
  );
  return rows.flatMap((row, index) => {
    const fix = pairs[index]?.fix;
    // One change of a brand color often mends several pairs in a row.
    return fix && fix.summary !== pairs[index + 1]?.fix?.summary ? [row, `      ${fix.summary}`] : row;
  });
}

function describe(
  name: string,
  { pairs, failures, lookAlikes }: Audit,
  listed: Listed[],
  output: Output,
): string[] {
  const verdict =
    failures.length === 0
      ? `all ${pairs.length} pairs pass AA`
      : `${failures.length} of ${count(pairs.length, 'pair')} ${failures.length === 1 ? 'fails' : 'fail'} AA`;
  return [
    `${name}: ${verdict}.`,
    ...SCHEMES.flatMap((scheme) => {
      const lines = [
        ...describePairs(
          listed.filter((pair) => pair.scheme === scheme),
          output,
        ),
        ...lookAlikes
          .filter((alike) => alike.scheme === scheme)
          .map(({ message }) => `    Warning: ${message}`),
      ];
      return lines.length > 0 ? [`  ${labelOf(scheme)}`, ...lines] : [];
    }),
  ];
}

export function addAuditCommand(program: Command, context: Context): void {
  program
    .command('audit')
    .description('print the color pairs that fail WCAG AA, with their fixes')
    .argument('<source...>')
    .option('--all', 'print the pairs that pass too')
    .action(async (texts: string[], { all }: { all?: boolean }) => {
      const { output } = context;
      for await (const { source, resolved } of loadSources(texts, context)) {
        const audit = auditTheme(resolved);
        const listed = (all ? audit.pairs : audit.failures).map((pair): Listed =>
          pair.aa ? pair : { ...pair, fix: fixFor(resolved.theme, pair) },
        );
        if (audit.failures.length > 0) output.finding();
        output.result(
          {
            source,
            name: resolved.name,
            passes: audit.failures.length === 0,
            checked: audit.pairs.length,
            failures: listed.filter((pair) => !pair.aa).map(toJson),
            warnings: audit.lookAlikes.map(({ colors, ...alike }) => ({
              ...alike,
              colors: colors.map(({ name }) => name),
            })),
            ...(all && { pairs: listed.map(toJson) }),
          },
          () => describe(resolved.name, audit, listed, output),
        );
      }
    });
}
