import { CssSyntaxError, parse, type Container, type Root } from 'postcss';
import { MAX_NESTING } from '../../text/json.ts';
import { capitalize, uncapitalize } from '../../text/words.ts';
import { faultAt, type Place, type Qualifiers } from '../design/named-color.ts';
import { readEach } from '../design/themes.ts';
import { labelIn, takeQualifiers, wordsIn } from '../design/words.ts';
import type { SourceFile } from '../importer.ts';
import { stemOf } from '../names.ts';

export interface Property extends Place {
  name: string;
  value: string;
}

export interface Context extends Qualifiers {
  theme?: string;
}

/** The custom properties that hold in one theme, mode and contrast. */
export interface Scope extends Context {
  properties: Map<string, Property>;
}

export const keyOf = ({ theme = '', mode, contrast }: Context): string => [theme, mode, contrast].join();

function parseSheet({ path, text }: SourceFile): Root {
  try {
    // Without `map: false`, a comment in the file could make the parser open another file.
    return parse(text, { map: false });
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    const reason = uncapitalize(error.reason.slice(0, 80));
    throw faultAt({ file: path, line: error.line }, `not valid CSS (${reason}).`);
  }
}

/** Nothing if the rule styles some component, and so says nothing about the theme. */
function selectorContext(selectors: string): Context | undefined {
  const plain = selectors.slice(0, 2000).replace(/:not\([^()]*\)/gi, '');
  const contexts = plain.split(',').flatMap((selector): Context[] => {
    const { rest, ...qualifiers } = takeQualifiers(wordsIn(selector));
    const [, attribute] = /\[data-(?:theme|brand)\s*=\s*([^\]]*)\]/i.exec(selector) ?? [];
    const [, className] = /\.(theme-[\w-]+|[\w-]+-theme)(?![\w-])/i.exec(selector) ?? [];
    // Our own export names its themes by `data-brand`, so that one can be called "Dark forest".
    if (attribute && /\[data-brand/i.test(selector)) {
      const { rest, ...others } = takeQualifiers(wordsIn(selector.replace(/\[[^\]]*\]/g, '')));
      return [{ ...others, theme: capitalize(wordsIn(attribute)) }];
    }
    const named = attribute ?? className;
    const theme = named && labelIn(takeQualifiers(wordsIn(named)).rest);
    const isGlobal = /^\s*(:root|:host|html|body|\*|&|:where\(\s*(:root|html))/i.test(selector);
    if (!isGlobal && !named && !qualifiers.mode && !qualifiers.contrast) return [];
    return [{ ...qualifiers, ...(theme && { theme }) }];
  });
  return contexts.length > 0 ? Object.assign({}, ...contexts.reverse()) : undefined;
}

function atRuleContext(name: string, condition: string): Context | undefined {
  if (/^(keyframes|font-face)$/i.test(name) || /\bprint\b|forced-colors/i.test(condition)) return undefined;
  const [, scheme] = /prefers-color-scheme\s*:\s*(light|dark)/i.exec(condition) ?? [];
  const variant = /^variant$/i.test(name) ? condition : undefined;
  const { mode } = takeQualifiers(wordsIn(scheme ?? variant ?? ''));
  const isHigh = /prefers-contrast\s*:\s*(more|high)/i.test(condition);
  return { ...(mode && { mode }), ...(isHigh && { contrast: 'high' }) };
}

/** The custom properties of style sheets, by where they hold. As in the cascade, a later one wins. */
export function readScopes(files: SourceFile[]): Map<string, Scope> {
  const scopes = new Map<string, Scope>();
  const local = new Map<string, Scope>();
  for (const { file, sheet } of readEach(files, (file) => ({ file, sheet: parseSheet(file) }))) {
    const { rest, ...byFileName } = takeQualifiers(wordsIn(stemOf(file.path)));
    const visit = (container: Container, context: Context, into: typeof scopes, depth: number): void => {
      for (const node of container.nodes ?? []) {
        const place = { file: file.path, line: node.source?.start?.line };
        if (depth > MAX_NESTING) throw faultAt(place, `nested deeper than the limit of ${MAX_NESTING}.`);
        if (node.type === 'decl' && node.prop.startsWith('--')) {
          const where = context.mode ? context : { ...byFileName, ...context };
          const scope = into.get(keyOf(where)) ?? { ...where, properties: new Map() };
          into.set(keyOf(where), scope);
          scope.properties.set(node.prop, { name: node.prop, value: node.value, ...place });
        } else if (node.type === 'rule' || node.type === 'atrule') {
          const own =
            node.type === 'rule' ? selectorContext(node.selector) : atRuleContext(node.name, node.params);
          visit(node, { ...context, ...own }, own ? into : local, depth + 1);
        }
      }
    };
    visit(sheet, {}, scopes, 0);
  }
  return scopes.size > 0 ? scopes : local;
}
