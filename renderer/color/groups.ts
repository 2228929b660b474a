import { html, nothing, type TemplateResult } from 'lit';
import type { Path } from '../../shared/objects.ts';
import { disclosure } from '../controls/layout.ts';
import { revealed } from '../edit/reveal.ts';
import { editor } from '../stores/editor.ts';
import { Store } from '../stores/store.ts';

const everOpened = new Store<readonly string[]>([]);

/**
 * A disclosure that says how many of `paths` are set. Its content is left out until it is opened or jumped to,
 * because the panel is rendered on every frame of a drag.
 */
export function group(title: string, paths: Path[], content: () => unknown): TemplateResult {
  const target = revealed.value;
  const isJumpedTo = paths.some((path) => path.every((key, index) => key === target?.[index]));
  const isOpened = everOpened.value.includes(title);
  const opening = {
    capture: true,
    handleEvent: () => isOpened || (everOpened.value = [...everOpened.value, title]),
  };
  const set = paths.filter((path) => editor.stateOf(path) === 'set').length;
  return html`<div @toggle=${opening}>
    ${disclosure(title, isOpened || isJumpedTo ? content() : nothing, set > 0 ? `${set} set` : nothing)}
  </div>`;
}

/** A remark under a setting, with the button that acts on it. */
export const offer = (text: string, action: string, run: () => unknown): TemplateResult =>
  html`<p class="note offer">${text} <button type="button" class="link" @click=${run}>${action}</button></p>`;
