// Takes typed values out of a YAML mapping, by Ruby's rules for booleans and null, and tells of keys that nobody took.
import {show, suggest} from '../spec/problem.ts';
import type {Notes, Place} from './notes.ts';
import type {Entry, Tree} from './yaml.ts';

const isPlain = (tree: Tree, pattern: RegExp): boolean => tree.kind === 'text' && tree.plain && pattern.test(tree.text);

export const isNull = (tree: Tree): boolean => isPlain(tree, /^(~|null|)$/i);
export const isTrue = (tree: Tree): boolean => isPlain(tree, /^(true|yes|on)$/i);
export const isFalse = (tree: Tree): boolean => isPlain(tree, /^(false|no|off)$/i);

const describe = (tree: Tree): string => (tree.kind === 'text' ? show(tree.text) : `a ${tree.kind}`);

export class Fields {
  readonly place: Place;
  readonly notes: Notes;
  readonly #entries: Map<string, Entry>;
  readonly #known = new Set<string>();

  /** `what` names the mapping in a message, as "a flag" does. */
  constructor(tree: Tree, what: string, notes: Notes) {
    if (tree.kind !== 'mapping') notes.refuse(tree.place, `expected the keys of ${what}, found ${describe(tree)}`);
    this.place = tree.place;
    this.notes = notes;
    this.#entries = tree.entries;
  }

  get keys(): string[] {
    return [...this.#entries.keys()];
  }

  /** The place of a key, or of the mapping when it lacks the key. */
  readonly at = (key: string): Place => this.#entries.get(key)?.place ?? this.place;

  /** The value of a key, unless it is null. */
  value(key: string): Tree | undefined {
    this.#known.add(key);
    const value = this.#entries.get(key)?.value;
    return value && !isNull(value) ? value : undefined;
  }

  /** The value of a key, unless it is null or false. bashly takes both for no value. */
  given(key: string): Tree | undefined {
    const value = this.value(key);
    return value && !isFalse(value) ? value : undefined;
  }

  #expected(key: string, what: string, found: Tree): undefined {
    return this.notes.fault(this.at(key), `${key}: expected ${what}, found ${describe(found)}`);
  }

  #textOf(key: string, tree: Tree): string | undefined {
    return tree.kind === 'text' ? tree.text : this.#expected(key, 'text', tree);
  }

  text(key: string): string | undefined {
    const value = this.value(key);
    if (!value || !isFalse(value)) return value && this.#textOf(key, value);
    if (!isPlain(value, /^false$/i))
      this.notes.add(
        this.at(key),
        `${key}: bashly reads ${describe(value)} without quotes as no value, and so does import`,
      );
    return undefined;
  }

  /** A text that must be there. It is taken as typed, so a command may be called "off". */
  name(key: string): string {
    const value = this.value(key) ?? this.notes.fault(this.place, `the key ${show(key)} is missing`);
    return (value && this.#textOf(key, value)) ?? '';
  }

  /** One text, or a list of them. */
  texts(key: string): string[] {
    const value = this.value(key);
    if (value?.kind !== 'list') return [this.text(key) ?? []].flat();
    return value.items.filter(item => !isNull(item)).flatMap(item => this.#textOf(key, item) ?? []);
  }

  /** A boolean, or one of the `words` that say more than true. */
  toggle(key: string, ...words: string[]): boolean {
    const value = this.given(key);
    if (!value) return false;
    if (!isTrue(value) && !(value.kind === 'text' && words.includes(value.text)))
      this.#expected(key, ['true', 'false', ...words].join(' or '), value);
    return true;
  }

  /** The items of a list. One that is itself a list, as an imported file may be, gives its items. */
  list(key: string): Tree[] {
    const value = this.given(key);
    if (value?.kind !== 'list') return (value && this.#expected(key, 'a list', value)) ?? [];
    return value.items.flatMap(item => (item.kind === 'list' ? item.items : item)).filter(item => !isNull(item));
  }

  /** Tells of each key that was never asked for. An `x_` key that holds anchors has done its work. */
  finish(): void {
    for (const [key, {place, anchors}] of this.#entries) {
      if (this.#known.has(key)) continue;
      if (!key.startsWith('x_'))
        this.notes.add(place, `the key ${show(key)} means nothing here, and is left out${suggest(key, this.#known)}`);
      else if (!anchors) this.notes.add(place, 'an x_ key that holds no anchor is left out');
    }
  }
}
