export type ProjectCalls = Record<never, never>;

export type ProjectEvents = Record<never, never>;
