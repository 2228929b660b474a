import { isEqual, mapValues } from '../../objects.ts';
import { SCHEMES, type SchemeId } from '../../theme/roles.ts';
import { block, documented } from './file.ts';
import { print } from './print.ts';
import { arrow, call, parameters, variable, type Code } from './syntax.ts';

/** The class with a theme's four `ThemeData`. */
export const themeClass = (name: string, valueIn: (scheme: SchemeId) => Code, ...members: string[]): string =>
  documented(
    'The [ThemeData] for each mode and contrast, to hand to [MaterialApp].',
    block(`abstract final class ${name}`, [
      ...SCHEMES.map((scheme) => print(arrow(`static ThemeData get ${scheme}`, valueIn(scheme)), 1)),
      ...members,
    ]),
  );

/** Lets the four schemes share one `_build`, which is given what differs between them. */
export class ThemeBuilder {
  readonly #parameters: Record<string, { type: string; values: Record<SchemeId, Code> }> = {};

  /** Adds a parameter to `_build`, unless it has one with these values. */
  parameter(type: string, wanted: string, values: Record<SchemeId, Code>): Code {
    const same = Object.keys(this.#parameters).find((name) =>
      isEqual(this.#parameters[name], { type, values }),
    );
    if (same) return variable(same);
    let name = wanted;
    for (let number = 2; name in this.#parameters; number++) name = `${wanted}${number}`;
    this.#parameters[name] = { type, values };
    return variable(name);
  }

  /** @param body the lines of `_build` */
  classText(name: string, body: string[]): string {
    const all = Object.entries(this.#parameters);
    const isOptional = ([, { type }]: (typeof all)[number]): boolean => type.endsWith('?');
    const declared = [
      ...all
        .filter((each) => !isOptional(each))
        .map(([parameter, { type }]) => `required ${type} ${parameter}`),
      ...all.filter(isOptional).map(([parameter, { type }]) => `${type} ${parameter}`),
    ];
    const only = all.length === 1 ? all[0] : undefined;
    const head = only
      ? `static ThemeData _build(${only[1].type} ${only[0]})`
      : parameters('static ThemeData _build', declared);
    const callIn = (scheme: SchemeId): Code =>
      only
        ? call('_build', {}, only[1].values[scheme])
        : call(
            '_build',
            mapValues(this.#parameters, ({ values }) =>
              values[scheme] === 'null' ? undefined : values[scheme],
            ),
          );
    return themeClass(name, callIn, [print(head, 1, '', ' {'), ...body, '  }'].join('\n'));
  }
}
