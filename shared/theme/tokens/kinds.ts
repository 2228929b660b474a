import { keysOf } from '../../objects.ts';
import { TYPE_RANGES, WEIGHTS } from '../type/styles.ts';

// One description of each kind of token drives the resolver, the panel and the comparison.

export const TOKEN_KINDS = [
  'spacing',
  'radii',
  'insets',
  'textStyles',
  'fontWeights',
  'borders',
  'shadows',
  'gradients',
  'durations',
  'breakpoints',
] as const;
export type TokenKind = (typeof TOKEN_KINDS)[number];

export const MAX_TOKENS_OF_A_KIND = 500;

export interface NumberField {
  type: 'number';
  label: string;
  min: number;
  max: number;
  step: number;
  unit?: 'px' | 'ms' | '×';
  /** The only values allowed, where there are few. */
  choices?: readonly number[];
  /** The kinds of token that can stand in for the number. */
  refers: readonly TokenKind[];
  initial?: number;
}

export interface ListField {
  type: 'list';
  label: string;
  noun: string;
  min: number;
  max: number;
  fields: Fields;
  /** The item that the panel adds. */
  example: object;
}

export type Field =
  | NumberField
  | ListField
  | { type: 'color'; label: string; initial?: string }
  | { type: 'family'; label: string }
  | { type: 'choice'; label: string; choices: readonly string[]; initial: string };

export type Fields = Record<string, Field>;

/** Flutter's `Alignment`s around the edge, clockwise: each is opposite the one four further on. */
export const ALIGNMENTS = [
  'centerLeft',
  'topLeft',
  'topCenter',
  'topRight',
  'centerRight',
  'bottomRight',
  'bottomCenter',
  'bottomLeft',
] as const;
export type Alignment = (typeof ALIGNMENTS)[number];

export const GRADIENT_TYPES = ['linear', 'radial', 'sweep'] as const;

const number = (label: string, rest: Partial<NumberField>): NumberField => ({
  type: 'number',
  label,
  min: 0,
  max: 1,
  step: 0.01,
  refers: [],
  ...rest,
});

const length = (label: string, rest: Partial<NumberField> = {}): NumberField =>
  number(label, { max: 10_000, step: 1, unit: 'px', refers: ['spacing'], ...rest });

const offset = (label: string): NumberField => length(label, { min: -10_000, initial: 0 });

const weight = number('Weight', { min: 100, max: 900, step: 100, choices: WEIGHTS, refers: ['fontWeights'] });

const paint = {
  color: { type: 'color', label: 'Color' },
  opacity: number('Opacity', { initial: 1 }),
} as const;

export const LAYER_FIELDS = {
  ...paint,
  x: offset('X'),
  y: offset('Y'),
  blur: length('Blur', { initial: 0 }),
  spread: offset('Spread'),
} satisfies Fields;

export const STOP_FIELDS = { ...paint, position: number('Position', {}) } satisfies Fields;

const LAYER = { color: '{role.shadow}', opacity: 0.2, y: 2, blur: 8 };

/** A kind with a `value` is one number. Any other can name a `base` of its kind, whose fields it inherits. */
export const TOKEN_FIELDS = {
  spacing: { value: length('Size') },
  radii: { value: length('Radius', { refers: ['radii', 'spacing'] }) },
  insets: {
    left: length('Left', { initial: 0 }),
    top: length('Top', { initial: 0 }),
    right: length('Right', { initial: 0 }),
    bottom: length('Bottom', { initial: 0 }),
  },
  textStyles: {
    family: { type: 'family', label: 'Family' },
    size: length('Size', TYPE_RANGES.size),
    weight,
    lineHeight: number('Line height', { ...TYPE_RANGES.lineHeight, unit: '×' }),
    letterSpacing: number('Letter spacing', { ...TYPE_RANGES.letterSpacing, unit: 'px' }),
    ...paint,
  },
  fontWeights: { value: weight },
  borders: {
    width: length('Width', { initial: 1 }),
    ...paint,
    color: { ...paint.color, initial: '{role.outline}' },
  },
  shadows: {
    layers: {
      type: 'list',
      label: 'Layers',
      noun: 'Layer',
      min: 1,
      max: 16,
      fields: LAYER_FIELDS,
      example: LAYER,
    },
  },
  gradients: {
    type: { type: 'choice', label: 'Type', choices: GRADIENT_TYPES, initial: 'linear' },
    begin: { type: 'choice', label: 'Begins at', choices: ALIGNMENTS, initial: 'centerLeft' },
    stops: {
      type: 'list',
      label: 'Stops',
      noun: 'Stop',
      min: 2,
      max: 32,
      fields: STOP_FIELDS,
      example: { color: '{role.secondary}' },
    },
  },
  durations: { value: number('Time', { max: 600_000, step: 10, unit: 'ms', refers: ['durations'] }) },
  breakpoints: {
    minWidth: length('Min width'),
    maxWidth: length('Max width'),
    minHeight: length('Min height'),
    maxHeight: length('Max height'),
  },
} satisfies Record<TokenKind, Fields>;

export const fieldsOf = (kind: TokenKind): Fields => TOKEN_FIELDS[kind];

export const isNumberKind = (kind: TokenKind): boolean => keysOf(fieldsOf(kind)).includes('value');

/** What one token of each kind is called. */
export const TOKEN_NOUNS: Record<TokenKind, string> = {
  spacing: 'spacing',
  radii: 'radius',
  insets: 'inset',
  textStyles: 'text style',
  fontWeights: 'font weight',
  borders: 'border',
  shadows: 'shadow',
  gradients: 'gradient',
  durations: 'duration',
  breakpoints: 'breakpoint',
};
