import type { Identifier } from '../../text/identifiers.ts';
import type { ResolvedTheme } from '../../theme/resolve.ts';
import type { Generate, TargetOptions } from '../target.ts';
import { controllerFile } from './controller.ts';
import { extensionsOf, extensionValues, type Extension, type ExtensionValues } from './extensions.ts';
import { documented, finishFile, packagesOf, type DartFile } from './file.ts';
import { faultNotes } from './members.ts';
import type { Naming } from './naming.ts';
import { print } from './print.ts';
import { declare, isConstant, variable, type Named } from './syntax.ts';
import { commonFamily, fontNotes, textTheme } from './text-styles.ts';
import { nameThemes, themeEnum } from './theme-enum.ts';
import { mainDart } from './usage.ts';
import { optional, string } from './values.ts';

/** What a target is given to write one theme's `ThemeData`. */
export interface ThemeParts {
  theme: ResolvedTheme;
  options: TargetOptions;
  className: string;
  /** The arguments for Material 2, density, fonts and text styles, which `ThemeData` and Flex name alike. */
  common: Named;
  extensions: ExtensionValues[];
}

export interface WrittenTheme {
  /** The class, and what it refers to. */
  declarations: string[];
  /** Further files beside it, which it imports. */
  files?: DartFile[];
  notes?: string[];
}

/** What sets `flutter` and `flex` apart. */
export interface Flavor {
  names: Naming;
  write: (parts: ThemeParts) => WrittenTheme;
}

const unique = (paths: string[]): string[] => [...new Set(paths)];

const pathsOf = (files: DartFile[]): string[] => files.map(({ path }) => path);

/** One file for each path that the extensions name. */
const extensionFiles = (
  extensions: Extension[],
  declarationsOf: (extension: Extension) => string[],
): DartFile[] =>
  unique(extensions.map(({ file }) => file)).map((path) => ({
    path,
    declarations: extensions.filter(({ file }) => file === path).flatMap(declarationsOf),
  }));

function textParts(
  { type, shape }: ResolvedTheme,
  options: TargetOptions,
  names: Naming,
): [Named, DartFile[]] {
  const styles = textTheme(type, options);
  const fontFamily = optional(commonFamily(type, options), string);
  if (!styles) return [{ fontFamily }, []];
  const name = names.value('appTextTheme');
  const reference = isConstant(styles) ? name : variable(name);
  const doc = 'What the theme changes in the text styles. [ThemeData] fills in the rest.';
  return [
    // Material 2 sets tabs in the primary text theme.
    { fontFamily, textTheme: reference, primaryTextTheme: shape.material === 2 ? reference : undefined },
    [
      {
        path: names.file('text_theme'),
        declarations: [documented(doc, print(declare('TextTheme', name, styles)))],
      },
    ],
  ];
}

const themeClassName = (names: Naming, id?: Identifier): string =>
  `${id?.pascal ?? ''}${names.type('AppTheme')}`;

/** One theme's files. With an `id`, it is one of several, and the classes of its extensions are a folder up. */
function oneTheme(
  theme: ResolvedTheme,
  extensions: Extension[],
  { names, write }: Flavor,
  options: TargetOptions,
  id?: Identifier,
): { files: DartFile[]; notes: string[] } {
  const values = new Map(
    extensions.map((extension) => [extension, extensionValues(extension, theme, names)]),
  );
  const [text, textFiles] = textParts(theme, options, names);
  const { material, density } = theme.shape;
  const {
    declarations,
    files = [],
    notes = [],
  } = write({
    theme,
    options,
    className: themeClassName(names, id),
    common: {
      useMaterial3: material === 2 ? 'false' : undefined,
      visualDensity: density && `VisualDensity.${density}`,
      ...text,
    },
    extensions: [...values.values()],
  });
  const typesUsed = extensions.filter(({ className }) => declarations[0]?.includes(`required ${className} `));

  const valueFiles = extensionFiles(extensions, (extension) => [
    ...(values.get(extension)?.declarations ?? []),
    ...(id ? [] : extension.declarations),
  ]).map((file) => (id ? { ...file, imports: [`../${file.path}`] } : file));
  const parts = [...files, ...textFiles, ...valueFiles];
  const main: DartFile = {
    path: names.file('theme'),
    imports: [...pathsOf(parts), ...(id ? unique(typesUsed.map(({ file }) => `../${file}`)) : [])],
    exports: id ? [] : pathsOf(parts),
    declarations,
  };
  const folder = id ? `${id.snake}/` : '';
  return {
    files: [main, ...parts].map((file) => ({ ...file, path: folder + file.path, source: theme.name })),
    notes,
  };
}

/** The `generate` of a target that writes `ThemeData`. */
export const themeGenerator =
  (flavor: Flavor): Generate =>
  (themes, options) => {
    const { names } = flavor;
    const extensions = extensionsOf(themes, options, names);
    const several = themes.length > 1 ? nameThemes(themes) : [];
    const written = themes.map((theme, index) =>
      oneTheme(theme, extensions, flavor, options, several[index]?.id),
    );

    const shared: DartFile[] = [];
    if (several.length) {
      const classFiles = extensionFiles(extensions, ({ declarations }) => declarations);
      const declaration = themeEnum(themeClassName(names), several, (id) => themeClassName(names, id));
      const imports = several.map(({ id }) => `${id.snake}/${names.file('theme')}`);
      shared.push(
        { path: names.file('theme'), imports, exports: pathsOf(classFiles), declarations: [declaration] },
        ...classFiles,
      );
    }
    const { controller = 'none' } = options;
    const controllers = controller === 'none' ? [] : [controllerFile(controller, names, several.length > 0)];

    const files = [...shared, ...written.flatMap((theme) => theme.files), ...controllers].map((file) =>
      finishFile(file, options),
    );
    const usage = mainDart(names, options, several[0]?.id.camel);
    return {
      files,
      packages: packagesOf([usage, ...files.map(({ text }) => text)].join('\n'), options),
      usage,
      notes: [...written.flatMap(({ notes }) => notes), ...fontNotes(themes, options), ...faultNotes(themes)],
    };
  };
