import linkIcon from '@material-symbols/svg-400/outlined/link.svg';
import { html, nothing, type TemplateResult } from 'lit';
import { InputError } from '../../shared/errors.ts';
import { clamp, round, type Path } from '../../shared/objects.ts';
import { listOf, nameKey } from '../../shared/text/words.ts';
import { TOKEN_NOUNS, type NumberField } from '../../shared/theme/tokens/kinds.ts';
import { linkTokens, tokensOf } from '../../shared/theme/tokens/link.ts';
import { readReference, tokenReference } from '../../shared/theme/tokens/references.ts';
import { iconButton } from '../controls/buttons.ts';
import { showMenu } from '../controls/popover.ts';
import { controlId, nameOf } from '../controls/setting-row.ts';
import { textField } from '../controls/text-field.ts';
import { editor } from '../stores/editor.ts';
import { checkedName } from '../type/checked-name.ts';
import type { TokenSetting } from './field-row.ts';

interface Candidate {
  name: string;
  noun: string;
  reference: string;
  value?: number;
}

/** The other tokens that this field can refer to. */
const candidatesFor = (field: NumberField, [, ownKind, ownIndex]: Path): Candidate[] =>
  field.refers.flatMap((kind) =>
    tokensOf(editor.theme, kind)
      .map(({ name }, index) => ({
        name,
        noun: TOKEN_NOUNS[kind],
        reference: tokenReference(kind, name),
        value: linkTokens(editor.theme).values[kind][index]?.value as number | undefined,
      }))
      .filter((_, index) => kind !== ownKind || index !== ownIndex),
  );

const numberIn = (text: string, { unit }: NumberField): number =>
  Number(
    text
      .replace(new RegExp(`\\s*${unit ?? ''}$`), '')
      .replace(',', '.')
      .replace('−', '-') || NaN,
  );

/** A number, with or without its unit; a token's name; or a whole reference. */
function read(text: string, field: NumberField, path: Path): number | string {
  const { min, max, choices, refers } = field;
  const number = numberIn(text, field);
  if (choices ? choices.includes(number) : number >= min && number <= max) return number;
  if (Number.isNaN(number) && refers.length > 0) {
    const named = candidatesFor(field, path).find(({ name }) => nameKey(name) === nameKey(text));
    if (named) return named.reference;
    const reference = readReference(text);
    if (reference && checkedName(reference.name)) return text;
  }
  const numbers = choices
    ? `${choices[0]}, ${choices[1]} and so on to ${max}`
    : `a number from ${min} to ${max}`;
  const names = `, or the name of another ${listOf(
    refers.map((kind) => TOKEN_NOUNS[kind]),
    'or',
  )} token`;
  throw new InputError(`Enter ${numbers}${refers.length > 0 ? names : ''}.`);
}

/** A reference is shown as its bare name, if typing that name would give the same reference. */
function shown(value: unknown, field: NumberField, path: Path): string {
  const name = readReference(value)?.name;
  if (name === undefined) return String(value ?? '');
  const named = candidatesFor(field, path).find((other) => nameKey(other.name) === nameKey(name));
  return named?.reference === value && Number.isNaN(numberIn(name, field)) ? name : String(value);
}

function referMenu(
  anchor: HTMLElement,
  setting: TokenSetting,
  field: NumberField,
  inEffect?: number,
): Promise<void> {
  const { path } = setting;
  const items = candidatesFor(field, path).map(({ name, noun, reference, value }) => ({
    label: name,
    detail: `${noun} ${value ?? 'with a fault'}`,
    run: () => editor.set(path, reference),
  }));
  const plain = inEffect ?? field.initial ?? field.min;
  const unlink = { label: 'Use a plain number', detail: `${plain}`, run: () => editor.set(path, plain) };
  return showMenu(anchor, 'Refer to a token', readReference(editor.get(path)) ? [unlink, ...items] : items);
}

/** @param inEffect the number that applies: this field's own, that of its reference, or an inherited one */
export function numberField(setting: TokenSetting, field: NumberField, inEffect?: number): TemplateResult {
  const { path, isRequired } = setting;
  const value = editor.get(path);
  const isReference = typeof value === 'string';
  const canRefer =
    isReference ||
    field.refers.some((kind) => tokensOf(editor.theme, kind).length > (kind === path[1] ? 1 : 0));
  const input = textField({
    id: controlId(path),
    label: nameOf(setting),
    className: 'mono',
    value: shown(value, field, path),
    placeholder: inEffect === undefined ? 'none' : `${inEffect}`,
    onCommit: (text) => (text || isRequired ? editor.set(path, read(text, field, path)) : editor.reset(path)),
    onStep: (steps) =>
      editor.set(path, clamp(round((inEffect ?? field.min) + steps * field.step, 4), field.min, field.max)),
  });
  const refer = iconButton({
    icon: linkIcon,
    label: `Refer ${nameOf(setting)} to a token`,
    onClick: ({ currentTarget }) => referMenu(currentTarget as HTMLElement, setting, field, inEffect),
  });
  const suffix = isReference ? inEffect : field.unit;
  return html`
    <div class="field-with-button token-number" ?data-refers=${isReference}>
      ${input}${suffix === undefined ? nothing : html`<span class="suffix">${suffix}</span>`}${canRefer ? refer : nothing}
    </div>
  `;
}
