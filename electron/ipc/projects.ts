import type { ProjectCalls } from '../../shared/ipc/projects.ts';
import type { Handlers, Studio } from './handler.ts';

export const projectHandlers: (studio: Studio) => Handlers<ProjectCalls> = () => ({});
