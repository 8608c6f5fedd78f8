// Gives a built file the library code that its own code can reach, and nothing else.
//
// Private functions and data stand at the top level of the built file. What else a library file does when it is sourced,
// which includes defining public functions, becomes its initializer. A call of that replaces each command that loads the file.
import {covers, indent, type Span} from '../shell/syntax.ts';
import {type Authored, modulesOf} from './authored.ts';
import {heading} from './file.ts';
import {folderVariables, type Library, loaderPath, type Piece, type Unit} from './library.ts';

/** The loader's own state, less what finds files. */
const loaderData = new Map([
  ['_module_loaded', "_module_loaded=(' ')"],
  ['_module_paused', "_module_paused=('')"],
  ['_module_status', '_module_status=(0)'],
]);

/** These find files, which a built tool has no need of. */
const loaderFunctions = ['_module::load', '_module::part'];

/** As _module::begin, for a part. */
const beginPart = (name: string): string => `\
[[ \${_module_loaded[0]} != *' ${name} '* ]] || return 0
_module_loaded[0]+='${name} '
[[ ! -o allexport ]] || { set +a && _module_paused[0]=${name}; }`;

const nameOf = ({path}: Unit): string => path.slice(path.indexOf('/') + 1, -'.sh'.length);

/** _module::begin leaves strict mode alone below a function whose name has `_module::load`, as it does for a lazy part. */
const initializerOf = (unit: Unit): string =>
  `_module::${unit.isModule ? 'source' : 'load'}::${nameOf(unit).replaceAll('/', '::')}`;

const isPublic = (name: string): boolean => !/(^|::)_/.test(name);

export class Linker {
  readonly #library: Library;
  /** The modules whose work the built file does itself. Its own parts are then there from the start. */
  readonly #builtIn: string[];
  readonly #unusedFeatures: string[];
  /** The files whose functions may be called. */
  readonly #open = new Set<Unit>();
  readonly #definitions = new Map<string, [Unit, Piece][]>();
  readonly #mentioned = new Set<string>();
  /** The files that some code loads by name. */
  readonly #loaded = new Set<Unit>();
  readonly #reached = new Map<Unit, Set<Piece>>();
  /** The files, pieces and variables that `write` has given. */
  readonly #written = new Set<Unit | Piece | string>();

  /** It knows the modules that the author's code sources. */
  constructor({library, files}: Authored, builtIn: string[] = [], unusedFeatures: string[] = []) {
    this.#builtIn = builtIn;
    this.#unusedFeatures = unusedFeatures;
    this.#library = library;
    for (const path of [loaderPath, ...modulesOf(files)]) if (!builtIn.includes(path)) this.open(path);
  }

