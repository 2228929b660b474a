import { messageOf } from '../../shared/errors.ts';
import { Store } from '../stores/store.ts';

export interface Loaded<T> {
  value?: T;
  error?: string;
  isLoading: boolean;
}

/** The answer to the last question asked. The one before stays in view meanwhile, so that nothing flickers. */
export class Latest<T> extends Store<Loaded<T>> {
  private questions = 0;

  constructor() {
    super({ isLoading: false });
  }

  async load(ask: () => Promise<T>): Promise<void> {
    const question = ++this.questions;
    this.value = { ...this.value, isLoading: true };
    const answer = await ask().then(
      (value) => ({ value }),
      (error: unknown) => ({ error: messageOf(error) }),
    );
    if (question === this.questions) this.value = { ...answer, isLoading: false };
  }

  clear(): void {
    this.questions++;
    this.value = { isLoading: false };
  }
}
