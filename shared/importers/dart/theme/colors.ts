import { isOpaque } from '../../../color/color.ts';
import { entriesOf, isEqual, isOneOf, keysOf, mapValues, own, setIn } from '../../../objects.ts';
import { count, spaced } from '../../../text/words.ts';
import { MODES, ROLES, type Mode, type SchemeId } from '../../../theme/roles.ts';
import type { Theme } from '../../../theme/theme.ts';
import { RETIRED_ROLES } from '../../names.ts';
import { joinRecipes, type Recipe } from '../../recipes/recipe.ts';
import { fitSettings } from '../../recover/fit.ts';
import { settingsNotes } from '../../recover/index.ts';
import { coverageNotes, derivedModeNote, someOf } from '../../recover/notes.ts';
import { themeOf, withOverrides, type RoleColors } from '../../recover/stated.ts';
import { colorIn, rolesOf } from '../evaluate/schemes.ts';
import type { Scheme } from '../evaluate/values.ts';
import { placeOf, type Notes } from './notes.ts';

type Schemes = Partial<Record<SchemeId, Scheme>>;

/** A retired role counts for its successor, where the code leaves that to Flutter. */
function retiredRoles({ args, stated, place }: Scheme, notes: Notes): RoleColors {
  const roles: RoleColors = {};
  for (const name of Object.keys(args.named)) {
    const [role, color] = [own(RETIRED_ROLES, name.toLowerCase()), colorIn(args.named, name)];
    // `background` becomes the page's color instead.
    if (!role || !color || name === 'background' || stated[role] === color) continue;
    const at = placeOf({ ...args, place }, name);
    if (stated[role]) notes.add('skipped', `${name} is retired in Flutter, and ${role} is set too.`, at);
    else {
      roles[role] = color;
      notes.add('guessed', `${name} is retired in Flutter, and was read as ${role}.`, at);
    }
  }
  return roles;
}

function checkArguments({ args, place }: Scheme, notes: Notes): void {
  for (const [name, value] of Object.entries(args.named)) {
    const at = placeOf({ ...args, place }, name);
    if (isOneOf(ROLES, name) || /(Color|Key|Swatch|ackground)$/.test(name)) notes.checkColor(name, value, at);
    else notes.check(name, value, at);
  }
}

/** `fromSeed(seedColor: brand, primary: brand)` is what keeping the brand color means. */
function keepingSeed(theme: Theme, roles: Partial<Record<SchemeId, RoleColors>>): Theme {
  const overridden = withOverrides(theme, roles);
  if (theme.color.method || roles.light?.primary !== theme.color.primary) return overridden;
  const kept = withOverrides(setIn(theme, ['color', 'keep'], ['primary']), roles);
  const size = ({ color }: Theme): number => entriesOf(color.overrides?.light).length;
  return size(kept) < size(overridden) ? kept : overridden;
}

function fromRecipes(schemes: Schemes, notes: Notes): Theme | undefined {
  const [light, dark] = MODES.map((mode) => schemes[mode]?.recipe);
  const lead = light ?? dark;
  // A light scheme that is written out has the brand colors, so it is better to start from that.
  if (!lead || (!lead.method && !light && schemes.light)) return undefined;
  const recipes: Partial<Record<Mode, Recipe>> = {
    light,
    dark: dark?.method === lead.method ? dark : undefined,
  };
  for (const mode of MODES) {
    const scheme = schemes[mode];
    if (!scheme) notes.addAll([derivedModeNote(mode)]);
    else if (recipes[mode]) {
      const how = lead.method ? 'FlexColorScheme settings' : `the seed ${recipes[mode].settings.primary}`;
      notes.add('read', `The ${mode} scheme, from ${how}.`, scheme.place);
    } else notes.add('read', `The ${mode} scheme, as its colors.`, scheme.place);
  }
  const theme = joinRecipes(recipes);
  const darkPrimary = !recipes.dark && !lead.method && schemes.dark?.stated.primary;
  if (!darkPrimary || !isOpaque(darkPrimary)) return theme;
  return setIn(theme, ['color', 'dark'], { primary: darkPrimary, keep: ['primary'] });
}

/** A theme whose schemes are those that Flutter makes of the code. */
export function themeOfSchemes(schemes: Schemes, notes: Notes): Theme {
  const retired = mapValues(schemes, (scheme) => {
    checkArguments(scheme, notes);
    return retiredRoles(scheme, notes);
  });
  const shown = mapValues(schemes, (scheme, id) => ({ ...rolesOf(scheme), ...retired[id] }));
  const chosen = mapValues(schemes, (scheme, id) =>
    scheme.recipe || isEqual(scheme.stated, {})
      ? shown[id]
      : { primary: shown[id].primary, ...scheme.stated, ...retired[id] },
  );
  for (const [id, scheme] of entriesOf(schemes)) {
    const filled = keysOf(scheme.fallbacks).filter((role) => !scheme.stated[role] && !retired[id][role]);
    if (filled.length > 0) {
      const text = `Flutter fills in ${count(filled.length, `${spaced(id)} role`)} that the code leaves out (${someOf(filled, 3)}). They are kept as the app shows them; remove their overrides to have them follow the brand colors.`;
      notes.add('read', text, scheme.place);
    }
    if (scheme.isImplied)
      notes.add(
        'guessed',
        `The ${spaced(id)} ThemeData has no color scheme of its own, so one was made from the colors that it names.`,
        scheme.place,
      );
  }

  const generated = fromRecipes(schemes, notes);
  if (generated) return keepingSeed(generated, shown);
  const seeds = { primary: schemes.dark?.recipe?.settings.primary };
  const color = fitSettings({ schemes: chosen, seeds });
  notes.addAll([...coverageNotes(shown), ...settingsNotes(color, seeds)]);
  return withOverrides(themeOf(color), shown);
}
