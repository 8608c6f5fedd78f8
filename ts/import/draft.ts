// What the mapping of a bashly tree shares: its inputs, and the Bash functions and origins that it collects.
import type {Input, Located} from './model.ts';
import type {Notes} from './notes.ts';
import {withCallees} from './script.ts';
import type {Settings} from './settings.ts';
import type {Sources} from './sources.ts';
import {helpText} from './text.ts';

const onByDefault = ['abbreviations', 'completion', 'strict'];

/** A part without the keys that say nothing. */
const tidy = <Part extends object>(part: Part): Part => {
  const says = ([key, value]: [string, unknown]) =>
    value === false ? onByDefault.includes(key) : value !== undefined && (!Array.isArray(value) || value.length);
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

  /** Names a function after its kind and some words. Parts that need the same code of a kind share one. */
  define(words: string[], lines: string[]): string {
    const base = `bashly::${words
      .join('_')
      .replace(/[\W_]+/g, '_')
      .slice(0, 48)}`;
    const body = lines.map(line => `  ${line}\n`).join('');
    for (const [name, known] of this.functions)
      if (known === body && name.startsWith(`bashly::${words[0]}`)) return name;
    let name = base;
    for (let count = 2; this.functions.has(name); count++) name = `${base}_${count}`;
    this.functions.set(name, body);
    return name;
  }

  /** The plain text of a key that help shows. */
  help(owner: Located, key: string, source = ''): string | undefined {
    const {text, expanded} = helpText(source);
    if (expanded) this.notes.add(owner.at(key), 'bashly expanded a $ in this text; now it is shown as typed');
    return text || undefined;
  }

  /** The command that runs a validator or a filter, which may have arguments. Tells of one that cannot refuse as it did. */
  check(owner: Located, key: string, call: string): string {
    const [name = ''] = call.split(' ');
    const note = (message: string) => this.notes.add(owner.at(key), message);
    const {functions} = this.sources;
    if (!functions.has(name)) note(`no file defines ${name}; the tool fails here until one in lib/ does`);
    else if (/-\w*e|errexit/.test(this.settings.strict)) {
      const code = withCallees(name, functions).replace(/^\s*#.*/gm, '');
      if (/\bexit [^0]|>&2|\/dev\/stderr|\bread (-\w+ )*-\w*p/.test(code)) return `bashly::check_status ${call}`;
      if (!/\b(echo|printf|cat)\b/.test(code) || /\breturn [^0]/.test(functions.get(name) ?? ''))
        note(`${name} refuses only when it prints a reason; its status alone no longer ends the tool`);
    }
    return `bashly::check ${call}`;
  }
}
