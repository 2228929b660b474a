// A utility process for the work on project folders, which would otherwise freeze the window.
import { InputError, messageOf } from '../shared/errors.ts';
import type { Answer, Request } from './ipc/projects-process.ts';
import { openLibrary, type Library } from './library/index.ts';
import { ProjectService } from './projects/service.ts';

const answer = (message: Answer): void => process.parentPort.postMessage(message);

/** A request is cancelled once this has changed since it began. */
let cancellations = 0;

async function serve({ id, libraryFile, method, values }: Request): Promise<void> {
  const cancellationsBefore = cancellations;
  let library: Library | undefined;
  try {
    // Opened for each request, so that nothing here holds the file when a restore replaces it.
    library = openLibrary(libraryFile);
    const service = new ProjectService(library, {
      report: (progress) => answer({ progress }),
      isCancelled: () => cancellations !== cancellationsBefore,
    });
    answer({ id, reply: { value: await Reflect.apply(service[method], service, values) } });
  } catch (error) {
    if (!(error instanceof InputError)) console.error(error);
    answer({ id, reply: { error: messageOf(error) } });
  } finally {
    library?.close();
  }
}

process.parentPort.on('message', ({ data }: { data: Request | 'cancel' }) => {
  if (data === 'cancel') cancellations++;
  else void serve(data);
});
