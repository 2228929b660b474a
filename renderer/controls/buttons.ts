import { html, nothing, type TemplateResult } from 'lit';
import { icon } from './icon.ts';

interface IconButton {
  icon: string;
  /** Its name and its tooltip. */
  label: string;
  onClick: (event: MouseEvent) => unknown;
  disabled?: boolean;
  /** Makes it a toggle. */
  pressed?: boolean;
}

export const iconButton = (button: IconButton): TemplateResult => html`
  <button
    type="button"
    class="icon-button"
    aria-label=${button.label}
    title=${button.label}
    aria-pressed=${button.pressed ?? nothing}
    ?disabled=${button.disabled}
    @click=${button.onClick}
  >
    ${icon(button.icon)}
  </button>
`;
