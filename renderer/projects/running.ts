import { html, type TemplateResult } from 'lit';
import type { ProjectCalls } from '../../shared/ipc/projects.ts';
import { messageOf } from '../../shared/errors.ts';
import type { JobResult } from '../../shared/projects/project.ts';
import { call, listen } from '../main-process.ts';
import { Store } from '../stores/store.ts';

export type Jobs = Parameters<ProjectCalls['projects.export']>[0]['jobs'];

/** The export under way: how many projects it has, and how many of them are done, with a fraction. */
export const running = new Store<{ total: number; done: number } | undefined>(undefined);

export async function runExport(jobs: Jobs): Promise<JobResult[]> {
  const total = jobs.length;
  running.value = { total, done: 0 };
  const stop = listen(
    'projects.progress',
    ({ index, share }) => (running.value = { total, done: index + share }),
  );
  try {
    return await call('projects.export', { jobs });
  } catch (error) {
    return jobs.map(() => ({ status: 'failed', error: messageOf(error) }));
  } finally {
    stop();
    running.value = undefined;
  }
}

export const cancelExport = (): Promise<void> => call('projects.cancel');

export const progressBar = ({ total, done }: { total: number; done: number }): TemplateResult => html`
  <span class="muted" role="status"
    >Exporting${total > 1 ? ` ${Math.floor(done) + 1} of ${total}` : ''}…</span
  >
  <progress class="export-progress" aria-label="Export" max=${total} value=${done}></progress>
  <button type="button" class="button" @click=${cancelExport}>Cancel</button>
`;
