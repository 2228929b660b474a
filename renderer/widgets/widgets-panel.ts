import { html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { entriesOf, keysOf } from '../../shared/objects.ts';
import { BARS } from '../../shared/theme/widgets/table/bars.ts';
import { BUTTONS } from '../../shared/theme/widgets/table/buttons.ts';
import { CONTAINERS } from '../../shared/theme/widgets/table/containers.ts';
import { GENERAL } from '../../shared/theme/widgets/table/general.ts';
import { INPUTS } from '../../shared/theme/widgets/table/inputs.ts';
import { settingsOf, WIDGETS, type WidgetId } from '../../shared/theme/widgets/table.ts';
import { StudioElement } from '../controls/element.ts';
import { disclosure, section } from '../controls/layout.ts';
import { revealed } from '../edit/reveal.ts';
import { scrollToWidget } from '../preview/inspection/pointing.ts';
import { editor } from '../stores/editor.ts';
import { option } from './option.ts';
import './widgets-panel.css';

const SECTIONS: Record<string, WidgetId[]> = {
  General: keysOf(GENERAL),
  'Bars and navigation': keysOf(BARS),
  Buttons: keysOf(BUTTONS),
  'Fields and selection': keysOf(INPUTS),
  'Containers and overlays': keysOf(CONTAINERS),
};

/** The options of the widget table. Only an open group draws its controls, to keep a drag cheap. */
@customElement('ts-widgets-panel')
export class WidgetsPanel extends StudioElement {
  private readonly opened = new Set<WidgetId>();

  private onToggle(widget: WidgetId, { open }: HTMLDetailsElement): void {
    if (open) {
      this.opened.add(widget);
      scrollToWidget(widget);
    } else this.opened.delete(widget);
    this.requestUpdate();
  }

  private group(widget: WidgetId): unknown {
    const settings = settingsOf(widget);
    if (settings.length === 0) return nothing;
    const { label, note } = WIDGETS[widget];
    const isDrawn = revealed.value?.[1] === widget || this.opened.has(widget);
    const content = isDrawn
      ? [note ? html`<p class="note">${note}</p>` : nothing, settings.map(option)]
      : nothing;
    const set = settings.filter(({ path }) => editor.stateOf(path) === 'set').length;
    // The toggle event does not bubble.
    const onToggle = {
      capture: true,
      handleEvent: ({ target }: Event) => this.onToggle(widget, target as HTMLDetailsElement),
    };
    return html`<div @toggle=${onToggle}>
      ${disclosure(label, content, set > 0 ? `${set} set` : nothing)}
    </div>`;
  }

  override render(): TemplateResult[] {
    return entriesOf(SECTIONS).map(([title, widgets]) =>
      section(
        title,
        widgets.map((widget) => this.group(widget)),
      ),
    );
  }
}
