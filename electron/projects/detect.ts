import { existsSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { parse as parseYaml } from 'yaml';
import { getIn, isRecord } from '../../shared/objects.ts';
import type { ProjectKind } from '../../shared/projects/project.ts';
import type { TargetOptions } from '../../shared/targets/target.ts';
import { decodeText, MAX_TEXT_BYTES } from '../../shared/text/decode.ts';
import { parseJson } from '../../shared/text/json.ts';
import { isFolder } from './project-folder.ts';

/** What a `pubspec.yaml` or `package.json` says. */
export interface PackageFile {
  name?: string;
  dependencies: Set<string>;
}

export interface AndroidModule {
  /** The module's `src/main`, relative to the project. */
  main: string;
  /** The folder in `main` that holds its code. */
  sources: 'kotlin' | 'java';
  namespace?: string;
  usesCompose: boolean;
}

export interface ProjectFacts {
  kind: ProjectKind;
  name: string;
  pubspec?: PackageFile;
  packageJson?: PackageFile;
  android?: AndroidModule;
  hasSrc: boolean;
}

/** Detection only advises, so a file that cannot be read or parsed counts as absent. */
function readAs<T>(file: string, parse: (text: string) => T): T | undefined {
  try {
    const entry = statSync(file);
    return entry.isFile() && entry.size < MAX_TEXT_BYTES
      ? parse(decodeText(readFileSync(file)).text)
      : undefined;
  } catch {
    return undefined;
  }
}

function packageFile(document: unknown, sections: string[]): PackageFile {
  const name = getIn(document, ['name']);
  const listed = sections.map((section) => getIn(document, [section])).filter(isRecord);
  return {
    name: typeof name === 'string' ? name : undefined,
    dependencies: new Set(listed.flatMap(Object.keys)),
  };
}

const readPubspec = (folder: string): PackageFile | undefined =>
  readAs(path.join(folder, 'pubspec.yaml'), (text) =>
    packageFile(parseYaml(text, { logLevel: 'error', uniqueKeys: false }), ['dependencies']),
  );

const readPackageJson = (folder: string): PackageFile | undefined =>
  readAs(path.join(folder, 'package.json'), (text) =>
    packageFile(parseJson(text), ['dependencies', 'devDependencies']),
  );

/** The Dart or npm package that a folder of the project belongs to, which in a monorepo is not the root's. */
export function enclosingPackage(
  root: string,
  folder: string,
  language: 'dart' | 'npm',
): PackageFile | undefined {
  const found = (language === 'dart' ? readPubspec : readPackageJson)(path.join(root, folder));
  return found ?? (folder === '.' ? undefined : enclosingPackage(root, path.posix.dirname(folder), language));
}

/** Whether the build scripts around a folder, or their version catalog, name a library such as `group:name`. */
export function gradleUses(root: string, folder: string, coordinate: string): boolean {
  const [group = '', name = ''] = coordinate.split(':');
  const names = (file: string): boolean | undefined =>
    readAs(path.join(root, folder, file), (text) =>
      text
        .split('\n')
        .some(
          (line) =>
            !/^\s*(\/\/|#)/.test(line) && line.includes(group) && line.replace(group, '').includes(name),
        ),
    );
  const isHere = ['build.gradle.kts', 'build.gradle', 'gradle/libs.versions.toml'].some(names);
  return isHere || (folder !== '.' && gradleUses(root, path.posix.dirname(folder), coordinate));
}

function readAndroidModule(root: string, module: string): AndroidModule | undefined {
  const read = (name: string): string | undefined => readAs(path.join(root, module, name), (text) => text);
  const script = (read('build.gradle.kts') ?? read('build.gradle') ?? '').replace(/^\s*\/\/.*/gm, '');
  const manifest = read('src/main/AndroidManifest.xml');
  if (manifest === undefined && !/\bandroid\s*\{/.test(script)) return undefined;
  const PACKAGE = /["']([a-z_]\w*(?:\.[a-z_]\w*)*)["']/i.source;
  const find = (key: string, text = ''): string | undefined =>
    new RegExp(String.raw`\b${key}\s*=?\s*${PACKAGE}`, 'i').exec(text)?.[1];
  const main = path.posix.join(module, 'src/main');
  return {
    main,
    sources: isFolder(path.join(root, main, 'kotlin')) ? 'kotlin' : 'java',
    namespace: find('namespace', script) ?? find('package', manifest) ?? find('applicationId', script),
    usesCompose: /compose/i.test(script),
  };
}

export const PROJECT_MARKERS = ['pubspec.yaml', 'package.json', 'settings.gradle', 'settings.gradle.kts'];

export function detectProject(root: string): ProjectFacts {
  const pubspec = readPubspec(root);
  const packageJson = readPackageJson(root);
  const android =
    readAndroidModule(root, 'app') ?? readAndroidModule(root, '.') ?? readAndroidModule(root, 'android/app');
  const isAndroid = android && !android.main.startsWith('android/');
  const isWeb = packageJson ?? existsSync(path.join(root, 'index.html'));
  return {
    kind: pubspec ? 'flutter' : isAndroid ? 'android' : isWeb ? 'web' : 'other',
    name: pubspec?.name || (isAndroid ? '' : packageJson?.name) || path.basename(root) || root,
    pubspec,
    packageJson,
    android,
    hasSrc: isFolder(path.join(root, 'src')),
  };
}

export function controllerFor({ dependencies }: PackageFile): TargetOptions['controller'] {
  const usesAny = (...names: string[]): boolean => names.some((name) => dependencies.has(name));
  if (usesAny('flutter_riverpod', 'hooks_riverpod', 'riverpod')) return 'riverpod';
  if (usesAny('flutter_bloc', 'hydrated_bloc', 'bloc')) return 'bloc';
  return usesAny('provider') ? 'provider' : undefined;
}