  /** Makes the functions of a file available, and those of the files that it names. Open all before taking any. */
  open(path: string): Unit {
    const unit = this.#library.unit(path, this.#unusedFeatures);
    if (this.#open.has(unit)) return unit;
    this.#open.add(unit);
    for (const piece of unit.pieces) {
      if (!piece.name || loaderFunctions.includes(piece.name)) continue;
      this.#definitions.set(piece.name, [...(this.#definitions.get(piece.name) ?? []), [unit, piece]]);
    }
    for (const part of unit.lazyParts) this.open(part);
    for (const load of unit.loads) this.open(load.path);
    return unit;
  }

  /** Opens a file whose functions take the place of those that have their names. */
  override(path: string): void {
    const unit = this.open(path);
    for (const piece of unit.pieces) if (piece.name) this.#definitions.set(piece.name, [[unit, piece]]);
  }

  /** A command that does what sourcing the file does. */
  loadCommand(path: string): string {
    if (this.#builtIn.includes(path)) return ':';
    const unit = this.open(path);
    return this.#steps(unit).length ? initializerOf(unit) : ':';
  }

  /** Whether the code that was taken so far, or the code that it was taken for, may use a name. */
  mentions(name: string): boolean {
    return this.#mentioned.has(name);
  }

  /** The functions and variables that the open files define, and the commands that the code taken so far calls. */
  get names(): {defined: Set<string>; called: Set<string>} {
    const pieces = [...this.#reached.values()].flatMap(reached => [...reached]);
    const variables = [...this.#open].flatMap(unit => unit.pieces.flatMap(({data}) => [...(data?.keys() ?? [])]));
    return {
      defined: new Set([...this.#definitions.keys(), ...variables]),
      called: new Set(pieces.flatMap(({calls}) => calls())),
    };
  }

  /** Takes what the names lead to, and the files to be loaded. */
  follow(mentions: Iterable<string>, loads: string[] = []): void {
    for (const path of loads) if (!this.#builtIn.includes(path)) this.#load(this.open(path));
    for (const mention of mentions) {
      if (this.#mentioned.has(mention)) continue;
      this.#mentioned.add(mention);
      if (mention.includes('*')) this.follow(this.#named(mention));
      else for (const [unit, piece] of this.#definitions.get(mention) ?? []) this.#reach(unit, piece);
    }
  }

  /** Takes every public function of the modules. */
  followWhole(paths: string[]): void {
    const modules = paths
      .filter(path => !this.#builtIn.includes(path))
      .flatMap(path => this.#library.modulesBelow(path));
    const units = modules.map(path => this.open(path)).flatMap(unit => [unit, ...this.#partsOf(unit)]);
    this.follow(units.flatMap(({pieces}) => pieces.flatMap(({name}) => (name && isPublic(name) ? name : []))));
  }

  /** The code that has been taken since the last call, from the files that `isWanted`. */
  write(isWanted: (path: string) => boolean = () => true): string {
    const units = [...this.#open].filter(
      unit => isWanted(unit.path) && (this.#reached.has(unit) || unit.path === loaderPath),
    );
    const fresh = units.filter(unit => !this.#written.has(unit) && this.#steps(unit).length);
    // A part that would load at its first use starts with its module, and a file that nothing loads starts at once.
    const lazy = new Set([...this.#open].flatMap(unit => unit.lazyParts));
    const unstarted = new Set(fresh.filter(unit => lazy.has(unit.path) || !this.#loaded.has(unit)));
    const sections = units.map(unit => {
      const parts = unit.isModule && fresh.includes(unit) ? [...this.#partsOf(unit)] : [];
      const started = parts.filter(part => lazy.has(part.path) && fresh.includes(part));
      for (const part of started) unstarted.delete(part);
      return this.#render(unit, started.map(initializerOf));
    });
    return [...sections, [...unstarted].map(initializerOf).join('\n')].filter(Boolean).join('\n\n');
  }

  #partsOf(unit: Unit, parts = new Set<Unit>()): Set<Unit> {
    for (const path of [...unit.lazyParts, ...unit.loads.map(load => load.path)]) {
      const part = this.open(path);
      if (!part.isModule && !parts.has(part)) this.#partsOf(part, parts.add(part));
    }
    return parts;
  }

  /** The functions that a name with a star at one end may stand for. */
  #named(pattern: string): string[] {
    return [...this.#definitions.keys()].filter(name =>
      pattern[0] === '*' ? name.endsWith(pattern.slice(1)) : name.startsWith(pattern.slice(0, -1)),
    );
  }

  #load(unit: Unit): void {
    this.#loaded.add(unit);
    this.#reach(unit);
  }

  /** Takes a piece, and with the first of a file all that the file does besides defining functions and data. */
  #reach(unit: Unit, piece?: Piece): void {
    const pieces = this.#reached.get(unit);
    if (!pieces) {
      this.#reached.set(unit, new Set());
      const statements = unit.path === loaderPath ? [] : unit.pieces.filter(({name, data}) => !name && !data);
      for (const statement of statements) this.#reach(unit, statement);
      if (!unit.isModule && this.#steps(unit).length) this.follow(['_module::end', '_module_loaded']);
      if (piece) this.#reach(unit, piece);
    } else if (piece && !pieces.has(piece)) {
      pieces.add(piece);
      for (const load of this.#loadsIn(unit, piece)) this.#load(this.open(load.path));
      this.follow(piece.mentions());
    }
  }

  #loadsIn({loads}: Unit, {span}: Piece): Unit['loads'] {
    return loads.filter(({pos}) => covers(span, pos));
  }

  /** A function is defined by its initializer when the author can tell whether, and when, its file is sourced. */
  #isBound(name: string): boolean {
    if (name.startsWith('args::') && this.#builtIn.length) return false;
    const isHook = [...this.#open].some(unit => unit.hookPrefixes.some(prefix => name.startsWith(prefix)));
    return isHook || isPublic(name) || (this.#definitions.get(name)?.length ?? 0) > 1;
  }

  /** The pieces of a file's initializer. Loading a file that has none is no step. */
  #steps(unit: Unit, seen = [unit]): Piece[] {
    if (unit.path === loaderPath) return [];
    return unit.pieces.filter(piece => {
      if (piece.name) return this.#isBound(piece.name);
      const load = this.#loadsIn(unit, piece).find(({end}) => end === piece.span.end);
      const target = load && this.open(load.path);
      return target ? !seen.includes(target) && this.#steps(target, [...seen, target]).length > 0 : !piece.data;
    });
  }

  /** The first values of those variables of a file that some code uses. */
  #dataOf(unit: Unit): string[] {
    const lists = unit.path === loaderPath ? [loaderData] : unit.pieces.flatMap(({data}) => data ?? []);
    const isDue = (name: string): boolean => this.#mentioned.has(name) && !this.#written.has(name);
    const statements = lists.map(data => [...data].flatMap(([name, text]) => (isDue(name) ? text : [])).join(' '));
    for (const name of lists.flatMap(data => [...data.keys()].filter(isDue))) this.#written.add(name);
    return statements.filter(Boolean);
  }

  #render(unit: Unit, starters: string[]): string {
    const isFirst = !this.#written.has(unit);
    const steps = this.#steps(unit);
    const edits = [...unit.edits, ...unit.loads.map(load => ({...load, text: this.loadCommand(load.path)}))];
    const textOf = (piece: Piece): string => unit.source.slice([...edits, ...piece.remarks()], piece.span);
    const pieces = unit.pieces.filter(piece => this.#reached.get(unit)?.has(piece) && !this.#written.has(piece));
    for (const item of [unit, ...pieces]) this.#written.add(item);

    // A function that is reached only after its initializer was written can no longer go inside.
    const inside = isFirst ? pieces.filter(piece => steps.includes(piece)) : [];
    const data = [...this.#folders(unit, pieces), ...this.#dataOf(unit)].join('\n');
    const blocks = [data, ...pieces.filter(piece => piece.name && !inside.includes(piece)).map(textOf)].filter(Boolean);
    if (isFirst && steps.length) {
      const lines = inside.map(textOf);
      const body = unit.isModule
        ? lines.toSpliced(-1, 0, ...starters)
        : [beginPart(nameOf(unit)), ...lines, `_module::end ${nameOf(unit)}`];
      blocks.push(...unit.mapDeclarations, `${initializerOf(unit)}() {\n${indent(body.join('\n'))}\n}`);
    }
    return blocks.length
      ? [heading(`options-bash: ${unit.path.replace('internal.sh/', '')}`), ...blocks].join('\n\n')
      : '';
  }

  /** A built file has no library folder. Code that asks for one, other than to load a file, gets the current one. */
  #folders({source, loads}: Unit, pieces: Piece[]): string[] {
    const isUse = ({pos}: Span): boolean =>
      !loads.some(load => covers(load, pos)) && pieces.some(({span}) => covers(span, pos));
    if (!pieces.some(({span}) => folderVariables.some(name => source.code.slice(span.pos, span.end).includes(name))))
      return [];
    const names = source.nodes.flatMap(({node}) =>
      node.type === 'SimpleExpansion' && folderVariables.includes(node.text) && isUse(node) ? node.text.slice(1) : [],
    );
    return [...new Set(names)].map(name => `${name}=("$PWD")`);
  }
}
