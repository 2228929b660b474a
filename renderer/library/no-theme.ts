import { html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { runCommand } from '../app/commands.ts';
import { StudioElement } from '../controls/element.ts';
import { emptyState } from '../controls/layout.ts';
import { opened } from './session.ts';

/** What an empty library shows in place of a view. */
@customElement('ts-no-theme')
export class NoTheme extends StudioElement {
  override render(): unknown {
    if (opened.value !== null) return nothing;
    return emptyState(
      'The library is empty',
      'Start from your brand color, from a preset, or from the theme that your app has today.',
      html`
        <button class="button primary" @click=${() => runCommand('newTheme')}>New theme…</button>
        <button class="button" @click=${() => runCommand('showPresets')}>Browse presets</button>
        <button class="button" @click=${() => runCommand('importFiles')}>Import…</button>
      `,
    );
  }
}
