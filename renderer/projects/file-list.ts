import { html, nothing, type TemplateResult } from 'lit';
import { arrowTarget } from '../controls/choices.ts';
import { icon } from '../controls/icon.ts';
import './code.css';

export interface FileItem {
  key: string;
  label: string;
  icon?: string;
  /** What the icon means. */
  state?: string;
  /** A second line. */
  detail?: string;
  className?: string;
}

/** A path that loses its folders before its name when there is no room. */
function pathLabel(path: string): TemplateResult {
  const cut = path.lastIndexOf('/') + 1;
  return html`<span class="path"
    ><span class="ellipsis">${path.slice(0, cut)}</span><span class="ellipsis">${path.slice(cut)}</span></span
  >`;
}

/** A column of files of which one is shown, with one stop for Tab and the arrow keys within. */
export function fileList(items: FileItem[], chosen: string, choose: (key: string) => void): TemplateResult {
  const index = items.findIndex(({ key }) => key === chosen);
  const move = (event: KeyboardEvent): void => {
    const option = (event.currentTarget as HTMLElement).children[
      arrowTarget(event.key, index, items.length) ?? -1
    ];
    if (!(option instanceof HTMLElement)) return;
    event.preventDefault();
    option.focus();
    option.click();
  };
  return html`
    <div class="file-list" role="listbox" aria-label="Files" @keydown=${move}>
      ${items.map(
        (item, position) => html`
          <div
            role="option"
            class=${item.className ?? nothing}
            title=${[item.label, item.state].filter(Boolean).join(': ')}
            aria-selected=${position === index}
            tabindex=${position === Math.max(0, index) ? 0 : -1}
            @click=${() => choose(item.key)}
          >
            ${item.icon ? icon(item.icon) : nothing}
            <div>${pathLabel(item.label)}${item.detail ? html`<small>${item.detail}</small>` : nothing}</div>
            ${item.state ? html`<span class="visually-hidden">${item.state}</span>` : nothing}
          </div>
        `,
      )}
    </div>
  `;
}
