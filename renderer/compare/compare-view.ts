import closeIcon from '@material-symbols/svg-400/outlined/close.svg';
import downIcon from '@material-symbols/svg-400/outlined/keyboard_arrow_down.svg';
import swapIcon from '@material-symbols/svg-400/outlined/swap_horiz.svg';
import { html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { messageOf } from '../../shared/errors.ts';
import { keysOf } from '../../shared/objects.ts';
import { MODES, type SchemeId } from '../../shared/theme/roles.ts';
import { iconButton } from '../controls/buttons.ts';
import { segmented, select } from '../controls/choices.ts';
import { StudioElement } from '../controls/element.ts';
import { icon } from '../controls/icon.ts';
import { emptyState, problem } from '../controls/layout.ts';
import { toast } from '../controls/toast.ts';
import { libraryChanges, opened } from '../library/session.ts';
import { SCREENS, type Screen } from '../preview/material/screens.ts';
import { editor } from '../stores/editor.ts';
import { remembered } from '../stores/place.ts';
import { Store } from '../stores/store.ts';
import { shownScheme, viewing } from '../stores/viewing.ts';
import './compare-view.css';
import { letterOf } from './differences.ts';
import './side-by-side.ts';
import { pickSides } from './side-picker.ts';
import { current, MOST_SIDES, refreshed, usualSides, type Side } from './sides.ts';
import { takerFor } from './take-over.ts';

const SHOWN_MODES = ['light', 'dark', 'both'] as const;
const shownModes = remembered('compare.modes', SHOWN_MODES);
const screen = new Store<Screen>('trips');

/** What the user chose to compare, by the id of the theme that was open. It lasts until the window closes. */
const chosenSides = new Map<number | undefined, Side[]>();

@customElement('ts-compare-view')
export class CompareView extends StudioElement {
  @state() private sides?: Side[];
  @state() private error?: string;
  private loadedFor?: string;

  protected override willUpdate(): void {
    const wanted = `${opened.value?.summary.id} ${libraryChanges.value}`;
    if (wanted !== this.loadedFor) void this.load((this.loadedFor = wanted));
  }

  private async load(wanted: string): Promise<void> {
    const id = opened.value?.summary.id;
    const chosen = chosenSides.get(id);
    try {
      const sides = await (chosen ? refreshed(chosen) : usualSides());
      if (wanted !== this.loadedFor || chosen !== chosenSides.get(id)) return;
      this.sides = sides;
      this.error = undefined;
    } catch (error) {
      this.sides = [];
      this.error = messageOf(error);
    }
  }

  private show(sides: Side[]): void {
    chosenSides.set(opened.value?.summary.id, (this.sides = sides));
  }

  /** Replaces the side at `index`, or without one adds to the sides. */
  private async pick({ currentTarget }: Event, index?: number): Promise<void> {
    const sides = this.sides ?? [];
    const replaced = index === undefined ? 0 : 1;
    const picked = await pickSides(currentTarget as HTMLElement, MOST_SIDES - sides.length + replaced);
    if (picked.length === 0) return;
    // The draft stays last where it can, so that each arrow reads from the other theme to it.
    const at = index ?? (sides.length === 1 ? 0 : sides.length);
    this.show(sides.toSpliced(at, replaced, ...picked));
    await this.focusSide(at);
  }

  private async focusSide(index: number): Promise<void> {
    await this.updateComplete;
    this.querySelectorAll<HTMLElement>('.side-button')[index]?.focus();
  }

  private onTaken(label: string): void {
    toast(`Took ${label} into the draft of ${editor.theme.name}`, {
      action: { label: 'Undo', run: () => editor.undo() },
    });
    // The button that had the focus is about to go.
    this.querySelector<HTMLElement>('.compare-differences')?.focus({ preventScroll: true });
  }

  private sideButton(side: Side, index: number, sides: Side[]): TemplateResult {
    const title = `${side.name} · ${side.detail}`;
    const drop = (): Promise<void> => {
      this.show(sides.toSpliced(index, 1));
      return this.focusSide(0);
    };
    const swap = iconButton({
      icon: swapIcon,
      label: 'Swap the two',
      onClick: () => this.show(sides.toReversed()),
    });
    return html`
      ${index === 1 && sides.length === 2 ? swap : nothing}
      <div class="side">
        <button
          type="button"
          class="button side-button"
          aria-haspopup="dialog"
          title=${title}
          @click=${(event: Event) => this.pick(event, index)}
        >
          ${sides.length > 2 ? html`<span class="muted">${letterOf(index)}</span>` : nothing}
          <span class="ellipsis">${title}</span>${icon(downIcon)}
        </button>
        ${sides.length > 2 ? iconButton({ icon: closeIcon, label: `Remove ${title}`, onClick: drop }) : nothing}
      </div>
    `;
  }

  private bar(sides: Side[]): TemplateResult {
    return html`
      <div class="compare-bar">
        ${sides.map((side, index) => this.sideButton(side, index, sides))}
        ${sides.length < MOST_SIDES ? html`<button type="button" class="button" aria-haspopup="dialog" @click=${(event: Event) => this.pick(event)}>Add a theme</button>` : nothing}
        <div class="row">
          ${select({ label: 'Screen', options: keysOf(SCREENS), value: screen.value, onChange: (next) => (screen.value = next) })}
          ${segmented({ label: 'Mode', options: SHOWN_MODES, value: shownModes.value, onChange: (next) => (shownModes.value = next) })}
        </div>
      </div>
    `;
  }

  private differences(sides: Side[], schemes: SchemeId[]): TemplateResult {
    if (sides.length < 2)
      return emptyState(
        'Nothing to compare yet',
        'Add a theme from the library, a version, a preset, or a file that you have not imported.',
      );
    const themes = sides.map(({ resolved }) => resolved);
    const notes = sides.flatMap(({ name, notes = [] }) => (notes.length > 0 ? { name, notes } : []));
    return html`
      <ts-differences
        .themes=${themes}
        .schemes=${schemes}
        .taker=${takerFor(themes, (label) => this.onTaken(label))}
      ></ts-differences>
      ${notes.map(
        ({ name, notes }) => html`
          <details class="import-notes note">
            <summary>Guessed or skipped in ${name}</summary>
            ${notes.map((note) => html`<p>${note}</p>`)}
          </details>
        `,
      )}
      <div class="compare-foot">
        <p class="note">Click an underlined value to take it into the draft of ${editor.theme.name}.</p>
        <label class="row">
          <input
            type="checkbox"
            role="switch"
            .checked=${viewing.highContrast.value}
            @change=${() => (viewing.highContrast.value = !viewing.highContrast.value)}
          />
          Compare the high-contrast schemes
        </label>
      </div>
    `;
  }

  override render(): unknown {
    if (!this.sides) return nothing;
    const sides = this.sides.map(current);
    const schemes = (shownModes.value === 'both' ? MODES : [shownModes.value]).map(shownScheme);
    return html`
      <div class="compare-previews">
        ${this.bar(sides)}
        <ts-side-by-side
          tabindex="0"
          role="group"
          aria-label="Previews"
          .sides=${sides}
          .schemes=${schemes}
          .screen=${screen.value}
        ></ts-side-by-side>
      </div>
      <div class="compare-differences" role="region" aria-label="Differences" tabindex="0">
        ${problem(this.error)}${this.differences(sides, schemes)}
      </div>
    `;
  }
}
