import type { BrowserWindow } from 'electron';
import type * as z from 'zod';
import type { Events } from '../../shared/ipc.ts';
import type { Library } from '../library/index.ts';

/** What the handlers work with. */
export interface Studio {
  window: BrowserWindow;
  library: Library;
  send: <N extends keyof Events>(name: N, payload: Events[N]) => void;
}

/** For each call, the schema that its input must pass and the work to do. */
export type Handlers<C> = {
  [N in keyof C]: C[N] extends (...input: infer I) => infer R
    ? { input: z.ZodType<I extends [] ? undefined : I[0]>; run: (input: I[0]) => R | Promise<R> }
    : never;
};
