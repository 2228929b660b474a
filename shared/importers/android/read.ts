import type { Color } from '../../color/color.ts';
import { own } from '../../objects.ts';
import type { Mode } from '../../theme/roles.ts';
import { gatherThemes } from '../design/gather.ts';
import type { NamedColor, Unread, UnreadColor } from '../design/named-color.ts';
import { followingReferences, readLiteral, undefinedReference } from '../design/references.ts';
import { themesFrom } from '../design/themes.ts';
import { takeQualifiers, wordsIn } from '../design/words.ts';
import type { ImportNote, Reader, SourceFile } from '../importer.ts';
import { stemOf } from '../names.ts';
import { readResources, type Resource } from './resources.ts';

const PLATFORM_COLORS: Record<string, Color> = {
  white: '#FFFFFF',
  black: '#000000',
  transparent: '#00000000',
};

/** The theme attributes whose names are not `color` and a role. */
const ATTRIBUTE_ROLES: Record<string, string> = {
  colorAccent: 'secondary',
  colorPrimaryInverse: 'inversePrimary',
  colorSurfaceInverse: 'inverseSurface',
  colorOnSurfaceInverse: 'onInverseSurface',
};

const qualifiersOf = ({ path }: SourceFile): string[] =>
  /(?:^|\/)values-([^/]*)\/[^/]*$/.exec(path.toLowerCase())?.[1]?.split('-') ?? [];

const isForAllDevices = (file: SourceFile): boolean =>
  qualifiersOf(file).every((each) => each.endsWith('night'));

const isNight = (file: SourceFile): boolean =>
  qualifiersOf(file).includes('night') || takeQualifiers(wordsIn(stemOf(file.path))).mode === 'dark';

function evaluator(resources: Resource[]): (resource: Resource) => Color | Unread {
  const byName = new Map(resources.map((resource) => [resource.name, resource]));
  return followingReferences<Resource, Color | Unread>(
    ({ place }) => place(),
    ({ value }, valueOf) => {
      if (!/^[@?]/.test(value)) return readLiteral(value, 'first');
      const [, platform, name = ''] = /^@(android:)?color\/(.+)$/.exec(value) ?? [];
      const target = platform ? undefined : byName.get(name);
      return target ? valueOf(target) : (platform && own(PLATFORM_COLORS, name)) || undefinedReference(value);
    },
  );
}

/** Color resources, by day and by night. Where their names say nothing, the app's theme style does. */
export const readAndroid: Reader = (all, options) => {
  const files = all.some(isForAllDevices) ? all.filter(isForAllDevices) : all;
  const notes = all
    .filter((file) => !files.includes(file))
    .map(({ path }): ImportNote => ({
      kind: 'skipped',
      text: 'It holds for some devices only.',
      file: path,
    }));
  const read = files.map((file, source) => ({ ...readResources(file), source, isNight: isNight(file) }));
  const days = read.filter((file) => !file.isNight);
  const hasNight = days.length < read.length;

  const colors: NamedColor[] = [];
  const styled: NamedColor[] = [];
  const unread: UnreadColor[] = [];
  const modes: (Mode | undefined)[] = hasNight ? ['light', 'dark'] : [undefined];
  for (const mode of modes) {
    const active = mode === 'dark' ? [...days, ...read.filter((file) => file.isNight)] : days;
    const valueOf = evaluator(active.flatMap((file) => file.colors));
    const add = (to: NamedColor[], resource: Resource, more: Partial<NamedColor>): void => {
      const color = valueOf(resource);
      if (typeof color === 'string') to.push({ name: resource.name, color, mode, ...more });
      else unread.push({ ...color, name: resource.name, place: resource.place });
    };
    for (const file of active)
      for (const resource of file.colors) add(colors, resource, hasNight ? {} : { source: file.source });

    const setsPrimary = (items: Resource[]): boolean => items.some(({ name }) => name === 'colorPrimary');
    const preferred = active.toSorted((a, b) => Number(b.isNight) - Number(a.isNight));
    for (const item of preferred.flatMap((file) => file.styles).find(setsPrimary) ?? []) {
      const [, role] = /^(?:android:)?color(?!Primary(?:Dark|Variant))(.+)$/.exec(item.name) ?? [];
      if (role) add(styled, item, { name: own(ATTRIBUTE_ROLES, item.name) ?? role, isRole: true });
    }
  }
  const needsStyle = styled.length > 0 && gatherThemes(colors).length === 0;
  return themesFrom({ colors: needsStyle ? styled : colors, unread, notes }, files, options);
};
