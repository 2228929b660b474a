import { FileError, inFile } from '../../faults.ts';
import type { SourceFile } from '../../importer.ts';
import type { Declaration, Directive, TypeDeclaration, Unit } from '../syntax/tree.ts';
import { parseUnit } from '../syntax/unit.ts';

export interface Library {
  path: string;
  unit: Unit;
  names: Map<string, Declaration | TypeDeclaration>;
  /** By the names of their members. */
  extensions: Map<string, TypeDeclaration[]>;
  prefixes: Set<string | undefined>;
}

export interface Found<T = Declaration | TypeDeclaration> {
  library: Library;
  declaration: T;
}

const FRAMEWORK = /^dart:|^package:(flutter|material_ui|flex_\w+_scheme|google_fonts)\//;

/** Names of the framework, which a class of the same name in a file that is not imported must not hide. */
const FRAMEWORK_NAME = /^(Colors?|ColorScheme|Theme|ThemeData|ThemeMode|Brightness|Radius|TextTheme)$/;

const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

function addTo<V>(lists: Map<string, V[]>, key: string, value: V): void {
  const list = lists.get(key) ?? [];
  lists.set(key, list);
  list.push(value);
}

function joined(from: string, uri: string): string {
  const steps = from.split('/').slice(0, -1);
  for (const step of uri.split('/')) {
    if (step === '..') steps.pop();
    else if (step !== '.') steps.push(step);
  }
  return steps.join('/');
}

/** The Dart files of an import. Each is parsed when something first needs it. */
export class Program {
  /** The files of a folder that could not be parsed. */
  readonly faults: FileError[] = [];
  readonly #files: Map<string, SourceFile>;
  readonly #byEnding = new Map<string, SourceFile[]>();
  readonly #libraries = new Map<SourceFile, Library | undefined>();
  readonly #visible = new Map<Library, Map<string, Library[]>>();
  #everything?: Map<string, Found>;

  constructor(files: SourceFile[]) {
    this.#files = new Map(files.map((file) => [file.path, file]));
    for (const file of files) {
      const steps = file.path.split('/');
      for (const index of steps.keys()) addTo(this.#byEnding, steps.slice(index).join('/'), file);
    }
  }

  load(file: SourceFile): Library | undefined {
    if (this.#libraries.has(file)) return this.#libraries.get(file);
    let library: Library | undefined;
    try {
      const unit = inFile(file, () => parseUnit(file.text));
      const names = new Map([...unit.declarations, ...unit.types].map((each) => [each.name, each]));
      const extensions = new Map<string, TypeDeclaration[]>();
      for (const type of unit.types.filter(({ kind }) => kind === 'extension'))
        for (const name of type.members.keys()) addTo(extensions, name, type);
      const prefixes = new Set(unit.directives.map(({ prefix }) => prefix));
      library = { path: file.path, unit, names, extensions, prefixes };
    } catch (error) {
      if (!file.foundBy || !(error instanceof FileError)) throw error;
      this.faults.push(error);
    }
    this.#libraries.set(file, library);
    return library;
  }

  /** The chosen folder may be any level of the package, so a package's path is matched by its end. */
  #fileAt(uri: string, from: string): SourceFile | undefined {
    if (FRAMEWORK.test(uri)) return undefined;
    const [, name, inPackage] = /^package:(\w+)\/(.*)/.exec(uri) ?? [];
    if (!inPackage) return this.#files.get(joined(from, uri)) ?? this.#files.get(baseName(uri));
    const steps = [name, 'lib', ...inPackage.split('/')].slice(-20);
    const ownPackage = this.#files.get(`${/^(.*\/)?(?=lib\/)/.exec(from)?.[0] ?? ''}lib/${inPackage}`);
    const endings = steps.map((_, index) => steps.slice(index).join('/'));
    return (
      this.#byEnding.get(endings[0] ?? '')?.[0] ??
      ownPackage ??
      this.#byEnding.get(endings[1] ?? '')?.[0] ??
      endings.map((ending) => this.#files.get(ending)).find(Boolean)
    );
  }

  #linked(library: Library, accepts: (directive: Directive) => boolean): Library[] {
    return library.unit.directives.filter(accepts).flatMap(({ uri }) => {
      const file = this.#fileAt(uri, library.path);
      return (file && this.load(file)) ?? [];
    });
  }

  /** The libraries whose names `library` can use, bare or after a prefix; nearest first. */
  visibleFrom(library: Library, prefix = ''): Library[] {
    const known = this.#visible.get(library) ?? new Map<string, Library[]>();
    this.#visible.set(library, known);
    let visible = known.get(prefix);
    if (visible) return visible;
    const own = [library, ...this.#linked(library, ({ kind }) => kind === 'part of')];
    const imported = own.flatMap((each) =>
      this.#linked(each, (directive) => directive.kind === 'import' && (directive.prefix ?? '') === prefix),
    );
    const all = new Set([...(prefix ? [] : own), ...imported]);
    for (const each of all)
      for (const passed of this.#linked(each, ({ kind }) => kind === 'export' || kind === 'part'))
        all.add(passed);
    visible = [...all];
    known.set(prefix, visible);
    return visible;
  }

  find(name: string, from: Library, prefix = ''): Found | undefined {
    for (const library of this.visibleFrom(from, prefix)) {
      const declaration = library.names.get(name);
      if (declaration) return { library, declaration };
    }
    return prefix || FRAMEWORK_NAME.test(name) ? undefined : this.#anywhere(name, from);
  }

  /** Files that were copied out of their project, or cut down, no longer say where their names come from. */
  #anywhere(name: string, from: Library): Found | undefined {
    if (this.visibleFrom(from).length > 1 && !/colou?r|palette/i.test(name)) return undefined;
    this.#everything ??= new Map(
      [...this.#files.values()]
        .filter(({ text, foundBy }) => !foundBy || /\bColors?[.(]/.test(text))
        .reverse()
        .flatMap((file) => this.load(file) ?? [])
        .flatMap((library) =>
          [...library.names].map(([key, declaration]) => [key, { library, declaration }] as const),
        ),
    );
    return this.#everything.get(name);
  }
}
