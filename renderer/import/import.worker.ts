import { messageOf } from '../../shared/errors.ts';
import { importFiles } from '../../shared/importers/index.ts';

addEventListener('message', ({ data }: MessageEvent<Parameters<typeof importFiles>>) => {
  importFiles(...data).then(
    (themes) => postMessage({ themes }),
    (error: unknown) => postMessage({ error: messageOf(error) }),
  );
});
