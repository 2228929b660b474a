import { Option, type Command } from 'commander';
import { TARGETS } from '../../shared/targets/index.ts';
import { CONTROLLERS, MATERIAL_IMPORTS } from '../../shared/targets/target.ts';
import type { Context } from './context.ts';
import { table } from './output.ts';
import type { ExportFlags } from './projects/export.ts';
import type { WriteFlags } from './projects/report.ts';

const withWriteFlags = (command: Command): Command =>
  command
    .option('--dry-run', 'show what would change, and write nothing')
    .option('--diff', 'show the changed lines of each file')
    .option('--force', 'back up and replace files that were edited by hand or are not ours');

const targetsHelp = (): string =>
  [
    '',
    'Targets:',
    ...table(
      TARGETS.map(({ id, label, folder }) => [id, label, folder]),
      '  ',
    ),
  ].join('\n');

// Each command's code is loaded when it runs, which keeps the start of the others short.
export function addProjectCommands(program: Command, context: Context): void {
  const exportCommand = program
    .command('export')
    .description('write themes into a project folder')
    .argument('<source...>')
    .requiredOption('--to <dir>', 'the project folder')
    .option(
      '--target <list>',
      "what to write, as flutter,css or flutter=lib/ui (default: the project's, or what suits it)",
      (list: string, earlier?: string) => (earlier ? `${earlier},${list}` : list),
    )
    .addOption(new Option('--controller <kind>', 'also write a theme controller').choices(CONTROLLERS))
    .addOption(
      new Option(
        '--material-import <from>',
        'where Material comes from (default: auto, as pubspec.yaml says)',
      ).choices(['auto', ...MATERIAL_IMPORTS]),
    )
    .option('--google-fonts', 'load fonts through the google_fonts package')
    .option('--no-google-fonts', 'name fonts by their family')
    .option('--package-name <name>', 'the Kotlin package of the compose target');
  withWriteFlags(exportCommand)
    .addHelpText('after', targetsHelp)
    .action(async (sources: string[], flags: ExportFlags) =>
      (await import('./projects/export.ts')).runExport(sources, flags, context),
    );

  withWriteFlags(program.command('sync'))
    .description('export projects again: these, or all that are linked')
    .argument('[dir...]')
    .action(async (folders: string[], flags: WriteFlags) =>
      (await import('./projects/sync.ts')).runSync(folders, flags, context),
    );

  program
    .command('check')
    .description("compare a project's files with its theme-studio.json; needs no library")
    .argument('<dir...>')
    .action(async (folders: string[]) =>
      (await import('./projects/check.ts')).runCheck(folders, context.output),
    );
}
