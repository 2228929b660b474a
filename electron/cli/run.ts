import { Command, CommanderError } from 'commander';
import manifest from '../../package.json';
import { addAuditCommand } from './audit.ts';
import { Context, type Host } from './context.ts';
import { addDiffCommand } from './diff.ts';
import { addLibraryCommands } from './library-commands.ts';
import { EXIT } from './output.ts';
import { addProjectCommands } from './project-commands.ts';
import { addResolveCommand } from './resolve.ts';

const HELP_FOOTER = `
A source is a file or folder in any format that can be imported, a color
('#0B5FA5', Colors.teal), preset:ID, or a theme in the library: NAME, NAME@3
or NAME@draft.

Exit 0: done. 1: a finding, such as a failed pair or a stale file. 2: bad input.`;

function createProgram(context: Context): Command {
  const program = new Command('theme-studio')
    .description(`${manifest.description}\nWith no command, opens the window.`)
    .version(manifest.version, '-V, --version', 'print the version')
    .option(
      '--library <file>',
      'the SQLite library (default: THEME_STUDIO_LIBRARY, or the one in application data)',
    )
    .option('--json', 'print one JSON object per line')
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, 'theme-studio:')) })
    .addHelpText('afterAll', HELP_FOOTER)
    .exitOverride()
    .hook('preAction', () => {
      const { json, library } = program.opts<{ json?: boolean; library?: string }>();
      context.output.isJson = Boolean(json);
      context.libraryOption = library;
    });
  for (const add of [
    addResolveCommand,
    addAuditCommand,
    addDiffCommand,
    addLibraryCommands,
    addProjectCommands,
  ]) {
    add(program, context);
  }
  return program;
}

/** Runs a command and gives its exit code. */
export async function runCommandLine(args: string[], host: Host): Promise<number> {
  // A reader such as `head` may leave early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  const context = new Context(host);
  try {
    await createProgram(context).parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
    context.output.fail('', error);
  } finally {
    await context.close();
  }
  return context.output.exitCode;
}
