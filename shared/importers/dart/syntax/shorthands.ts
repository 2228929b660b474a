import { own } from '../../../objects.ts';
import type { Expression } from './tree.ts';

/** The types of the named parameters that a theme is likely to fill with a dot shorthand. */
const PARAMETER_TYPES: Record<string, string> = {
  theme: 'ThemeData',
  darkTheme: 'ThemeData',
  highContrastTheme: 'ThemeData',
  highContrastDarkTheme: 'ThemeData',
  colorScheme: 'ColorScheme',
  colors: 'FlexSchemeColor',
  keyColors: 'FlexKeyColors',
  subThemesData: 'FlexSubThemesData',
  tones: 'FlexTones',
  borderRadius: 'BorderRadius',
};

export const typeOfParameter = (name: string): string | undefined => own(PARAMETER_TYPES, name);

const MAX_CHAIN = 200;

/** Writes out Dart 3.10's `.dark()` as `ThemeData.dark()`, where the context says that a `ThemeData` is wanted. */
export function inContext(expression: Expression, type: string | undefined, depth = 0): Expression {
  if (!type || depth > MAX_CHAIN) return expression;
  const within = (inner: Expression): Expression => inContext(inner, type, depth + 1);
  const { line } = expression;
  switch (expression.kind) {
    case 'shorthand':
      return { kind: 'member', line, name: expression.name, target: { kind: 'name', line, name: type } };
    case 'call':
    case 'member':
    case 'index':
    case 'cascade':
      return { ...expression, target: within(expression.target) };
    case 'conditional':
      return { ...expression, then: within(expression.then), otherwise: within(expression.otherwise) };
    case 'binary':
      return expression.operator === '??' ? { ...expression, right: within(expression.right) } : expression;
    default:
      return expression;
  }
}
