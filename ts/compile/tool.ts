// What the parts of the compiler share: the tool being compiled, and the functions written for it so far.
import type {Library} from '../build/library.ts';
import type {Spec} from '../spec/model.ts';
import {allScopes, defaultOf, type Scope, topScope, type Value} from './scope.ts';
import type {Uses} from './uses.ts';

/**
 * Where a function goes. One that nothing calls is left out.
 * common: in the first stage that can reach it.
 * rare: the same, but never in the first reading of the command line, which must have no effects.
 */
export type Place = 'common' | 'rare';

export interface Definition {
  text: string;
  place: Place;
}

export class Tool {
  readonly spec: Spec;
  readonly uses: Uses;
  readonly library: Library;
  readonly top: Scope;
  readonly scopes: Scope[];
  readonly values: Value[];
  readonly functions = new Map<string, Definition>();
  /** The assignments that make the top the current command. */
  start = '';
  readonly #shared = new Map<string, string>();

  /** What any command of the tool has. The walk over argv has no code for the rest. */
  readonly has: Record<
    'defaults' | 'forward' | 'passthrough' | 'shadows' | 'config' | 'dotenv' | 'candidates',
    boolean
  >;

  constructor(spec: Spec, uses: Uses, library: Library) {
    this.library = library;
    this.spec = spec;
    this.uses = uses;
    this.top = topScope(spec);
    this.scopes = allScopes(this.top);
    this.values = this.scopes.flatMap(({declared, parent}) => declared.slice(parent?.declared.length));
    const some = (test: (value: Value) => unknown): boolean => this.values.some(test);
    this.has = {
      defaults: this.scopes.some(defaultOf),
      forward: some(({part}) => part.forward),
      passthrough: some(({part}) => part.passthrough),
      shadows: some(({shadows}) => shadows),
      config: some(({part}) => part.config),
      dotenv: !!spec.dotenv && some(({env}) => env),
      candidates: some(({part}) => part.complete || part.choicesFrom),
    };
  }

  /** The value of a flag that is on. */
  get on(): string {
    return this.spec.edition === 1 ? "''" : '1';
  }

  /** Takes the text of functions, each of which is known by the name that it defines. */
  define(place: Place, ...texts: string[]): void {
    for (const text of texts) this.functions.set(/^(\S+)\(\) \{/m.exec(text)?.[1] ?? '', {text, place});
  }

  /** The name of a function of a command. Commands that need the same body share the function of the first. */
  share(job: string, scope: Scope, body: string, write: (name: string) => string): string {
    const known = this.#shared.get(`${job}\n${body}`);
    if (known) return known;
    const stem = `args::_${job}::${scope.command.path.map(word => word.replace(/\W/g, '_')).join('::') || 'top'}`;
    let name = stem;
    for (let count = 2; this.functions.has(name); count++) name = `${stem}_${count}`;
    this.#shared.set(`${job}\n${body}`, name);
    this.functions.set(name, {text: write(name), place: 'common'});
    return name;
  }

  /** The command line that names a command. */
  title({path}: Scope): string {
    return `"${this.spec.name}${path && ` ${path}`}"`;
  }
}
