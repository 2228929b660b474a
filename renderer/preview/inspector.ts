import closeIcon from '@material-symbols/svg-400/outlined/close.svg';
import { html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { isRecord, type Path } from '../../shared/objects.ts';
import { listOf } from '../../shared/text/words.ts';
import { modeOf, type Role, type SchemeId } from '../../shared/theme/roles.ts';
import { widgetsUsing } from '../../shared/theme/widgets/usage.ts';
import { iconButton } from '../controls/buttons.ts';
import { StudioElement } from '../controls/element.ts';
import { swatch } from '../controls/layout.ts';
import { revealSetting } from '../edit/reveal.ts';
import { editor } from '../stores/editor.ts';
import { place } from '../stores/place.ts';
import { shownScheme } from '../stores/viewing.ts';
import { measuresOf, nameOfInk, partsOf, partsOfRoles, pathOfRole, type Part } from './inspection/explain.ts';
import { inspected, markUsersOf, stopInspecting } from './inspection/pointing.ts';
import './inspector.css';
import { cssColor } from './material/variables.ts';

place.preview.subscribe(stopInspecting);
place.view.subscribe(stopInspecting);

/** Says which colors the widget under the pointer has, and why, with links to their settings. */
@customElement('ts-inspector')
export class Inspector extends StudioElement {
  /** The role that is pointed at. */
  @state() private traced?: Role;

  private trace(role?: Role): void {
    markUsersOf((this.traced = role));
  }

  private renderUsers(scheme: SchemeId): unknown {
    if (!this.traced) return nothing;
    const users = widgetsUsing(this.traced, editor.resolved.widgets[scheme]).map(({ label }) =>
      label.toLowerCase(),
    );
    return html`<p class="note users" role="status">
      <b>${this.traced}</b> is used by ${listOf(users) || 'no Flutter widget'}.
    </p>`;
  }

  private settingLink(
    label: string,
    path: Path,
    scheme: SchemeId,
    title = 'Go to this setting',
  ): TemplateResult {
    const jump = (): Promise<void> =>
      revealSetting(isRecord(editor.get(path)) ? [...path, modeOf(scheme)] : path);
    return html`<button type="button" class="link" title=${title} @click=${jump}>${label}</button>`;
  }

  private roleLink(part: Part, role: Role, scheme: SchemeId): TemplateResult {
    return html`
      <button
        type="button"
        class="role ellipsis"
        title="Go to the color that ${role} comes from"
        @click=${() => revealSetting(pathOfRole(editor.theme, scheme, role))}
        @pointerenter=${() => this.trace(role)}
        @pointerleave=${() => this.trace()}
        @focus=${() => this.trace(role)}
        @blur=${() => this.trace()}
      >
        ${nameOfInk(part.ink)}
      </button>
    `;
  }

  private renderPart(part: Part, scheme: SchemeId): TemplateResult {
    const { ink, label, path, why } = part;
    return html`
      <li>
        <div class="row">
          ${swatch(cssColor(ink))}
          ${ink.role ? this.roleLink(part, ink.role, scheme) : html`<span class="ellipsis">${nameOfInk(ink)}</span>`}
          <code class="selectable">${ink.value}${ink.wide ? ' P3' : ''}</code>
        </div>
        <p class="note">${path ? this.settingLink(label, path, scheme) : html`<b>${label}</b>`} · ${why}</p>
      </li>
    `;
  }

  override render(): unknown {
    if (place.preview.value !== 'app' && place.preview.value !== 'widgets') return nothing;
    const target = inspected.value;
    if (!target)
      return html`<p class="note idle">Point at a widget to see its colors. Click to keep it here.</p>`;
    const { resolved } = editor;
    const { widget, label, mode, isPinned } = target;
    const scheme = shownScheme(mode);
    const parts = widget
      ? partsOf(resolved, scheme, widget, target)
      : partsOfRoles(resolved.schemes[scheme], target.roles);
    const measures = widget ? measuresOf(resolved, scheme, widget) : [];
    return html`
      <section aria-label="Inspector">
        <div class="row">
          <h2 class="ellipsis" aria-live="polite">${label}</h2>
          <span class="aside">${mode}${isPinned ? ', pinned' : ''}</span>
          ${iconButton({ icon: closeIcon, label: 'Close the inspector', onClick: stopInspecting })}
        </div>
        <ul class="parts" tabindex="0" aria-label="Colors">
          ${parts.map((part) => this.renderPart(part, scheme))}
        </ul>
        <p class="note row measures">
          ${measures.map((measure) => this.settingLink(measure.label, measure.path, scheme, measure.why))}
        </p>
        ${parts.some(({ ink }) => ink.role === this.traced) ? this.renderUsers(scheme) : nothing}
      </section>
    `;
  }
}
