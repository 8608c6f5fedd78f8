// Gives a built file the library code that its own code can reach, and nothing else.
//
// Functions and private data stand at the top level of the built file. What else a library file does when it is sourced
// becomes a function, its initializer, and a call of that takes the place of each command that loads the file.
import {type Authored, modulesOf} from './authored.ts';
import {heading} from './file.ts';
import {folderVariables, type Library, loaderPath, type Piece, type Unit} from './library.ts';
import {covers, type Edit, indent, type Span} from './syntax.ts';

/** The loader's own state, less what finds files. */
const loaderState = `_module_loaded=(' ') _module_paused=('') _module_status=(0)`;

/** As _module::begin, for a part. */
const beginPart = (name: string): string => `\
[[ \${_module_loaded[0]} != *' ${name} '* ]] || return 0
_module_loaded[0]+='${name} '
[[ ! -o allexport ]] || { set +a && _module_paused[0]=${name}; }`;

const nameOf = ({path}: Unit): string => path.slice(path.indexOf('/') + 1, -'.sh'.length);

/** _module::begin leaves strict mode alone below a function whose name has `_module::load`, as it does for a lazy part. */
const initializerOf = (unit: Unit): string =>
  `_module::${unit.isModule ? 'source' : 'load'}::${nameOf(unit).replaceAll('/', '::')}`;

/** Says of a function that it is to be left for later. */
export type Deferral = (name: string, path: string) => boolean;

export class Linker {
  readonly #library: Library;
  /** The functions that the built file defines itself, in place of the library's. */
  readonly #replaced: Set<string>;
  /** The functions that the author defines. Whether theirs or the library's holds depends on which comes later. */
  readonly #rivals: Set<string>;
  /** The modules whose work the built file does itself. */
  readonly #builtIn: string[];
  /** The files whose functions may be called. */
  readonly #open = new Set<Unit>();
  readonly #definitions = new Map<string, [Unit, Piece][]>();
  readonly #mentioned = new Set<string>();
  /** The files that some code loads by name. */
  readonly #loaded = new Set<Unit>();
  readonly #reached = new Map<Unit, Set<Piece>>();
  readonly #written = new Set<Unit | Piece>();
  #isDeferred: Deferral = () => false;
  #unresolved = new Set<string>();

  constructor(library: Library, {replaced, rivals, builtIn}: Record<'replaced' | 'rivals' | 'builtIn', string[]>) {
    this.#builtIn = builtIn;
    this.#library = library;
    this.#replaced = new Set([...replaced, '_module::load', '_module::part']);
    this.#rivals = new Set(rivals);
    this.open(loaderPath);
  }

