import { html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { StudioElement } from '../controls/element.ts';
import { lightAndDark } from '../controls/light-and-dark.ts';
import { editor } from '../stores/editor.ts';
import { inspectable } from './inspection/pointing.ts';
import { frame } from './material/frame.ts';
import { gallery } from './material/gallery.ts';

const SETTLED_MS = 300;

/** The Widgets tab. While the theme keeps changing, only the groups in view are restyled. */
@customElement('ts-widgets-preview')
export class WidgetsPreview extends StudioElement {
  private readonly visibility = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries)
      target.toggleAttribute('data-out-of-view', !isIntersecting);
  });
  private settling?: number;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.visibility.disconnect();
  }

  protected override updated(): void {
    if (this.settling === undefined)
      this.querySelectorAll('.m-shelf, .m-group').forEach((group) => this.visibility.observe(group));
    this.toggleAttribute('data-changing', true);
    clearTimeout(this.settling);
    this.settling = window.setTimeout(() => {
      this.settling = undefined;
      this.removeAttribute('data-changing');
    }, SETTLED_MS);
  }

  override render(): TemplateResult {
    return lightAndDark((scheme) =>
      inspectable(scheme, html`<div class="m-device">${frame(editor.resolved, scheme, gallery)}</div>`),
    );
  }
}
