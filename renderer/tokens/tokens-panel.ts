import addIcon from '@material-symbols/svg-400/outlined/add.svg';
import chevron from '@material-symbols/svg-400/outlined/chevron_right.svg';
import moreIcon from '@material-symbols/svg-400/outlined/more_horiz.svg';
import { html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { Path } from '../../shared/objects.ts';
import { capitalize, count, labelOf } from '../../shared/text/words.ts';
import { describeToken, type ResolvedToken } from '../../shared/theme/tokens/describe.ts';
import { insertToken, moveToken, STARTER_TOKENS } from '../../shared/theme/tokens/edit.ts';
import {
  fieldsOf,
  isNumberKind,
  MAX_TOKENS_OF_A_KIND,
  TOKEN_KINDS,
  TOKEN_NOUNS,
  type NumberField,
  type TokenKind,
} from '../../shared/theme/tokens/kinds.ts';
import { linkTokens, tokenFaults, tokensOf, type Token } from '../../shared/theme/tokens/link.ts';
import { renameToken } from '../../shared/theme/tokens/rename.ts';
import { iconButton } from '../controls/buttons.ts';
import { StudioElement } from '../controls/element.ts';
import { icon } from '../controls/icon.ts';
import { problem, section } from '../controls/layout.ts';
import { showMenu } from '../controls/popover.ts';
import { controlId } from '../controls/setting-row.ts';
import { textField } from '../controls/text-field.ts';
import { revealed, revealSetting } from '../edit/reveal.ts';
import { opened } from '../library/session.ts';
import { editor } from '../stores/editor.ts';
import { checkedName } from '../type/checked-name.ts';
import { typePreviewLink } from '../type/preview-link.ts';
import { faultAt } from './field-row.ts';
import { numberField } from './number-field.ts';
import { baseRow, fieldRows } from './token-fields.ts';
import './tokens-panel.css';

const tokenKey = (path: Path): string => path.slice(0, 3).join('.');

@customElement('ts-tokens-panel')
export class TokensPanel extends StudioElement {
  /** The one token whose fields are shown. */
  @state() private expanded?: string;
  private lastRevealed?: Path;

  protected override willUpdate(): void {
    if (revealed.value !== this.lastRevealed && revealed.value) this.expanded = tokenKey(revealed.value);
    this.lastRevealed = revealed.value;
  }

  private async focusOn(id: string): Promise<void> {
    await this.updateComplete;
    await new Promise(requestAnimationFrame);
    const control = document.getElementById(id);
    control?.focus();
    if (control instanceof HTMLInputElement) control.select();
  }

  private insert(kind: TokenKind, index: number, model?: Token): Promise<void> {
    editor.replace(insertToken(editor.theme, kind, index, model));
    this.expanded = tokenKey(['tokens', kind, index]);
    return this.focusOn(controlId(['tokens', kind, index, 'name']));
  }

  private showActions(anchor: HTMLElement, kind: TokenKind, index: number): Promise<void> {
    const tokens = tokensOf(editor.theme, kind);
    const move = (to: number): Promise<void> => {
      editor.replace(moveToken(editor.theme, kind, index, to));
      this.expanded = undefined;
      return this.focusOn(controlId(['tokens', kind, to, 'name']));
    };
    const remove = (): void => {
      editor.set(['tokens', kind, index], undefined);
      this.expanded = undefined;
      anchor.closest('section')?.querySelector('button')?.focus();
    };
    const path = ['tokens', kind, index];
    const parent = opened.value?.base;
    const isParents = parent && tokensOf(parent, kind).some(({ name }) => name === tokens[index]?.name);
    const inherit = {
      label: 'Reset to the parent’s',
      disabled: editor.stateOf(path) !== 'set',
      run: () => editor.reset(path),
    };
    return showMenu(anchor, 'Token', [
      ...(isParents ? [inherit] : []),
      {
        label: 'Duplicate',
        disabled: tokens.length >= MAX_TOKENS_OF_A_KIND,
        run: () => this.insert(kind, index + 1, tokens[index]),
      },
      { label: 'Move up', disabled: index === 0, run: () => move(index - 1) },
      { label: 'Move down', disabled: index === tokens.length - 1, run: () => move(index + 1) },
      { label: 'Delete', run: remove },
    ]);
  }

  private token(kind: TokenKind, { name }: Token, index: number): TemplateResult {
    const path = ['tokens', kind, index];
    const linked = linkTokens(editor.theme).values[kind][index];
    const owner = { name: `${capitalize(TOKEN_NOUNS[kind])} ${name}`, path, linked };
    const isOpen = this.expanded === tokenKey(path);
    const faults = tokenFaults(editor.theme).filter((fault) => tokenKey(fault.path) === tokenKey(path));
    const value = isNumberKind(kind)
      ? numberField(
          { label: 'Value', name: `${owner.name} value`, path: [...path, 'value'], isRequired: true },
          fieldsOf(kind).value as NumberField,
          linked?.value as number | undefined,
        )
      : this.summary(
          kind,
          owner.name,
          path,
          linked && editor.resolved.tokens[kind].find((token) => token.name === name),
        );
    const showsFields = isOpen && !isNumberKind(kind);
    return html`
      <div class="token" data-path=${tokenKey(path)} data-state=${editor.stateOf(path)}>
        <div class="token-head">
          <div class="token-name">
            ${textField({
              id: controlId([...path, 'name']),
              label: `${owner.name} name`,
              value: name,
              onCommit: (text) => editor.replace(renameToken(editor.theme, kind, index, checkedName(text))),
            })}
          </div>
          ${value}
          ${iconButton({
            icon: moreIcon,
            label: `${owner.name} actions`,
            onClick: ({ currentTarget }) => this.showActions(currentTarget as HTMLElement, kind, index),
          })}
        </div>
        ${editor.stateOf(path) === 'inherited' ? html`<small class="muted">inherited</small>` : nothing}
        ${showsFields ? problem(faultAt([...path, 'name'])) : faults.map(({ message }) => problem(message))}
        ${showsFields ? html`<div class="token-fields">${baseRow(kind, index, owner)}${fieldRows(fieldsOf(kind), owner)}</div>` : nothing}
      </div>
    `;
  }

  private summary(kind: TokenKind, name: string, path: Path, resolved?: ResolvedToken): TemplateResult {
    const isOpen = this.expanded === tokenKey(path);
    const text = resolved ? describeToken(kind, resolved) : 'No value';
    return html`
      <button
        type="button"
        class="token-summary"
        aria-label="Edit ${name}"
        aria-expanded=${isOpen}
        title=${text}
        @click=${() => (this.expanded = isOpen ? undefined : tokenKey(path))}
      >
        ${icon(chevron)}<span class="ellipsis">${text}</span>
      </button>
    `;
  }

  private intro(): TemplateResult {
    const [fault, ...more] = tokenFaults(editor.theme);
    if (TOKEN_KINDS.every((kind) => tokensOf(editor.theme, kind).length === 0)) {
      return html`
        <div class="tokens-intro">
          <p class="note">
            Tokens are named values for your own widgets. They can refer to color roles and to each other, and
            are exported with the theme.
          </p>
          <button type="button" class="button small" @click=${() => editor.set(['tokens'], STARTER_TOKENS)}>
            Add a starter set
          </button>
        </div>
      `;
    }
    return html`
      <div class="tokens-status row">
        ${
          fault
            ? html`<button type="button" class="pill bad" @click=${() => revealSetting(fault.path)}>
                ${count(more.length + 1, 'problem')} to fix
              </button>`
            : nothing
        }
        ${typePreviewLink()}
      </div>
    `;
  }

  override render(): TemplateResult {
    return html`
      ${this.intro()}
      ${TOKEN_KINDS.map((kind) => {
        const tokens = tokensOf(editor.theme, kind);
        const add = iconButton({
          icon: addIcon,
          label: `Add ${TOKEN_NOUNS[kind]}`,
          disabled: tokens.length >= MAX_TOKENS_OF_A_KIND,
          onClick: () => this.insert(kind, tokens.length),
        });
        return section(
          labelOf(kind),
          tokens.map((token, index) => this.token(kind, token, index)),
          add,
        );
      })}
    `;
  }
}