  /** Makes the functions of a file available, and those of the files that it names. Open all before taking any. */
  open(path: string): Unit {
    const unit = this.#library.unit(path);
    if (this.#open.has(unit)) return unit;
    this.#open.add(unit);
    for (const piece of unit.pieces) {
      if (piece.name) this.#definitions.set(piece.name, [...(this.#definitions.get(piece.name) ?? []), [unit, piece]]);
    }
    for (const part of unit.lazyParts) this.open(part);
    for (const load of unit.loads) this.open(load.path);
    return unit;
  }

  /** A command that does what sourcing the file does. */
  loadCommand(path: string): string {
    if (this.#builtIn.includes(path)) return ':';
    const unit = this.open(path);
    return this.#steps(unit).length ? initializerOf(unit) : ':';
  }

  /** How the names of the library's functions begin, less the `::`. */
  get namespaces(): string[] {
    const names = [...this.#definitions.keys()].filter(name => name.includes('::'));
    return [...new Set(['args', 'cli', ...names.map(name => name.replace(/::.*/, ''))])];
  }

  /** The names that the code taken so far may use. */
  get mentions(): Set<string> {
    return new Set([...this.#reached.values()].flatMap(pieces => [...pieces].flatMap(({mentions}) => [...mentions()])));
  }

  /** Takes what the names lead to, and the files to be loaded. Gives the names that it met and found no code for. */
  follow(mentions: Iterable<string>, loads: string[] = [], isDeferred: Deferral = () => false): Set<string> {
    this.#isDeferred = isDeferred;
    this.#unresolved = new Set();
    for (const path of loads) if (!this.#builtIn.includes(path)) this.#load(this.open(path));
    this.#follow(mentions);
    return this.#unresolved;
  }

  /** Whether a function has been taken. */
  has(name: string): boolean {
    return this.#mentioned.has(name);
  }

  /** Whether the name is that of a function which an open file has, and which has not been taken. */
  lacks(name: string): boolean {
    return this.#definitions.has(name) && !this.#mentioned.has(name) && !this.#replaced.has(name);
  }

  /** The code that has been taken since the last call. A terse function keeps only the comment with its signature. */
  write(isTerse = false): string {
    const isNew = ([unit, pieces]: [Unit, Set<Piece>]) => [unit, ...pieces].some(item => !this.#written.has(item));
    const units = [...this.#open].filter(unit => {
      const pieces = this.#reached.get(unit);
      return pieces && isNew([unit, pieces]);
    });
    const fresh = units.filter(unit => !this.#written.has(unit) && this.#steps(unit).length);
    // A part that would load at its first use starts with its module, and a file that nothing loads starts at once.
    const lazy = new Set([...this.#open].flatMap(unit => unit.lazyParts));
    const unstarted = new Set(fresh.filter(unit => lazy.has(unit.path) || !this.#loaded.has(unit)));
    const sections = units.map(unit => {
      const parts = unit.isModule && fresh.includes(unit) ? [...this.#partsOf(unit)] : [];
      const started = parts.filter(part => lazy.has(part.path) && fresh.includes(part));
      for (const part of started) unstarted.delete(part);
      return this.#render(unit, started.map(initializerOf), isTerse);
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

  #follow(mentions: Iterable<string>): void {
    for (const mention of mentions) {
      if (this.#mentioned.has(mention)) continue;
      const definitions = this.#replaced.has(mention) ? [] : (this.#definitions.get(mention) ?? []);
      if (mention.includes('*')) this.#follow(this.#named(mention));
      else if (!definitions.length || definitions.some(([{path}]) => this.#isDeferred(mention, path)))
        this.#unresolved.add(mention);
      else {
        this.#mentioned.add(mention);
        for (const [unit, piece] of definitions) this.#reach(unit, piece);
      }
    }
  }

  /** The functions that a name with a star may stand for. A star alone is every public one. */
  #named(pattern: string): string[] {
    const names = [...this.#definitions.keys()];
    if (pattern === '*') return names.filter(name => !/(^|::)_/.test(name));
    return names.filter(name =>
      pattern[0] === '*' ? name.endsWith(pattern.slice(1)) : name.startsWith(pattern.slice(0, -1)),
    );
  }

  #load(unit: Unit): void {
    this.#loaded.add(unit);
    this.#reach(unit);
  }

  /** Takes a piece, and with the first of a file all that the file does besides defining functions. */
  #reach(unit: Unit, piece?: Piece): void {
    const pieces = this.#reached.get(unit);
    if (!pieces) {
      this.#reached.set(unit, new Set());
      if (unit.path !== loaderPath) for (const other of unit.pieces) if (!other.name) this.#reach(unit, other);
      if (!unit.isModule && this.#steps(unit).length) this.#follow(['_module::end']);
      if (piece) this.#reach(unit, piece);
    } else if (piece && !pieces.has(piece)) {
      pieces.add(piece);
      for (const load of this.#loadsIn(unit, piece)) this.#load(this.open(load.path));
      this.#follow(piece.mentions());
    }
  }

  #loadsIn({loads}: Unit, {span}: Piece): Unit['loads'] {
    return loads.filter(({pos}) => covers(span, pos));
  }

  /** A function stays in its initializer when it matters whether, and when, its file is sourced. */
  #isBound(name: string): boolean {
    const isHook = [...this.#open].some(unit => unit.hookPrefixes.some(prefix => name.startsWith(prefix)));
    return isHook || this.#rivals.has(name) || (this.#definitions.get(name)?.length ?? 0) > 1;
  }

  /** The pieces of a file's initializer. Loading a file that has none is no step. */
  #steps(unit: Unit, seen = [unit]): Piece[] {
    if (unit.path === loaderPath) return [];
    return unit.pieces.filter(piece => {
      if (piece.name) return this.#isBound(piece.name) && !this.#replaced.has(piece.name);
      const load = this.#loadsIn(unit, piece).find(({end}) => end === piece.span.end);
      const target = load && this.open(load.path);
      return target ? !seen.includes(target) && this.#steps(target, [...seen, target]).length > 0 : !piece.isData;
    });
  }

  #render(unit: Unit, starters: string[], isTerse: boolean): string {
    const isFirst = !this.#written.has(unit);
    const steps = this.#steps(unit);
    const edits = this.#edits(unit);
    const textOf = (piece: Piece): string =>
      unit.source.slice(isTerse ? [...edits, ...piece.remarks()] : edits, piece.span);
    const pieces = unit.pieces.filter(piece => this.#reached.get(unit)?.has(piece) && !this.#written.has(piece));
    for (const item of [unit, ...pieces]) this.#written.add(item);

    // A function that is reached only after its initializer was written can no longer go inside.
    const inside = isFirst ? pieces.filter(piece => steps.includes(piece)) : [];
    const blocks = pieces.filter(piece => (piece.name || piece.isData) && !inside.includes(piece)).map(textOf);
    if (isFirst && unit.path === loaderPath) blocks.unshift(loaderState);
    blocks.unshift(...this.#folders(unit, pieces));
    if (isFirst && steps.length) {
      const lines = inside.map(textOf);
      const body = unit.isModule
        ? lines.toSpliced(-1, 0, ...starters)
        : [beginPart(nameOf(unit)), ...lines, `_module::end ${nameOf(unit)}`];
      blocks.push(...unit.mapDeclarations, `${initializerOf(unit)}() {\n${indent(body.join('\n'))}\n}`);
    }
    return blocks.length ? [heading(`options-bash: ${unit.path}`), ...blocks].join('\n\n') : '';
  }

  #edits(unit: Unit): Edit[] {
    const loads = unit.loads.map(load => ({...load, text: this.loadCommand(load.path)}));
    return [...unit.edits, ...loads];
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

/** A linker that knows the modules that the author's code sources. */
export const linkerFor = ({library, files}: Authored, replaced: string[] = [], builtIn: string[] = []): Linker => {
  const linker = new Linker(library, {replaced, builtIn, rivals: files.flatMap(({source}) => source.functionNames)});
  for (const path of modulesOf(files)) if (!builtIn.includes(path)) linker.open(path);
  return linker;
};
