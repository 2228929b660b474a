import type { CompareCalls } from '../../shared/ipc/compare.ts';
import type { Handlers, Studio } from './handler.ts';

export const compareHandlers: (studio: Studio) => Handlers<CompareCalls> = () => ({});
