// What an import has to tell: each thing that differs or needs a hand, with its place in the original.
import {join} from 'node:path';
import {UserError} from '../spec/problem.ts';

/** A line of a file. The path starts at the original's folder. */
export interface Place {
  file: string;
  line: number;
}

export const startOf = (file: string): Place => ({file, line: 1});

export class Notes {
  readonly #dir: string;
  readonly #notes = new Map<string, Place & {message: string}>();
  readonly #faults = new Set<string>();

  constructor(dir: string) {
    this.#dir = dir;
  }

  #show({file, line}: Place): string {
    return `${join(this.#dir, file)}:${line}`;
  }

  /** Records a difference. A part that is used through several aliases is told of once. */
  add(place: Place, message: string): void {
    this.#notes.set(`${this.#show(place)}: ${message}`, {...place, message});
  }

  /** Records what makes the import impossible, and goes on so that the other faults are found too. */
  fault(place: Place, message: string): undefined {
    this.#faults.add(`${this.#show(place)}: ${message}`);
    return undefined;
  }

  refuse(place: Place, message: string): never {
    this.fault(place, message);
    throw UserError.listing([...this.#faults]);
  }

  refuseFaults(): void {
    if (this.#faults.size) throw UserError.listing([...this.#faults]);
  }

  /** A line for each message, at its first place. Its other places follow. */
  lines(): string[] {
    const sorted = [...this.#notes.values()].sort((a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line);
    const places = new Map<string, Place[]>();
    for (const note of sorted) {
      if (!places.has(note.message)) places.set(note.message, []);
      places.get(note.message)?.push(note);
    }
    return [...places].map(([message, list]) => {
      const [first, ...others] = list.map((place, index) =>
        place.file === list[index - 1]?.file ? String(place.line) : this.#show(place),
      );
      return `${first}: ${message}${others.length ? ` (also at ${others.join(', ')})` : ''}`;
    });
  }
}
