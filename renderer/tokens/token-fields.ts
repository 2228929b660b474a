import addIcon from '@material-symbols/svg-400/outlined/add.svg';
import removeIcon from '@material-symbols/svg-400/outlined/close.svg';
import { html, nothing, type TemplateResult } from 'lit';
import type { Path } from '../../shared/objects.ts';
import { spaced } from '../../shared/text/words.ts';
import type { Field, Fields, ListField, TokenKind } from '../../shared/theme/tokens/kinds.ts';
import { tokensOf, type Values } from '../../shared/theme/tokens/link.ts';
import { readReference, tokenReference, typeReference } from '../../shared/theme/tokens/references.ts';
import { stopPositions } from '../../shared/theme/tokens/rules.ts';
import { TEXT_STYLES } from '../../shared/theme/type/styles.ts';
import { iconButton } from '../controls/buttons.ts';
import { select } from '../controls/choices.ts';
import { icon } from '../controls/icon.ts';
import { problem } from '../controls/layout.ts';
import { controlId, nameOf } from '../controls/setting-row.ts';
import { selectSetting } from '../controls/settings.ts';
import { editor } from '../stores/editor.ts';
import { familySetting } from '../type/family-field.ts';
import { colorField } from './color-field.ts';
import { faultAt, fieldRow, type TokenSetting } from './field-row.ts';
import { numberField } from './number-field.ts';

/** The token, layer or stop whose fields are drawn. */
export interface Owner {
  name: string;
  path: Path;
  /** Its values with references followed; absent while the token has a fault. */
  linked?: Values;
}

function listRows(field: ListField, { name, path }: Owner, linked?: Values[]): TemplateResult {
  const items = editor.get(path) as Values[] | undefined;
  const hasBase = editor.get([...path.slice(0, -1), 'base']) !== undefined;
  const positions = 'position' in field.fields ? stopPositions(linked ?? []) : [];
  const item = (_: Values, index: number): TemplateResult => {
    const title = `${field.noun} ${index + 1}`;
    const owner = {
      name: `${name} ${title.toLowerCase()}`,
      path: [...path, index],
      linked: linked && { position: positions[index], ...linked[index] },
    };
    return html`
      <div class="section-head">
        <h3>${title}</h3>
        ${iconButton({
          icon: removeIcon,
          label: `Remove ${owner.name}`,
          disabled: (items?.length ?? 0) <= field.min,
          onClick: () => editor.set(owner.path, undefined),
        })}
      </div>
      ${fieldRows(field.fields, owner, true)}
    `;
  };
  const add = (): void => {
    const present = items ?? linked ?? Array<object>(field.min - 1).fill(field.example);
    editor.set(path, [...present, field.example]);
  };
  return html`
    <div data-path=${path.join('.')}>
      ${items?.map(item) ?? (hasBase ? html`<p class="note">${field.label}: those of its base.</p>` : nothing)}
      ${problem(faultAt(path))}
      <div class="row list-actions">
        <button
          type="button"
          class="button small"
          ?disabled=${((items ?? linked)?.length ?? 0) >= field.max}
          @click=${add}
        >
          ${icon(addIcon)}Add a ${field.noun.toLowerCase()}
        </button>
        ${
          items && hasBase
            ? html`<button type="button" class="button small" @click=${() => editor.set(path, undefined)}>
                Use the base’s
              </button>`
            : nothing
        }
      </div>
    </div>
  `;
}

function fieldOf(field: Field, setting: TokenSetting, owner: Owner, inEffect: unknown): TemplateResult {
  switch (field.type) {
    case 'number':
      return fieldRow(setting, numberField(setting, field, inEffect as number | undefined));
    case 'color':
      return fieldRow(setting, colorField(setting, inEffect as string | undefined));
    case 'family':
      return familySetting(setting, inEffect as string | undefined);
    case 'choice':
      return selectSetting({ ...setting, options: field.choices, fallback: inEffect as string });
    case 'list':
      return listRows(field, { name: owner.name, path: setting.path }, inEffect as Values[] | undefined);
  }
}

/** Whether a field does anything, given the others. */
function applies(key: string, valueOf: (key: string) => unknown): boolean {
  if (key === 'opacity') return valueOf('color') !== undefined;
  return key !== 'begin' || valueOf('type') === 'linear';
}

export function fieldRows(fields: Fields, owner: Owner, isListItem = false): unknown[] {
  const inEffect = (key: string): unknown => {
    const field = fields[key];
    if (owner.linked) return owner.linked[key];
    const own = editor.get([...owner.path, key]);
    if (own === undefined) return field && 'initial' in field ? field.initial : undefined;
    return field?.type === 'number' && typeof own === 'string' ? undefined : own;
  };
  return Object.entries(fields).map(([key, field]) => {
    if (!applies(key, inEffect)) return nothing;
    const setting = {
      label: field.label,
      name: `${owner.name} ${spaced(field.label)}`,
      path: [...owner.path, key],
      isRequired: isListItem && field.type === 'color',
    };
    return fieldOf(field, setting, owner, inEffect(key));
  });
}

/** The token, or for a text style the one of the 15, whose values this one starts from. */
export function baseRow(kind: TokenKind, index: number, owner: Owner): unknown {
  const setting = {
    label: 'Based on',
    name: `${owner.name} base`,
    path: [...owner.path, 'base'],
    hint: 'Gives each value that is not set here.',
  };
  const isText = kind === 'textStyles';
  const value =
    (editor.get(setting.path) as string | undefined) ?? (isText ? typeReference('bodyMedium') : '');
  const options = [
    ...(isText
      ? TEXT_STYLES.map((label) => ({ value: typeReference(label), label }))
      : [{ value: '', label: 'Nothing' }]),
    ...tokensOf(editor.theme, kind)
      .toSpliced(index, 1)
      .map(({ name }) => ({ value: tokenReference(kind, name), label: `“${name}”` })),
  ];
  if (!options.some((option) => option.value === value))
    options.push({ value, label: `“${readReference(value)?.name}”` });
  if (options.length === 1) return nothing;
  const onChange = (base: string): void => editor.set(setting.path, base || undefined);
  return fieldRow(
    setting,
    select({ id: controlId(setting.path), label: nameOf(setting), options, value, onChange }),
  );
}
