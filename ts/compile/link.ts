// Gives each stage of a compiled file the functions that it can reach and that no earlier stage has.
import {blocks} from '../build/file.ts';
import type {Linker} from '../build/linker.ts';
import type {Tool} from './tool.ts';

/** The files of the runtime whose functions print, read a file or ask. */
const effectful = /\/runtime\/(messages|faults|errors|outside|ask|config)\.sh$/;

/** Stands for the tables of all commands, which only the code that calls one needs. */
const anyTable = 'args::_options::*';

/** The names of functions in the compiler's own code, all of which have a `::`. */
export const callsIn = (code: string): Set<string> =>
  new Set([
    ...(code.replace(/^ *#.*|_args_options=\S+/gm, '').match(/(?<![\w:-])[\w-]+(::[\w.-]+)+/g) ?? []),
    ...(code.includes('"$_args_options" ') ? [anyTable] : []),
  ]);

export interface Wanted {
  names: Iterable<string>;
  modules?: string[];
  /** Functions to leave for a later stage. With `rare`, so are all that a well-formed command line can do without. */
  without?: string[];
  rare?: 'later';
}

export class Stages {
  readonly #tool: Tool;
  readonly #linker: Linker;
  readonly #taken = new Set<string>();
  readonly #pending = new Set<string>();
  /** The functions that were left for later as rare. */
  readonly putOff: string[] = [];

  constructor(tool: Tool, linker: Linker) {
    this.#tool = tool;
    this.#linker = linker;
  }

  /** Takes all that the names lead to. Gives the functions that it met and left for later. */
  take({names, modules = [], without = [], rare}: Wanted): string[] {
    const {functions} = this.#tool;
    const left = new Set<string>();
    const isDeferred = (name: string, path: string): boolean =>
      without.includes(name) || (!!rare && effectful.test(path));
    const queue = new Set([...names].flatMap(name => this.#expand(name)));
    for (const name of this.#linker.follow([], modules, isDeferred)) queue.add(name);
    for (const name of queue) {
      const own = functions.get(name);
      if (this.#taken.has(name)) continue;
      if (!own) {
        for (const other of this.#linker.follow([name], [], isDeferred)) queue.add(other);
        if (this.#linker.lacks(name)) left.add(name);
      } else if (without.includes(name) || (rare && own.place === 'rare')) left.add(name);
      else {
        this.#taken.add(name);
        this.#pending.add(name);
        for (const other of [...callsIn(own.text)].flatMap(each => this.#expand(each))) queue.add(other);
      }
    }
    if (rare) this.putOff.push(...left);
    return [...left];
  }

  /** The code that has been taken since the last call, in the order of its definitions. */
  write(): string {
    const texts = [...this.#tool.functions].flatMap(([name, {text}]) => (this.#pending.has(name) ? text : []));
    this.#pending.clear();
    return blocks(texts.join('\n\n'), this.#linker.write(true));
  }

  /** A name with a star also stands for the tool's own public functions that fit it. */
  #expand(name: string): string[] {
    if (!name.endsWith('*')) return [name];
    const fitting = [...this.#tool.functions.keys()].filter(own => own.startsWith(name.slice(0, -1)));
    return name === anyTable ? fitting : [name, ...fitting.filter(own => !own.includes('::_'))];
  }
}
