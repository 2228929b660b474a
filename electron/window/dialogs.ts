import path from 'node:path';
import { dialog, type BrowserWindow, type OpenDialogOptions, type SaveDialogOptions } from 'electron';

/** Electron would open each dialog in Downloads. */
let lastFolder: string | undefined;

/** The files or folders that the user picks; none after Cancel. */
export async function chooseToOpen(window: BrowserWindow, options: OpenDialogOptions): Promise<string[]> {
  const { filePaths } = await dialog.showOpenDialog(window, { defaultPath: lastFolder, ...options });
  if (filePaths[0]) lastFolder = path.dirname(filePaths[0]);
  return filePaths;
}

/** @param options its `defaultPath` may be a bare file name */
export async function chooseToSave(
  window: BrowserWindow,
  options: SaveDialogOptions,
): Promise<string | undefined> {
  const defaultPath = lastFolder ? path.resolve(lastFolder, options.defaultPath ?? '') : options.defaultPath;
  const { filePath } = await dialog.showSaveDialog(window, { ...options, defaultPath });
  if (filePath) lastFolder = path.dirname(filePath);
  return filePath || undefined;
}
