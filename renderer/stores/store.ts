type Listener = () => void;

interface Source {
  subscribe: (listener: Listener) => () => void;
}

let reading: Set<Source> | undefined;

/** Runs `work` and gives the stores that it read. */
export function storesReadBy(work: () => void): Set<Source> {
  const outer = reading;
  const read = (reading = new Set());
  try {
    work();
  } finally {
    reading = outer;
  }
  return read;
}

/** One value. A `StudioElement` that reads it while rendering renders again when it is replaced. */
export class Store<T> {
  private readonly listeners = new Set<Listener>();

  constructor(private current: T) {}

  get value(): T {
    reading?.add(this);
    return this.current;
  }

  set value(next: T) {
    if (Object.is(next, this.current)) return;
    this.current = next;
    for (const listener of [...this.listeners]) listener();
  }

  /** @returns a function that unsubscribes */
  subscribe(listener: Listener): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }
}
