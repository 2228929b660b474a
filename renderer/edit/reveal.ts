import { isOneOf, type Path } from '../../shared/objects.ts';
import { PANELS, place } from '../stores/place.ts';
import { Store } from '../stores/store.ts';

/** The setting that is being jumped to. A panel that draws only some of its settings must draw this one. */
export const revealed = new Store<Path | undefined>(undefined);

const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

/** The row of the setting, or else the nearest that holds it or that it holds. */
function findRow(path: Path): HTMLElement | undefined {
  for (let length = path.length; length > 1; length--) {
    const key = CSS.escape(path.slice(0, length).join('.'));
    const row = document.querySelector<HTMLElement>(
      `.panel [data-path="${key}"], .panel [data-path^="${key}."]`,
    );
    if (row) return row;
  }
  return undefined;
}

/** Opens the panel that has a setting, scrolls to it and gives it the focus. */
export async function revealSetting(path: Path): Promise<void> {
  const [panel] = path;
  if (!isOneOf(PANELS, panel)) return;
  place.view.value = 'edit';
  place.panel.value = panel;
  revealed.value = [...path];
  await customElements.whenDefined(`ts-${panel}-panel`);
  await nextFrame();
  const row = findRow(path);
  if (!row) return;
  for (let group = row.closest('details'); group; group = group.parentElement?.closest('details') ?? null)
    group.open = true;
  row.scrollIntoView({ block: 'center' });
  row.querySelector<HTMLElement>(':is(input, select, button):enabled')?.focus({ preventScroll: true });
  row.animate([{ background: 'var(--pressed)' }, {}], { duration: 1500 });
}
