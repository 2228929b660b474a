import type { ImportedTheme } from '../../shared/importers/importer.ts';
import type { ChosenSource } from '../../shared/ipc/import.ts';

export type Reading = { source: ChosenSource; themes: ImportedTheme[]; error?: string };

/** Reads in a worker, as a large project or a list of a thousand brands would freeze the window. */
export async function read(
  source: ChosenSource,
  signal: AbortSignal,
  mapping?: Record<string, string>,
): Promise<Reading> {
  if ('error' in source) return { source, themes: [], error: source.error };
  const worker = new Worker('import.worker.js');
  const outcome = await new Promise<Partial<Reading>>((resolve) => {
    worker.onmessage = ({ data }: MessageEvent<Partial<Reading>>) => resolve(data);
    worker.onerror = ({ message }) => resolve({ error: `${source.label} could not be read: ${message}` });
    signal.addEventListener('abort', () => resolve({}));
    worker.postMessage([source.files, { fallbackName: source.fallbackName, mapping }]);
  });
  worker.terminate();
  return { source, themes: [], ...outcome };
}
