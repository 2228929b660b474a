import copyIcon from '@material-symbols/svg-400/outlined/content_copy.svg';
import { html, nothing, type TemplateResult } from 'lit';
import type { Advice } from '../../shared/projects/plan.ts';
import { listOf } from '../../shared/text/words.ts';
import { iconButton } from '../controls/buttons.ts';
import { copyText } from '../controls/toast.ts';

const snippet = (text: string, what: string): TemplateResult => html`
  <div class="snippet">
    <pre class="selectable">${text.trimEnd()}</pre>
    ${iconButton({ icon: copyIcon, label: `Copy ${what}`, onClick: () => copyText(text, what) })}
  </div>
`;

/** What is left to do in the project once the files are there. */
export const nextSteps = ({ missingPackages, installCommands, usage, notes }: Advice): TemplateResult => html`
  <div class="next-steps">
    ${missingPackages.length ? html`<h3>Add ${listOf(missingPackages)}</h3>` : nothing}
    ${installCommands.map((command) => snippet(command, 'the command'))}
    ${usage.map(
      ({ target, text }) =>
        html`<h3>Use the ${target} files</h3>
          ${snippet(text, `the lines for ${target}`)}`,
    )}
    ${notes.length ? html`<h3>Good to know</h3>` : nothing}
    ${notes.map((note) => html`<p class="note">${note}</p>`)}
  </div>
`;
