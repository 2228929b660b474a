import { editor } from '../stores/editor.ts';
import { Store } from '../stores/store.ts';

/** The image that the open dialog is to read. Nothing while the dialog is closed. */
export const imageRequest = new Store<{ file?: File } | undefined>(undefined);

export async function showImageColors(file?: File): Promise<void> {
  const isOpen = imageRequest.value !== undefined;
  imageRequest.value = { file };
  if (isOpen) return;
  try {
    await (await import('./image-dialog.ts')).showImageDialog();
  } finally {
    imageRequest.value = undefined;
  }
}

/** An image that is dropped or pasted anywhere is a source of colors; any other file is for the importers. */
function take(event: Event, data: DataTransfer | null): void {
  const [file, ...others] = Array.from(data?.files ?? []);
  const isWanted = imageRequest.value
    ? true
    : file?.type.startsWith('image/') &&
      others.length === 0 &&
      editor.isOpen &&
      !document.querySelector('dialog[open]');
  if (!file || !isWanted) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  void showImageColors(file);
}

addEventListener('drop', (event) => take(event, event.dataTransfer), { capture: true });
addEventListener(
  'paste',
  (event) => {
    // Office programs put a picture of copied text beside the text.
    const isForField =
      event.target instanceof HTMLInputElement && event.clipboardData?.types.includes('text/plain');
    if (!isForField) take(event, event.clipboardData);
  },
  { capture: true },
);
