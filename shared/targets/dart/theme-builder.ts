import { isEqual, mapValues } from '../../objects.ts';
import { SCHEMES, type SchemeId } from '../../theme/roles.ts';
import { block, documented } from './file.ts';
import { print } from './print.ts';
import { arrow, call, parameters, variable, type Code, type Named } from './syntax.ts';

/** Writes the class with a theme's four `ThemeData`. They share one `_build`, which is given what differs. */
export class ThemeBuilder {
  readonly #parameters = new Map<string, { type: string; values: Record<SchemeId, Code> }>();

  /** The value itself where all schemes agree, and otherwise a parameter of `_build`. */
  perScheme(type: string, name: string, values: Record<SchemeId, Code>): Code {
    if (SCHEMES.every((scheme) => isEqual(values[scheme], values.light))) return values.light;
    const [same] = [...this.#parameters].find(([, known]) => isEqual(known.values, values)) ?? [];
    if (!same) this.#parameters.set(name, { type, values });
    return variable(same ?? name);
  }

  /** @param body the lines of `_build` */
  classText(name: string, body: string[]): string {
    const given = Object.fromEntries(this.#parameters);
    const argumentsIn = (scheme: SchemeId): Named => mapValues(given, ({ values }) => values[scheme]);
    const declared = Object.entries(given).map(([parameter, { type }]) => `required ${type} ${parameter}`);
    return documented(
      'The [ThemeData] for each mode and contrast, to hand to [MaterialApp].',
      block(`abstract final class ${name}`, [
        ...SCHEMES.map((scheme) =>
          print(arrow(`static ThemeData get ${scheme}`, call('_build', argumentsIn(scheme))), 1),
        ),
        [print(parameters('static ThemeData _build', declared), 1, '', ' {'), ...body, '  }'].join('\n'),
      ]),
    );
  }
}
