import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { InputError } from '../../shared/errors.ts';
import type { TargetChoice } from '../../shared/projects/manifest.ts';
import { folderFault, tidyFolder } from '../../shared/projects/paths.ts';
import { TARGETS } from '../../shared/targets/index.ts';
import type { Target } from '../../shared/targets/target.ts';
import { textField } from '../controls/text-field.ts';
import { optionRow, targetOptions } from './target-options.ts';

function details(
  target: Target,
  { id, folder, options = {} }: TargetChoice,
  replace: (choice: TargetChoice) => void,
): TemplateResult {
  const change = (next: Required<TargetChoice>): void =>
    replace(Object.keys(next.options).length ? next : { id, folder: next.folder });
  const commitFolder = (text: string): void => {
    const fault = folderFault(tidyFolder(text));
    if (fault) throw new InputError(`That ${fault}.`);
    change({ id, folder: tidyFolder(text), options });
  };
  return html`
    <div class="target-details">
      ${optionRow('Folder', textField({ label: `${target.label}: Folder`, value: folder, onCommit: commitFolder }))}
      ${targetOptions(target, options, (next) => change({ id, folder, options: next }))}
    </div>
  `;
}

/**
 * A checkbox for each target, with its folder and options once it is ticked.
 * @param suited what each target starts as
 */
export function targetFields(
  chosen: TargetChoice[],
  suited: TargetChoice[],
  onChange: (targets: TargetChoice[]) => void,
): TemplateResult[] {
  return TARGETS.map((target) => {
    const isThis = ({ id }: TargetChoice): boolean => id === target.id;
    const choices = chosen.filter(isThis);
    const toggle = (): void =>
      onChange(
        choices.length ? chosen.filter((choice) => !isThis(choice)) : [...chosen, ...suited.filter(isThis)],
      );
    return html`
      <label class="target" title=${target.description}>
        <input
          type="checkbox"
          aria-label=${target.label}
          .checked=${live(choices.length > 0)}
          @change=${toggle}
        />
        <span>${target.label}</span>
      </label>
      ${choices.length ? html`<p class="note target-details">${target.description}</p>` : nothing}
      ${choices.map((choice) => details(target, choice, (next) => onChange(chosen.with(chosen.indexOf(choice), next))))}
    `;
  });
}
