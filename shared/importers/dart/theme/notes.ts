import { FileError } from '../../faults.ts';
import type { ImportNote } from '../../importer.ts';
import { gapOf, is, settled } from '../evaluate/values.ts';
import type { Call, Place, Unknown, Value } from '../evaluate/values.ts';

const printPlace = ({ file, line }: Place, from: Place): string =>
  file === from.file ? `line ${line}` : `${file}, line ${line}`;

export const faultOf = (what: string, { why, place }: Unknown): FileError =>
  new FileError(place.file, `Line ${place.line}: ${what} could not be worked out: ${why}.`);

/** The notes of one theme, each once. */
export class Notes {
  readonly #notes = new Map<string, ImportNote>();

  add(kind: ImportNote['kind'], text: string, place?: Place): void {
    const note = { kind, text, ...(place?.file && { file: place.file }), ...(place && { line: place.line }) };
    this.#notes.set(JSON.stringify(note), note);
  }

  addAll(notes: ImportNote[]): void {
    for (const note of notes) this.#notes.set(JSON.stringify(note), note);
  }

  /** Tells what was assumed about a value, or why it is unknown. Says whether it is known. */
  check(name: string, given: Value, place: Place): boolean {
    const value = settled(given);
    const gap = gapOf(value);
    if (gap?.isFault) throw faultOf(name, gap);
    if (gap) {
      const where =
        gap.place.file === place.file && gap.place.line === place.line
          ? ''
          : ` (${printPlace(gap.place, place)})`;
      this.add('skipped', `${name} could not be worked out: ${gap.why}${where}.`, place);
    } else if (value !== given)
      this.add('guessed', `${name} can change while the app runs; its default was taken.`, place);
    if (is('color', value) && value.guess) this.add('guessed', value.guess.text, value.guess.place);
    return !gap;
  }

  /** As `check`, for an argument that has to be a color. */
  checkColor(name: string, value: Value, place: Place): void {
    const known = settled(value);
    if (!this.check(name, value, place) || is('color', known) || known === null) return;
    const why = is('instance', known) ? `${known.type} is not declared in these files` : 'it is not a color';
    this.add('skipped', `${name} could not be worked out: ${why}.`, place);
  }

  get all(): ImportNote[] {
    const order = ['read', 'guessed', 'skipped'];
    return [...this.#notes.values()].sort((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind));
  }
}

export const placeOf = (call: Pick<Call, 'places' | 'place'>, name: string): Place =>
  call.places?.[name] ?? call.place;
