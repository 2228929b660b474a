import { isEqual, recordOf } from '../../objects.ts';
import { capitalize } from '../../text/words.ts';
import type { ResolvedTheme } from '../../theme/resolve.ts';
import { SCHEMES, type SchemeId } from '../../theme/roles.ts';
import { TOKEN_KINDS, type TokenKind } from '../../theme/tokens/kinds.ts';
import type { TargetOptions } from '../target.ts';
import { extensionClass } from './extension-class.ts';
import { customColorMembers, tokenMembers, type Members } from './members.ts';
import type { Naming } from './naming.ts';
import { print } from './print.ts';
import { construct, declare, isConstant, variable, type Code } from './syntax.ts';
import { TOKEN_WRITERS } from './token-values.ts';

/** A `ThemeExtension` that all themes of a project share. */
export interface Extension {
  /** What it is called in lower camel case, without the target's prefix. */
  id: string;
  className: string;
  file: string;
  declarations: string[];
  members: Members;
}

/** One theme's instances of an extension. */
export interface ExtensionValues {
  extension: Extension;
  declarations: string[];
  /** The name of each scheme's instance. */
  references: Record<SchemeId, Code>;
}

type Kind = Omit<Extension, 'declarations'> & { type: string; doc: string };

export function extensionsOf(
  themes: readonly ResolvedTheme[],
  options: TargetOptions,
  names: Naming,
): Extension[] {
  const ofTokens = <K extends TokenKind>(id: K): Kind => ({
    ...TOKEN_WRITERS[id],
    id,
    className: `App${capitalize(id)}`,
    file: 'tokens',
    members: tokenMembers(themes, id, TOKEN_WRITERS[id], options),
  });
  const customColors = {
    id: 'customColors',
    className: 'CustomColors',
    file: 'custom_colors',
    type: 'Color',
    doc: 'Colors beyond those of the [ColorScheme].',
    members: customColorMembers(themes),
  };
  return [customColors, ...TOKEN_KINDS.map(ofTokens)]
    .filter(({ members }) => members.counts.size)
    .map(({ id, type, doc, members, ...rest }) => {
      const className = names.type(rest.className);
      const fields = [...members.counts].map(([name, count]) => ({
        name,
        isOptional: count < themes.length,
      }));
      const declarations = extensionClass({ name: className, getter: names.value(id), doc, type, fields });
      return { id, className, file: names.file(rest.file), declarations, members };
    });
}

/** One instance where the schemes agree, and otherwise one for each. */
export function extensionValues(extension: Extension, theme: ResolvedTheme, names: Naming): ExtensionValues {
  const { id, className, members } = extension;
  const values = recordOf(SCHEMES, (scheme) => construct(className, members.valuesIn(theme, scheme)));
  const isShared = SCHEMES.every((scheme) => isEqual(values[scheme], values.light));
  const nameIn = (scheme: SchemeId): string => names.value(`${isShared ? 'app' : scheme}${capitalize(id)}`);
  return {
    extension,
    declarations: SCHEMES.slice(0, isShared ? 1 : undefined).map((scheme) =>
      print(declare(className, nameIn(scheme), values[scheme])),
    ),
    references: recordOf(SCHEMES, (scheme) =>
      isConstant(values[scheme]) ? nameIn(scheme) : variable(nameIn(scheme)),
    ),
  };
}
