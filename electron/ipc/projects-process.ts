import path from 'node:path';
import { app, utilityProcess, type UtilityProcess } from 'electron';
import { InputError } from '../../shared/errors.ts';
import type { Reply } from '../../shared/ipc.ts';
import type { Progress } from '../../shared/projects/project.ts';
import type { ProjectService } from '../projects/service.ts';
import type { Studio } from './handler.ts';

const IDLE_MS = 120_000;

export interface Request {
  id: number;
  libraryFile: string;
  method: keyof ProjectService;
  values: unknown[];
}

export type Answer = { id: number; reply: Reply } | { progress: Progress };

/** Runs `ProjectService` in a process of its own, which starts when needed and ends when idle. */
export class ProjectsProcess {
  private child?: UtilityProcess;
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  private requests = 0;
  private idleTimer?: NodeJS.Timeout;

  constructor(private readonly studio: Studio) {}

  async ask<M extends keyof ProjectService>(
    method: M,
    ...values: Parameters<ProjectService[M]>
  ): Promise<Awaited<ReturnType<ProjectService[M]>>> {
    clearTimeout(this.idleTimer);
    const request: Request = { id: ++this.requests, libraryFile: this.studio.library.file, method, values };
    const reply = await new Promise<Reply>((resolve) => {
      this.waiting.set(request.id, resolve);
      (this.child ??= this.start()).postMessage(request);
    });
    this.waiting.delete(request.id);
    if (this.waiting.size === 0) this.idleTimer = setTimeout(() => this.stop(), IDLE_MS).unref();
    if ('error' in reply) throw new InputError(reply.error);
    return reply.value as Awaited<ReturnType<ProjectService[M]>>;
  }

  cancel(): void {
    this.child?.postMessage('cancel');
  }

  private start(): UtilityProcess {
    const script = path.join(app.getAppPath(), 'dist', 'projects-process.js');
    const child = utilityProcess.fork(script, [], { serviceName: 'Theme Studio projects' });
    child.on('message', (answer: Answer) => {
      if ('progress' in answer) this.studio.send('projects.progress', answer.progress);
      else this.waiting.get(answer.id)?.(answer.reply);
    });
    child.on('exit', () => {
      if (this.child !== child) return;
      this.child = undefined;
      const error =
        'The work on projects stopped unexpectedly. Try again: an unfinished export is undone first.';
      for (const resolve of this.waiting.values()) resolve({ error });
    });
    return child;
  }

  private stop(): void {
    if (this.waiting.size > 0) return;
    this.child?.kill();
    this.child = undefined;
  }
}
