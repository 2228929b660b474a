import { html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { StudioElement } from '../controls/element.ts';
import { lightAndDark } from '../controls/light-and-dark.ts';
import { editor } from '../stores/editor.ts';
import { inspectable } from './inspection/pointing.ts';
import { frame } from './material/frame.ts';
import { gallery } from './material/gallery.ts';

/** The Widgets tab. */
@customElement('ts-widgets-preview')
export class WidgetsPreview extends StudioElement {
  override render(): TemplateResult {
    return lightAndDark((scheme) =>
      inspectable(scheme, html`<div class="m-device">${frame(editor.resolved, scheme, gallery)}</div>`),
    );
  }
}
