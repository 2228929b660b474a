import { messageOf } from '../../shared/errors.ts';
import type { SavedDraft } from '../../shared/library/records.ts';
import type { Theme } from '../../shared/theme/theme.ts';
import { sleep, untilAtRest } from '../stores/rest.ts';
import { Store } from '../stores/store.ts';

const LONGEST_WAIT_MS = 1000;
const RETRY_MS = 2000;

type Save = (id: number, theme: Theme, revision: number) => Promise<SavedDraft>;

/** The edits that the library does not have yet. They stay here, for any number of themes, until it does. */
export class DraftWriter {
  /** Why the last write failed, for as long as an edit waits because of it. */
  readonly failure = new Store<string | undefined>(undefined);
  private readonly waiting = new Map<number, Theme>();
  private readonly revisions = new Map<number, number>();
  private isWriting = false;
  private edits = 0;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly save: Save,
    private readonly onSaved: (id: number, saved: SavedDraft) => void,
  ) {}

  unsaved(id: number): Theme | undefined {
    return this.waiting.get(id);
  }

  /** Notes which stored draft the next edits start from, and tells whether that is news. */
  startFrom(id: number, revision: number): boolean {
    if (this.waiting.has(id) || this.revisions.get(id) === revision) return false;
    this.revisions.set(id, revision);
    return true;
  }

  /** The first edit is written at once, and those of a drag once a second and when the hand rests. */
  add(id: number, theme: Theme): void {
    this.waiting.set(id, theme);
    this.edits++;
    if (!this.isWriting) void this.keepWriting();
  }

  /** Runs work on the library between writes, so that it never sees one half done. */
  inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }

  /** Resolves when the edits so far are stored, and rejects with the cause if one cannot be. */
  flush(): Promise<void> {
    return this.inTurn(async () => {
      for (const [id, theme] of [...this.waiting]) await this.write(id, theme);
      this.failure.value = undefined;
    });
  }

  private async write(id: number, theme: Theme): Promise<void> {
    const saved = await this.save(id, theme, this.revisions.get(id) ?? 0).catch((error: unknown) => {
      this.failure.value = messageOf(error);
      throw error;
    });
    const newer = this.waiting.get(id);
    this.waiting.delete(id);
    // The id is another if the theme had gone and the draft became a new one.
    if (newer && newer !== theme) this.waiting.set(saved.summary.id, newer);
    this.revisions.set(saved.summary.id, saved.revision);
    this.onSaved(id, saved);
  }

  private async keepWriting(): Promise<void> {
    this.isWriting = true;
    while (this.waiting.size > 0) {
      await this.flush().then(
        () => untilAtRest(() => this.edits, LONGEST_WAIT_MS),
        () => sleep(RETRY_MS),
      );
    }
    this.isWriting = false;
  }
}
