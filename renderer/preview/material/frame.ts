import { html, noChange, type ElementPart, type TemplateResult } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import { guard } from 'lit/directives/guard.js';
import type { ResolvedTheme } from '../../../shared/theme/resolve.ts';
import type { SchemeId } from '../../../shared/theme/roles.ts';
import './bars.css';
import './buttons.css';
import './chips.css';
import './containers.css';
import './fields.css';
import './frame.css';
import './overlays.css';
import './ranges.css';
import './selection.css';
import { lookOf, type Look } from './variables.ts';

/** Writes only what differs from the last look, through the CSSOM, which the content security policy allows. */
class ApplyLook extends Directive {
  private applied?: Look;

  override update({ element }: ElementPart, [look]: [Look]): unknown {
    for (const [name, value] of look) {
      if (this.applied?.get(name) === value) continue;
      if (name.startsWith('--')) (element as HTMLElement).style.setProperty(name, value);
      else element.setAttribute(name, value);
    }
    return this.render(look);
  }

  render(look: Look): unknown {
    this.applied = look;
    return noChange;
  }
}

const applyLook = directive(ApplyLook);

/** A themed page. Its content reads only variables and attributes, so it is rendered once. */
export const frame = (
  resolved: ResolvedTheme,
  scheme: SchemeId,
  content: () => unknown,
): TemplateResult => html`
  <div
    class="m-frame"
    data-scheme=${scheme}
    data-widget="general"
    data-themed
    aria-hidden="true"
    ${applyLook(lookOf(resolved, scheme))}
  >
    ${guard([content], content)}
  </div>
`;
