import { html, nothing, type TemplateResult } from 'lit';
import type { ImportNote, ProposedMapping } from '../../shared/importers/importer.ts';
import { capitalize, labelOf } from '../../shared/text/words.ts';
import { PALETTES } from '../../shared/theme/roles.ts';
import { select } from '../controls/choices.ts';
import { section, swatch } from '../controls/layout.ts';

const MOST_NOTES_SHOWN = 200;

function note({ text, file, line }: ImportNote): TemplateResult {
  const where = [file, line && `line ${line}`].filter(Boolean).join(', ');
  return html`<li>${text} ${where ? html`<span class="muted">${where}</span>` : nothing}</li>`;
}

/** What was read, guessed and skipped. */
export const notesList = (notes: ImportNote[]): unknown =>
  (['read', 'guessed', 'skipped'] as const).map((kind) => {
    const own = notes.filter((candidate) => candidate.kind === kind);
    const more = own.length - MOST_NOTES_SHOWN;
    const list = html`
      <ul class="import-notes selectable">
        ${own.slice(0, MOST_NOTES_SHOWN).map(note)}
        ${more > 0 ? html`<li class="muted">And ${more} more.</li>` : nothing}
      </ul>
    `;
    return own.length > 0 ? section(capitalize(kind), list) : nothing;
  });

/** Which of the source's colors becomes which brand color. */
export function mappingForm(
  { colors, chosen }: ProposedMapping,
  onChange: (chosen: Record<string, string>) => void,
): TemplateResult {
  const named = colors.map(({ name }) => ({ value: name, label: name }));
  const rows = PALETTES.map((brand) => {
    const others = Object.fromEntries(Object.entries(chosen).filter(([key]) => key !== brand));
    const color = colors.find(({ name }) => name === chosen[brand])?.color;
    return html`
      <label class="import-mapping">
        ${swatch(color ?? 'var(--well)')} ${labelOf(brand)}
        ${select({
          label: `${labelOf(brand)} comes from`,
          options: brand === 'primary' ? named : [{ value: '', label: 'Derived' }, ...named],
          value: chosen[brand] ?? '',
          onChange: (name) => onChange(name ? { ...others, [brand]: name } : others),
        })}
      </label>
    `;
  });
  return section(
    'Confirm the brand colors',
    html`<p class="note">The source’s names are not Material’s, so this is a proposal.</p>
      ${rows}`,
  );
}
