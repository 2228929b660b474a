import * as z from 'zod';
import { parseColor, tryParseColor } from '../../color/parse.ts';
import { InputError } from '../../errors.ts';
import { isRecord } from '../../objects.ts';
import { quote } from '../../text/words.ts';
import { MODES, ROLES, type Mode } from '../roles.ts';
import { each, flag, numberIn, oneOf, sparse, textField } from '../schema/fields.ts';
import type { Plain, Row } from './row.ts';
import { settingsOf, WIDGET_IDS, type WidgetId } from './table.ts';

/** One value for both modes, or a value for each. */
export type WidgetSetting = Plain | Partial<Record<Mode, Plain>>;
export type WidgetSettings = Partial<Record<WidgetId, Record<string, WidgetSetting | undefined>>>;

/** The stored form of a color option: a role's name, or a color. */
function readRoleOrColor(text: string): string {
  const role = ROLES.find((name) => name.toLowerCase() === text.toLowerCase());
  if (role) return role;
  if (/^[a-z]+$/i.test(text) && !tryParseColor(text, 'last'))
    throw new InputError(`${quote(text)} is neither a role, like "primaryContainer", nor a color.`);
  return parseColor(text, 'last').color;
}

const roleOrColor = textField(
  'a role or a color in quotes, like "primary" or "#0B5FA5"',
  readRoleOrColor,
).meta({ id: 'roleOrColor' });

function valueSchema(row: Row): z.ZodType {
  if (row.kind === 'number') return numberIn(row.min, row.max);
  if (row.kind === 'choice') return oneOf(row.choices);
  return row.kind === 'flag' ? flag : roleOrColor;
}

/** A plain union would hide why a value is wrong, so the branch that fits the input's shape speaks. */
function perMode(value: z.ZodType): z.ZodType {
  const split = sparse(each(MODES, value));
  return z.union([value, split], {
    error: ({ input }) => {
      const [issue] = (isRecord(input) ? split : value).safeParse(input).error?.issues ?? [];
      return issue?.path.length ? `its ${String(issue.path[0])} value: ${issue.message}` : issue?.message;
    },
  });
}

const widgetSchema = (widget: WidgetId): z.ZodType =>
  sparse(
    Object.fromEntries(
      settingsOf(widget).map(({ key, row }) => [key, perMode(valueSchema(row)).describe(row.label)]),
    ),
  );

export const widgetsSchema = sparse(
  Object.fromEntries(
    WIDGET_IDS.filter((widget) => settingsOf(widget).length > 0).map((widget) => [
      widget,
      widgetSchema(widget),
    ]),
  ),
) as unknown as z.ZodType<WidgetSettings>;
