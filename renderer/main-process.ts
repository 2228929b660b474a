import type { Bridge, Calls, Events } from '../shared/ipc.ts';

const bridge = (window as unknown as { studio: Bridge<File> }).studio;

/** Asks the main process. A failure is thrown, with a message that is fit to show. */
export async function call<N extends keyof Calls>(
  name: N,
  ...[input]: Parameters<Calls[N]>
): Promise<ReturnType<Calls[N]>> {
  const reply = await bridge.call(name, input);
  if ('error' in reply) throw new Error(reply.error);
  return reply.value as ReturnType<Calls[N]>;
}

const events = new EventTarget();
bridge.listen((name, detail) => events.dispatchEvent(new CustomEvent(name, { detail })));

/** @returns a function that stops listening */
export function listen<N extends keyof Events>(name: N, listener: (payload: Events[N]) => void): () => void {
  const relay = (event: Event): void => listener((event as CustomEvent<Events[N]>).detail);
  events.addEventListener(name, relay);
  return () => events.removeEventListener(name, relay);
}

export const handOverDropped = bridge.drop;
