// What the mapping of a bashly tree shares: its inputs, and the Bash functions and origins that it collects.
import type {Input, Located} from './model.ts';
import type {Notes} from './notes.ts';
import type {Settings} from './settings.ts';
import type {Sources} from './sources.ts';
import {helpText} from './text.ts';

/** A part without the keys that say nothing. Only `abbreviations` is on by default. */
const tidy = <Part extends object>(part: Part): Part => {
  const says = ([key, value]: [string, unknown]) =>
    value === false ? key === 'abbreviations' : value !== undefined && (!Array.isArray(value) || value.length);
  return Object.fromEntries(Object.entries(part).filter(says)) as Part;
};

export class Draft {
  readonly notes: Notes;
  readonly settings: Settings;
  readonly sources: Sources;
  /** What each part of the spec was made from. */
  readonly origins = new Map<object, Located | Input>();
  /** The body of each function that the spec names. */
  readonly functions = new Map<string, string>();

  constructor(notes: Notes, settings: Settings, sources: Sources) {
    this.notes = notes;
    this.settings = settings;
    this.sources = sources;
  }

  /** Finishes a part of the spec, and remembers its origin. */
  part<Part extends object>(origin: Located, keys: Part): Part {
    const part = tidy(keys);
    this.origins.set(part, origin);
    return part;
  }

  /** Names a function after some words. Parts that need the same one share it. */
  define(words: string[], lines: string[]): string {
    const base = `bashly::${words
      .join('_')
      .replace(/[\W_]+/g, '_')
      .slice(0, 48)}`;
    const body = lines.map(line => `  ${line}\n`).join('');
    let name = base;
    for (let count = 2; (this.functions.get(name) ?? body) !== body; count++) name = `${base}_${count}`;
    this.functions.set(name, body);
    return name;
  }

  /** The plain text of a key that help shows. */
  help(owner: Located, key: string, source = ''): string | undefined {
    const {text, expanded} = helpText(source);
    if (expanded) this.notes.add(owner.at(key), 'bashly expanded a $ in this text; now it is shown as typed');
    return text || undefined;
  }

  /** Tells of a validator or filter that nothing defines. */
  expect(owner: Located, key: string, name: string): void {
    if (!this.sources.functions.has(name))
      this.notes.add(owner.at(key), `no file defines ${name}; the tool fails here until one in lib/ does`);
  }
}
