import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { InputError } from '../../shared/errors.ts';
import { StudioElement } from './element.ts';
import { problem } from './layout.ts';

export interface TextField {
  /** Its name, for screen readers. */
  label: string;
  value: string;
  /** Runs on Enter and on leaving. An `InputError` is shown under the field, which keeps what was typed. */
  onCommit: (text: string) => void;
  /** Runs on the up (1) and down (-1) keys; ten times that with Shift. */
  onStep?: (steps: number) => void;
  placeholder?: string;
  id?: string;
  /** The id of a `datalist`. */
  list?: string;
  className?: string;
  disabled?: boolean;
}

@customElement('ts-text-field')
export class TextFieldElement extends StudioElement {
  @property({ attribute: false }) field!: TextField;
  /** What is in the field and not yet in the theme. */
  @state() private typed?: string;
  @state() private error?: string;

  protected override willUpdate(changes: PropertyValues<this>): void {
    const before = changes.get('field');
    if (before && (before.value !== this.field.value || before.id !== this.field.id)) this.revert();
  }

  private revert(): void {
    this.typed = this.error = undefined;
  }

  private commit(): void {
    if (this.typed === undefined) return;
    try {
      this.field.onCommit(this.typed.trim());
      this.revert();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.error = error.message;
    }
  }

  private onKey(event: KeyboardEvent): void {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (event.isComposing) return;
    if (event.key === 'Enter') this.commit();
    else if (event.key === 'Escape' && this.typed !== undefined) this.revert();
    else if (direction && this.field.onStep) this.field.onStep(direction * (event.shiftKey ? 10 : 1));
    else return;
    event.preventDefault();
  }

  override render(): TemplateResult {
    const { field } = this;
    return html`
      <input
        type="text"
        id=${field.id ?? nothing}
        class=${field.className ?? nothing}
        list=${field.list ?? nothing}
        aria-label=${field.label}
        aria-invalid=${this.error !== undefined}
        placeholder=${field.placeholder ?? nothing}
        ?disabled=${field.disabled}
        .value=${live(this.typed ?? field.value)}
        @input=${({ target }: Event) => (this.typed = (target as HTMLInputElement).value)}
        @change=${this.commit}
        @blur=${this.commit}
        @keydown=${this.onKey}
      />
      ${problem(this.error)}
    `;
  }
}

export const textField = (field: TextField): TemplateResult =>
  html`<ts-text-field .field=${field}></ts-text-field>`;
