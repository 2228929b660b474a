import { html, nothing } from 'lit';
import { place } from '../stores/place.ts';

/** Only the Type preview shows every style and token, so the two panels lead to it. */
export const typePreviewLink = (): unknown =>
  place.preview.value === 'type'
    ? nothing
    : html`<button type="button" class="link note" @click=${() => (place.preview.value = 'type')}>
        Show in preview
      </button>`;
