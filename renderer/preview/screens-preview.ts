import { html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { keysOf } from '../../shared/objects.ts';
import { segmented } from '../controls/choices.ts';
import { StudioElement } from '../controls/element.ts';
import { lightAndDark } from '../controls/light-and-dark.ts';
import { editor } from '../stores/editor.ts';
import { Store } from '../stores/store.ts';
import './app-preview.ts';
import { inspectable, stopInspecting } from './inspection/pointing.ts';
import { SCREENS, type Screen } from './material/screens.ts';

const screen = new Store<Screen>('trips');
screen.subscribe(stopInspecting);

/** The App tab. */
@customElement('ts-screens-preview')
export class ScreensPreview extends StudioElement {
  override render(): TemplateResult {
    return html`
      ${segmented({ label: 'Screen', options: keysOf(SCREENS), value: screen.value, onChange: (next) => (screen.value = next) })}
      ${lightAndDark((scheme) =>
        inspectable(
          scheme,
          html`<ts-app-preview
            .resolved=${editor.resolved}
            .scheme=${scheme}
            .screen=${screen.value}
          ></ts-app-preview>`,
        ),
      )}
    `;
  }
}
