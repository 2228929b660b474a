import { isEqual, recordOf } from '../../objects.ts';
import { capitalize, listOf, spaced, uncapitalize } from '../../text/words.ts';
import type { ResolvedTheme } from '../../theme/resolve.ts';
import { MODES, type Mode } from '../../theme/roles.ts';
import { block, documented, finishFile, libraryText, packagesOf, type DartFile } from '../dart/file.ts';
import { faultNotes } from '../dart/members.ts';
import { print } from '../dart/print.ts';
import { arrow, assign, call, construct, map, variable, type Code, type Named } from '../dart/syntax.ts';
import { fontNotes } from '../dart/text-styles.ts';
import { nameThemes } from '../dart/theme-enum.ts';
import { string } from '../dart/values.ts';
import type { Generate } from '../target.ts';
import { tokenGroups, type TokenGroup } from './groups.ts';

const TOKENS_FILE = 'mix_tokens.dart';
const THEME_FILE = 'mix_theme.dart';

const classOf = ({ kind }: TokenGroup): string => `${kind}Tokens`;

function tokenClass(group: TokenGroup): string {
  const { kind, members } = group;
  const tokens = [...members.counts.keys()].map((name) =>
    print(
      assign(`static const ${name}`, construct(`${kind}Token`, {}, string(`${uncapitalize(kind)}.${name}`))),
      1,
    ),
  );
  return documented(
    `The ${spaced(kind)} tokens.`,
    block(`abstract final class ${classOf(group)}`, [tokens.join('\n')]),
  );
}

/** One map where the modes agree, and otherwise one for each. Tokens override `==`, so no map can be `const`. */
function mapsOf(group: TokenGroup, theme: ResolvedTheme): { getters: string[]; names: Record<Mode, string> } {
  const maps = recordOf(MODES, (mode) =>
    map(
      Object.entries(group.members.valuesIn(theme, mode)).map(([name, value]): [Code, Code] => [
        variable(`${classOf(group)}.${name}`),
        value,
      ]),
    ),
  );
  const isShared = isEqual(maps.light, maps.dark);
  const names = recordOf(MODES, (mode) => (isShared ? group.map : mode + capitalize(group.map)));
  const type = `Map<${group.kind}Token, ${group.valueType}>`;
  return {
    names,
    getters: MODES.slice(0, isShared ? 1 : 2).map((mode) =>
      print(arrow(`static ${type} get ${names[mode]}`, maps[mode]), 1),
    ),
  };
}

const BUILDER = `  /// For [MaterialApp.builder]: follows the brightness of the app's theme.
  static Widget builder(BuildContext context, Widget? child) {
    final isDark = Theme.of(context).brightness == Brightness.dark;
    return isDark ? dark(child!) : light(child!);
  }`;

function themeClass(name: string, theme: ResolvedTheme, groups: TokenGroup[]): string {
  const used = groups.filter(({ members }) => Object.keys(members.valuesIn(theme, 'light')).length);
  const maps = used.map((group) => ({ parameter: group.parameter ?? group.map, ...mapsOf(group, theme) }));
  const scopes = MODES.map((mode) => {
    const named: Named = Object.fromEntries(
      maps.map(({ parameter, names }) => [parameter, variable(names[mode])]),
    );
    const scope = print(call('MixScope', { ...named, child: variable('child') }), 2, 'return ');
    return `  static Widget ${mode}(Widget child) {\n${scope}\n  }`;
  });
  return documented(
    'The values of the tokens, and the [MixScope] that provides them.',
    block(`abstract final class ${name}`, [BUILDER, ...scopes, ...maps.flatMap(({ getters }) => getters)]),
  );
}

function gapNotes(themes: readonly ResolvedTheme[], groups: TokenGroup[]): string[] {
  const unsupported = (['insets', 'gradients'] as const).filter((kind) =>
    themes.some(({ tokens }) => tokens[kind].length),
  );
  const hasGaps = groups.some(({ members }) =>
    [...members.counts.values()].some((count) => count < themes.length),
  );
  return [
    ...(unsupported.length
      ? [`Mix has no tokens for ${listOf(unsupported)}. The flutter target exports them.`]
      : []),
    ...(hasGaps
      ? ['Some tokens are not in every theme. Mix throws an error for a token that the current theme lacks.']
      : []),
  ];
}

export const generate: Generate = (themes, options) => {
  const groups = tokenGroups(themes, options);
  const isSingle = themes.length === 1;
  const themeFiles = nameThemes(themes).map(({ theme, id }) => {
    const className = `${isSingle ? 'App' : id.pascal}MixTheme`;
    const tokens = [isSingle ? TOKENS_FILE : `../${TOKENS_FILE}`];
    const path = isSingle ? THEME_FILE : `${id.snake}/${THEME_FILE}`;
    return {
      className,
      path,
      source: theme.name,
      imports: tokens,
      exports: tokens,
      declarations: [themeClass(className, theme, groups)],
    };
  });
  const tokensFile: DartFile = {
    path: TOKENS_FILE,

    declarations: groups.map(tokenClass),
  };
  const files = [...themeFiles, tokensFile].map((file) => finishFile(file, options));

  const [first] = themeFiles;
  const app = call('MaterialApp', {
    darkTheme: call('ThemeData.dark'),
    builder: `${first?.className}.builder`,
    home: construct('Scaffold'),
  });
  const main = `void main() {\n${print(call('runApp', {}, app), 1)}\n}`;
  return {
    files,
    packages: packagesOf(files.map(({ text }) => text).join('\n'), options),
    usage: libraryText(
      { path: 'main.dart', imports: [`theme/${first?.path}`], declarations: [main] },
      options,
    ),
    notes: [...gapNotes(themes, groups), ...fontNotes(themes, options), ...faultNotes(themes)],
  };
};
