import type { Command } from 'commander';
import { recordOf } from '../../shared/objects.ts';
import { labelOf } from '../../shared/text/words.ts';
import type { ResolvedTheme } from '../../shared/theme/resolve.ts';
import { CUSTOM_ROLES, ROLES, SCHEMES, type CustomRole } from '../../shared/theme/roles.ts';
import type { Context } from './context.ts';
import { table, type Output } from './output.ts';
import { loadSources } from './sources.ts';

function describe({ name, schemes }: ResolvedTheme, output: Output): string[] {
  const roles = ROLES.map((role) => [
    role,
    ...SCHEMES.map((scheme) => output.swatch(schemes[scheme].roles[role])),
  ]);
  const custom = schemes.light.custom.flatMap((color, index) =>
    (Object.keys(CUSTOM_ROLES) as CustomRole[]).map((role) => [
      `${color.name}: ${role}`,
      ...SCHEMES.flatMap((scheme) => schemes[scheme].custom[index] ?? []).map(({ roles }) =>
        output.swatch(roles[role]),
      ),
    ]),
  );
  return [name, ...table([['Role', ...SCHEMES.map(labelOf)], ...roles, ...custom], '  ')];
}

export function addResolveCommand(program: Command, context: Context): void {
  program
    .command('resolve')
    .description('print the four schemes of each theme')
    .argument('<source...>')
    .action(async (texts: string[]) => {
      for await (const { source, resolved } of loadSources(texts, context)) {
        const schemes = recordOf(SCHEMES, (scheme) => resolved.schemes[scheme].roles);
        context.output.result({ source, name: resolved.name, ...schemes }, () =>
          describe(resolved, context.output),
        );
      }
    });
}
