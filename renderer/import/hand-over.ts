import { tryParseColor } from '../../shared/color/parse.ts';
import type { ChosenSource } from '../../shared/ipc/import.ts';
import { call, handOverDropped, listen } from '../main-process.ts';

export const pastedSource = (text: string): ChosenSource => ({
  label: 'pasted text',
  files: [{ path: '', text }],
  fallbackName: tryParseColor(text)?.color ?? 'Pasted theme',
});

async function offer(sources: ChosenSource[]): Promise<void> {
  if (sources.length > 0) await (await import('./import-dialog.ts')).showImportDialog(sources);
}

const takeHandedOver = async (): Promise<void> => offer(await call('import.takeHandedOver'));

const isField = (target: EventTarget | null): boolean =>
  target instanceof Element && target.matches(':read-write');

/** Offers for import what is dropped on the window, pasted outside a field, or opened with the app. */
export function acceptHandedOver(): void {
  listen('import.handedOver', () => void takeHandedOver());
  void takeHandedOver();

  addEventListener('dragover', (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
  addEventListener('drop', (event) => {
    const files = Array.from(event.dataTransfer?.files ?? []);
    if (event.defaultPrevented || files.length === 0) return;
    event.preventDefault();
    handOverDropped(files);
  });
  addEventListener('paste', (event) => {
    const text = event.clipboardData?.getData('text/plain').trim();
    const isBusy = document.querySelector('dialog[open]:not(:has(.import-start)), .popover');
    if (text && !event.defaultPrevented && !isField(event.target) && !isBusy)
      void offer([pastedSource(text)]);
  });
}
