import path from 'node:path';
import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { themeSchema } from '../../../shared/theme/schema/index.ts';
import { anyColorSettings, SEEDED } from '../../support/arbitrary-theme.ts';
import { ROOT } from '../../support/folders.ts';

const jsonSchema = z.toJSONSchema(
  themeSchema.extend({ $schema: z.string().optional() }).meta({ title: 'Theme Studio theme' }),
  { io: 'input', reused: 'inline' },
);

test('docs/theme.schema.json is current (npm test -- unit json-schema --update)', async () => {
  const filepath = path.join(ROOT, 'docs', 'theme.schema.json');
  const text = await format(JSON.stringify(jsonSchema), { ...(await resolveConfig(filepath)), filepath });
  await expect(text).toMatchFileSnapshot(filepath);
});

test('a validator accepts valid themes by it, and refuses wrong keys and values', () => {
  const isValid = new Ajv2020({ strictTypes: false }).compile(jsonSchema);
  const themeOf = (color) => ({ $schema: './theme.schema.json', format: 1, name: 'Harbor', color });
  fc.assert(
    fc.property(anyColorSettings, (color) => isValid(themeOf(color))),
    SEEDED,
  );
  for (const wrong of [{ primary: undefined }, { contrast: 2 }, { variant: 'tonal' }, { varient: 'vibrant' }])
    expect(isValid(themeOf({ primary: '#0B5FA5', ...wrong }))).toBe(false);
});
