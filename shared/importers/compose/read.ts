import { isOneOf, keysOf } from '../../objects.ts';
import { capitalize } from '../../text/words.ts';
import { CUSTOM_ROLES } from '../../theme/roles.ts';
import type { NamedColor, Qualifiers, UnreadColor } from '../design/named-color.ts';
import { readEach, themesFrom } from '../design/themes.ts';
import { joinWords, labelIn, takeQualifiers, wordsIn } from '../design/words.ts';
import type { Reader } from '../importer.ts';
import { readDeclarations, SCHEME_BUILDER, type Call, type Definition } from './declarations.ts';
import { evaluator } from './evaluate.ts';
import { tokenize } from './tokenize.ts';

/** `HarborColors.darkHighContrast` and `darkHarborScheme` name a theme and a scheme. A builder knows its own mode. */
function contextOf({ callee, owner, holder }: Call): Partial<NamedColor> {
  const own = takeQualifiers(
    wordsIn(holder)
      .replace(/\b(custom|extended)\b ?/, '')
      .trim(),
  );
  const { rest, ...outer } = own.mode ? { rest: wordsIn(owner) } : takeQualifiers(wordsIn(owner));
  const built = SCHEME_BUILDER.test(callee) ? takeQualifiers(wordsIn(callee)) : {};
  const { mode, contrast }: Qualifiers = { ...outer, ...own, ...built };
  return { mode, contrast, theme: labelIn(joinWords(rest, own.rest)) };
}

/** Our own export gives each custom color as `success = CustomColor(color = …, onColor = …)`. */
function customOf({ callee, parameter }: Call, role: string): NamedColor['custom'] {
  const isCustom = callee === 'CustomColor' && parameter && isOneOf(keysOf(CUSTOM_ROLES), role);
  return isCustom ? { name: capitalize(wordsIn(parameter)), role } : undefined;
}

/** Compose's `Color.kt`, and the `Theme.kt` that puts its constants into schemes. */
export const readCompose: Reader = (files, options) => {
  const parsed = readEach(files, (file) => readDeclarations(tokenize(file), file.path));
  const definitions = parsed.flatMap((each) => each.definitions);
  const used = new Set<Definition>();
  const valueOf = evaluator(definitions, used);
  const unread: UnreadColor[] = [];

  const read = (definition: Definition, mustBeColor: boolean, more: Partial<NamedColor>): NamedColor[] => {
    const { name, file, line } = definition;
    const value = valueOf(definition);
    if ('color' in value) return [{ name, color: value.color, ...more }];
    if ('cause' in value && mustBeColor) unread.push({ ...value, name, place: () => ({ file, line }) });
    return [];
  };
  const inCalls = parsed
    .flatMap((each) => each.calls)
    .flatMap((call) => {
      const isRole = SCHEME_BUILDER.test(call.callee);
      const context = { ...contextOf(call), isRole };
      return call.named.flatMap((argument) =>
        read(argument, isRole, { ...context, custom: customOf(call, argument.name) }),
      );
    });
  // A constant that a scheme uses has its role from there, whatever it is called.
  const constants = definitions
    .filter((definition) => !used.has(definition) && !definition.block)
    .flatMap((definition) => {
      const name = joinWords(definition.owner, definition.name).replace(' ', '.');
      return read(definition, definition.expression[0]?.text === 'Color', { name });
    });
  return themesFrom({ colors: [...constants, ...inCalls], unread }, files, options);
};
