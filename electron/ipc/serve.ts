import path from 'node:path';
import { ipcMain, type BrowserWindow, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron';
import type * as z from 'zod';
import { InputError, messageOf } from '../../shared/errors.ts';
import { CHANNELS, type Calls, type Reply } from '../../shared/ipc.ts';
import { own } from '../../shared/objects.ts';
import { isOurPage } from '../window/protocol.ts';
import type { Handlers, Studio } from './handler.ts';

type AnyHandler = { input: z.ZodType; run: (input: unknown) => unknown };

export interface Service {
  studio: Studio;
  handlers: Handlers<Calls>;
}

export const isPathList = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((file) => typeof file === 'string' && path.isAbsolute(file));

async function answer(handlers: Record<string, AnyHandler>, name: unknown, input: unknown): Promise<unknown> {
  const handler = typeof name === 'string' ? own(handlers, name) : undefined;
  if (!handler) throw new InputError('There is no such call.');
  const checked = handler.input.safeParse(input);
  if (checked.success) return handler.run(checked.data);
  const faults = checked.error.issues
    .slice(0, 3)
    .map((issue) => `${issue.path.join('.')} ${issue.message}`.trim());
  throw new InputError(`The request was refused: ${faults.join('; ')}`);
}

/**
 * The only door from the page: it admits our own window's top frame, with a payload that passes its schema.
 * Calls wait until the service is there.
 */
export function serve(
  window: BrowserWindow,
  service: Promise<Service>,
  onDrop: (paths: string[]) => void,
): void {
  const isOurs = ({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean =>
    !window.isDestroyed() &&
    sender === window.webContents &&
    senderFrame?.parent === null &&
    isOurPage(senderFrame.url);

  ipcMain.handle(CHANNELS.call, async (event, name: unknown, input: unknown): Promise<Reply> => {
    if (!isOurs(event)) return { error: 'This sender may not make calls.' };
    try {
      const { handlers } = await service;
      return { value: await answer(handlers as unknown as Record<string, AnyHandler>, name, input) };
    } catch (error) {
      if (!(error instanceof InputError)) console.error(error);
      return { error: messageOf(error) };
    }
  });
  ipcMain.on(CHANNELS.drop, (event, paths: unknown) => {
    if (isOurs(event) && isPathList(paths)) onDrop(paths);
  });
}
