export type CompareCalls = Record<never, never>;
