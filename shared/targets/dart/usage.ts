import type { SchemeId } from '../../theme/roles.ts';
import type { TargetOptions } from '../target.ts';
import type { ControllerKind } from './controller.ts';
import { libraryText } from './file.ts';
import type { Naming } from './naming.ts';
import { print } from './print.ts';
import { arrow, assign, call, construct, list, variable, type Code } from './syntax.ts';

const APP_PARAMETERS: Record<SchemeId, string> = {
  light: 'theme',
  dark: 'darkTheme',
  lightHighContrast: 'highContrastTheme',
  darkHighContrast: 'highContrastDarkTheme',
};

/** How one kind of controller reaches the widgets. */
interface Wiring {
  /** What `runApp` is given. */
  root: Code;
  /** The class head, and any members before `build`. */
  head?: string;
  buildParameters?: string;
  /** The expression whose changes rebuild the app. */
  watch: string;
  /** Whether that is the immutable state, and not the controller. */
  isState?: boolean;
}

const APP = construct('App');

function wiringOf(kind: Exclude<ControllerKind, 'changeNotifier'>, names: Naming): Wiring {
  const provide = (widget: string, type: string): Omit<Wiring, 'isState'> => ({
    root: call(widget, { create: variable(`(_) => ${type}(storage)`), child: APP }),
    watch: `context.watch<${type}>()`,
  });
  if (kind === 'provider') return provide('ChangeNotifierProvider', names.type('ThemeController'));
  if (kind === 'bloc') {
    const { root, watch } = provide('BlocProvider', names.type('ThemeCubit'));
    return { root, watch: `${watch}.state`, isState: true };
  }
  const override = call(`${names.value('themeStorageProvider')}.overrideWithValue`, {}, variable('storage'));
  return {
    root: call('ProviderScope', { overrides: list([override]), child: APP }),
    head: 'ConsumerWidget',
    buildParameters: ', WidgetRef ref',
    watch: `ref.watch(${names.value('themeProvider')})`,
    isState: true,
  };
}

function materialApp(themes: string, mode?: string): Code {
  const data = Object.entries(APP_PARAMETERS).map(
    ([scheme, name]) => [name, variable(`${themes}.${scheme}`)] as const,
  );
  return call('MaterialApp', {
    ...Object.fromEntries(data),
    themeMode: mode && variable(mode),
    home: construct('Scaffold'),
  });
}

const mainWithStorage = (names: Naming, lines: string[]): string =>
  [
    'Future<void> main() async {',
    '  WidgetsFlutterBinding.ensureInitialized();',
    `  final storage = await ${names.type('ThemeStorage')}.open();`,
    ...lines,
    '}',
  ].join('\n');

function withController(kind: ControllerKind, names: Naming, hasSeveral: boolean): string[] {
  const appOf = (holder: string, mode = `${holder}.mode`): Code =>
    materialApp(hasSeveral ? `${holder}.theme` : names.type('AppTheme'), mode);
  if (kind === 'changeNotifier') {
    const builder = call('ListenableBuilder', {
      listenable: variable('controller'),
      builder: arrow('(context, child)', appOf('controller')),
    });
    const create = `  final controller = ${names.type('ThemeController')}(storage);`;
    return [mainWithStorage(names, [create, print(call('runApp', {}, builder), 1)])];
  }
  const { root, head = 'StatelessWidget', buildParameters = '', watch, isState } = wiringOf(kind, names);
  const holder = isState ? (hasSeveral ? 'settings' : 'mode') : 'controller';
  return [
    mainWithStorage(names, [print(call('runApp', {}, root), 1)]),
    `class App extends ${head} {
  const App({super.key});

  @override
  Widget build(BuildContext context${buildParameters}) {
    final ${holder} = ${watch};
${print(holder === 'mode' ? appOf(holder, holder) : appOf(holder), 2, 'return ')}
  }
}`,
  ];
}

/** A `lib/main.dart` that puts the files in `lib/theme` to use. */
export function mainDart(names: Naming, options: TargetOptions, firstOfSeveral?: string): string {
  const { controller = 'none' } = options;
  const hasSeveral = firstOfSeveral !== undefined;
  const themes = names.type('AppTheme');
  const plainApp = materialApp(hasSeveral ? 'theme' : themes);
  const choice = hasSeveral ? `${print(assign('const theme', `${themes}.${firstOfSeveral}`), 1)}\n` : '';
  const files =
    controller === 'none' ? ['theme'] : hasSeveral ? ['theme_controller'] : ['theme', 'theme_controller'];
  return libraryText(
    {
      path: 'main.dart',
      imports: files.map((name) => `theme/${names.file(name)}`),
      declarations:
        controller === 'none'
          ? [`void main() {\n${choice}${print(call('runApp', {}, plainApp), 1)}\n}`]
          : withController(controller, names, hasSeveral),
    },
    options,
  );
}
