import { html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { StudioElement } from '../controls/element.ts';
import { lightAndDark } from '../controls/light-and-dark.ts';
import { editor } from '../stores/editor.ts';
import './app-preview.ts';

/** The App tab. */
@customElement('ts-screens-preview')
export class ScreensPreview extends StudioElement {
  override render(): TemplateResult {
    return lightAndDark(
      (scheme) => html`<ts-app-preview .resolved=${editor.resolved} .scheme=${scheme}></ts-app-preview>`,
    );
  }
}
