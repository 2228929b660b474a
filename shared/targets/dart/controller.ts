import { capitalize } from '../../text/words.ts';
import type { TargetOptions } from '../target.ts';
import { block, documented, type DartFile } from './file.ts';
import type { Naming } from './naming.ts';
import { print } from './print.ts';
import { assign, call, construct, set, variable } from './syntax.ts';

export type ControllerKind = Exclude<NonNullable<TargetOptions['controller']>, 'none'>;

/** Something that the app's user chooses, as an enum that is stored by name. */
interface Choice {
  name: string;
  type: string;
  key: string;
  fallback: string;
}

function storageClass(choices: Choice[], names: Naming): string {
  const type = names.type('ThemeStorage');
  const allowList = set(choices.map(({ name }) => `_${name}Key`));
  const create = call('await SharedPreferencesWithCache.create', {
    cacheOptions: construct('SharedPreferencesWithCacheOptions', { allowList }),
  });
  return documented(
    'Keeps what the user chose from one launch to the next.',
    block(`class ${type}`, [
      `  const ${type}._(this._preferences);`,
      choices.map(({ name, key }) => `  static const _${name}Key = '${key}';`).join('\n'),
      '  final SharedPreferencesWithCache _preferences;',
      `  /// Await this before \`runApp\`, so that the first frame has the right theme.
  static Future<${type}> open() async {
${print(assign('final preferences', create), 2)}
    return ${type}._(preferences);
  }`,
      ...choices.flatMap(({ name, type: enumType, fallback }) => [
        `  ${enumType} get ${name} {
    final name = _preferences.getString(_${name}Key);
    return ${enumType}.values.asNameMap()[name] ?? ${fallback};
  }`,
        `  Future<void> save${capitalize(name)}(${enumType} ${name}) {
    return _preferences.setString(_${name}Key, ${name}.name);
  }`,
      ]),
    ]),
  );
}

/** The screen changes at once, and saving follows. */
const setter = ({ name, type }: Choice, change: string[], storage: string): string =>
  [
    `  Future<void> set${capitalize(name)}(${type} ${name}) async {`,
    ...change.map((line) => `    ${line}`),
    `    await ${storage}.save${capitalize(name)}(${name});`,
    '  }',
  ].join('\n');

const summaryOf = (choices: Choice[]): string =>
  `Switches between system, light and dark mode${choices.length > 1 ? ', and between the themes' : ''}.`;

function changeNotifier(choices: Choice[], names: Naming): string[] {
  const type = names.type('ThemeController');
  const theClass = block(`class ${type} extends ChangeNotifier`, [
    `  ${type}(this._storage);`,
    [
      `  final ${names.type('ThemeStorage')} _storage;`,
      ...choices.map((choice) => `  late ${choice.type} _${choice.name} = _storage.${choice.name};`),
    ].join('\n'),
    ...choices.flatMap((choice) => {
      const { name } = choice;
      const change = [`if (${name} == _${name}) return;`, `_${name} = ${name};`, 'notifyListeners();'];
      return [`  ${choice.type} get ${name} => _${name};`, setter(choice, change, '_storage')];
    }),
  ]);
  return [documented(summaryOf(choices), theClass)];
}

interface State {
  type: string;
  typedefs: string[];
  /** Its value as read from `storage`. */
  stored: string;
  /** Its value after one choice has changed. */
  changed: (choice: Choice) => string;
}

/** Riverpod and BLoC hold one immutable state: the mode alone, or a record of the mode and the theme. */
function stateOf(choices: Choice[], names: Naming): State {
  const isRecord = choices.length > 1;
  const type = isRecord ? names.type('ThemeSettings') : 'ThemeMode';
  const record = (part: (choice: Choice) => string): string => choices.map(part).join(', ');
  return {
    type,
    typedefs: isRecord
      ? [`typedef ${type} = ({${record((choice) => `${choice.type} ${choice.name}`)}});`]
      : [],
    stored: isRecord ? `(${record(({ name }) => `${name}: storage.${name}`)})` : 'storage.mode',
    changed: (changed: Choice): string =>
      isRecord
        ? `(${record(({ name }) => `${name}: ${name === changed.name ? '' : 'state.'}${name}`)})`
        : 'mode',
  };
}

function riverpod(choices: Choice[], names: Naming): string[] {
  const state = stateOf(choices, names);
  const type = names.type('ThemeController');
  const storage = names.value('themeStorageProvider');
  const provider = call(`NotifierProvider<${type}, ${state.type}>`, {}, variable(`${type}.new`));
  return [
    ...state.typedefs,
    `/// Override this in the \`ProviderScope\` with the opened storage.
final ${storage} = Provider<${names.type('ThemeStorage')}>((ref) {
  throw StateError('${storage} must be overridden in main().');
});`,
    print(assign(`final ${names.value('themeProvider')}`, provider)),
    documented(
      summaryOf(choices),
      block(`class ${type} extends Notifier<${state.type}>`, [
        `  @override
  ${state.type} build() {
    final storage = ref.watch(${storage});
    return ${state.stored};
  }`,
        ...choices.map((choice) =>
          setter(choice, [`state = ${state.changed(choice)};`], `ref.read(${storage})`),
        ),
      ]),
    ),
  ];
}

function bloc(choices: Choice[], names: Naming): string[] {
  const state = stateOf(choices, names);
  const [type, storage] = [names.type('ThemeCubit'), names.type('ThemeStorage')];
  const theClass = block(`class ${type} extends Cubit<${state.type}>`, [
    choices.length > 1
      ? `  ${type}(${storage} storage)\n    : _storage = storage,\n      super(${state.stored});`
      : `  ${type}(this._storage) : super(_storage.mode);`,
    `  final ${storage} _storage;`,
    ...choices.map((choice) => setter(choice, [`emit(${state.changed(choice)});`], '_storage')),
  ]);
  return [...state.typedefs, documented(summaryOf(choices), theClass)];
}

const KINDS = { changeNotifier, provider: changeNotifier, riverpod, bloc };

export function controllerFile(kind: ControllerKind, names: Naming, hasSeveralThemes: boolean): DartFile {
  const themes = names.type('AppTheme');
  const choices: Choice[] = [
    { name: 'mode', type: 'ThemeMode', key: 'theme_mode', fallback: 'ThemeMode.system' },
  ];
  if (hasSeveralThemes)
    choices.push({ name: 'theme', type: themes, key: 'theme_name', fallback: `${themes}.values[0]` });
  return {
    path: names.file('theme_controller'),
    imports: hasSeveralThemes ? [names.file('theme')] : [],
    declarations: [...KINDS[kind](choices, names), storageClass(choices, names)],
  };
}
