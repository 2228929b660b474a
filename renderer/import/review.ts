import { messageOf } from '../../shared/errors.ts';
import type { ImportedTheme } from '../../shared/importers/importer.ts';
import type { ChosenSource } from '../../shared/ipc/import.ts';
import { count } from '../../shared/text/words.ts';
import { toast } from '../controls/toast.ts';
import { addThemes } from '../library/add-themes.ts';
import { place } from '../stores/place.ts';
import { Store } from '../stores/store.ts';
import { read } from './reading.ts';

export interface Candidate {
  source: ChosenSource;
  imported: ImportedTheme;
  name: string;
  isWanted: boolean;
}

/** The themes that wait for the user's yes. */
export class Review {
  readonly candidates = new Store<Candidate[]>([]);
  /** The index of the one in the previews. */
  readonly shown = new Store(0);
  readonly errors = new Store<string[]>([]);
  readonly isBusy = new Store(false);
  private readonly ended = new AbortController();
  private queue: Promise<unknown> = Promise.resolve();

  /** One bad source does not stop the others. */
  async add(sources: ChosenSource[]): Promise<void> {
    if (sources.length === 0) return;
    await this.inTurn(async () => {
      for (const source of sources) {
        const found = (await this.read(source)).map((imported) => ({
          source,
          imported,
          name: imported.theme.name,
          isWanted: true,
        }));
        this.candidates.value = [...this.candidates.value, ...found];
      }
    });
  }

  /** Reads a source again, with the user's choice of brand colors. */
  async remap(source: ChosenSource, mapping: Record<string, string>): Promise<void> {
    await this.inTurn(async () => {
      const themes = await this.read(source, mapping);
      this.candidates.value = this.candidates.value.map((candidate) =>
        candidate.source === source
          ? { ...candidate, imported: themes.shift() ?? candidate.imported }
          : candidate,
      );
    });
  }

  change(index: number, changes: Partial<Candidate>): void {
    this.candidates.value = this.candidates.value.map((candidate, at) =>
      at === index ? { ...candidate, ...changes } : candidate,
    );
  }

  /** @returns whether the themes are now in the library */
  async save(): Promise<boolean> {
    const wanted = this.candidates.value.filter(({ isWanted }) => isWanted);
    const themes = wanted.map(({ imported, name }) => ({
      ...imported.theme,
      name: name.trim() || imported.theme.name,
    }));
    const labels = new Set(wanted.map(({ source }) => source.label));
    const added = await this.inTurn(() =>
      addThemes(themes, labels.size === 1 ? `Imported from ${[...labels].join()}` : 'Imported'),
    );
    if (!added) return false;
    place.view.value = 'edit';
    toast(`Imported ${count(added.length, 'theme')}`);
    return true;
  }

  abort(): void {
    this.ended.abort();
  }

  private async read(source: ChosenSource, mapping?: Record<string, string>): Promise<ImportedTheme[]> {
    if (this.ended.signal.aborted) return [];
    const { themes, error } = await read(source, this.ended.signal, mapping);
    if (error) this.errors.value = [...this.errors.value, error];
    return themes;
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T | undefined> {
    const result = this.queue.then(async () => {
      this.errors.value = [];
      this.isBusy.value = true;
      try {
        return await work();
      } catch (error) {
        this.errors.value = [messageOf(error)];
        return undefined;
      } finally {
        this.isBusy.value = false;
      }
    });
    return (this.queue = result);
  }
}
