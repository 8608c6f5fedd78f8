// The library's files, each taken apart by its _module:: declarations. internal.sh/module.sh says what those mean.
import {existsSync} from 'node:fs';
import {join} from 'node:path';
import type {Statement} from 'unbash';
import {once} from '../generate/once.ts';
import {UserError} from '../spec/problem.ts';
import {covers, dataOf, type Edit, mentionsOf, nodesOf, Source, type Span, wordsOf} from './syntax.ts';

/** A top-level statement of a library file. */
export interface Piece {
  /** With the comment above it. */
  span: Span;
  mentions: () => Set<string>;
  /** The function that it defines. */
  name?: string;
  /** It gives private variables their first values, and so may run at any time before they are used. */
  isData: boolean;
  /** The edits that remove its comments, but for its signature and any directive. */
  remarks: () => Edit[];
}

/** A command that loads another file of the library. */
export interface Load extends Span {
  path: string;
}

/** A module, a private part, or the loader. */
export interface Unit {
  /** Relative to the library's folder. */
  path: string;
  isModule: boolean;
  source: Source;
  pieces: Piece[];
  loads: Load[];
  /** The parts that load at the first call of one of their functions. */
  lazyParts: string[];
  /** How the names of the functions that a script may define begin. */
  hookPrefixes: string[];
  /** What the file needs changed, apart from its loads, to run without the loader and inside a function. */
  edits: Edit[];
  /** Before Bash 4.2 a function cannot declare a global map, so these go ahead of it. */
  mapDeclarations: string[];
}

export const loaderPath = 'internal.sh/module.sh';

/** How the library's code names its own folder. */
export const folderVariables = ['$_module_dir', '$bootstrap_dir'];

export const partPath = (name: string): string => `internal.sh/${name}.sh`;

const statementWords = ({command}: Statement): string[] => (command.type === 'Command' ? wordsOf(command) : []);

const isConstant = (statement: Statement): boolean =>
  statement.command.type === 'Command' &&
  !statement.command.name &&
  nodesOf(statement).every(({node}) => !node.type.endsWith('Expansion'));

/** A statement, the comment lines just above it, and its here-documents. */
const spanOf = (code: string, statement: Statement, previousEnd: number): Span => {
  const linesAbove = code
    .slice(previousEnd, statement.pos)
    .split('\n')
    .slice(previousEnd ? 1 : 0);
  const comment = linesAbove.slice(linesAbove.slice(0, -1).findLastIndex(line => !line.startsWith('#')) + 1);
  const closings = (code.slice(statement.pos, statement.end).includes('<<') ? nodesOf(statement) : []).map(({node}) =>
    node.type === 'HereDoc' ? (node.closing?.end ?? 0) : 0,
  );
  return {
    pos: statement.pos - comment.join('\n').length,
    end: closings.reduce((a, b) => Math.max(a, b), statement.end),
  };
};

const loadsOf = (source: Source): Load[] =>
  source.commandsNear(/_module::load |source /).flatMap(({node, words: [name, target = '']}): Load | [] => {
    const span = {pos: node.name?.pos ?? node.pos, end: node.args[0]?.end ?? node.end};
    if (name === '_module::load') return target.includes('$') ? [] : {...span, path: partPath(target)};
    const folder = folderVariables.find(variable => target.startsWith(`${variable}/`));
    return name === 'source' && folder ? {...span, path: target.slice(folder.length + 1)} : [];
  });

const declarationsOf = (source: Source): Pick<Unit, 'edits' | 'mapDeclarations'> => {
  const [edits, mapDeclarations]: [Edit[], string[]] = [[], []];
  for (const {node, isTop, words} of source.commandsNear(/declare /)) {
    const [verb, ...names] = words;
    const {pos, end} = node;
    // A module may hold the flags in a variable, to choose between -A and -gA.
    if (!isTop || verb !== 'declare' || !/^(-A$|\$)/.test(names[0] ?? '')) continue;
    edits.push({pos, end, text: ':'});
    mapDeclarations.push(`((BASH_VERSINFO[0] < 4)) || declare -A ${names.slice(1).join(' ')}`);
  }
  return {edits, mapDeclarations};
};

const remarksOf = (code: string, statement: Statement, {pos, end}: Span, name?: string): Edit[] => {
  const comments = [...code.slice(pos, end).matchAll(/^ *# ?(.*)\n/gm)];
  const data = comments.some(({index}) => pos + index > statement.pos) ? dataOf(statement) : [];
  return comments.flatMap(({0: line, 1: text = '', index}) => {
    const isKept =
      text.startsWith('shellcheck') || text.startsWith(`${name} `) || data.some(span => covers(span, pos + index));
    return isKept ? [] : {pos: pos + index, end: pos + index + line.length, text: ''};
  });
};

const readUnit = (folder: string, path: string): Unit => {
  const source = new Source(join(folder, path));
  const begin = source
    .commandsNear(/_module::begin /)
    .find(({isTop, words}) => isTop && words[0] === '_module::begin')?.node;
  const isModule = !path.includes('/');
  const unit: Unit = {
    path,
    isModule,
    source,
    pieces: [],
    loads: loadsOf(source),
    lazyParts: [],
    hookPrefixes: [],
    ...declarationsOf(source),
  };
  let end = 0;
  for (const statement of source.tree.commands) {
    const span = spanOf(source.code, statement, end);
    const [verb, ...words] = statementWords(statement);
    end = span.end;
    const isPrologue = begin && statement.end <= begin.pos;
    if (verb === '_module::hooks') unit.hookPrefixes.push(...words);
    if (verb === '_module::part') unit.lazyParts.push(partPath(words[0] ?? ''));
    if (isPrologue || verb === '_module::part') continue;
    const name = statement.command.type === 'Function' ? statement.command.name.value : undefined;
    const isData = verb === '_module::state' || (!isModule && isConstant(statement));
    const remarks = () => remarksOf(source.code, statement, span, name);
    unit.pieces.push({span, name, isData, remarks, mentions: once(() => mentionsOf(nodesOf(statement)))});
  }
  return unit;
};

export class Library {
  readonly folder: string;
  readonly #units = new Map<string, Unit>();

  constructor(folder: string) {
    this.folder = folder;
  }

  /** The files that have been read. */
  get files(): string[] {
    return [...this.#units.values()].map(({source}) => source.file);
  }

  has(path: string): boolean {
    return existsSync(join(this.folder, path));
  }

  /** A module, and the modules that it sources. */
  modulesBelow(path: string): string[] {
    const paths = new Set([path]);
    for (const each of paths)
      for (const load of this.unit(each).loads) if (!load.path.includes('/')) paths.add(load.path);
    return [...paths];
  }

  /** Whether a file, or a module that it sources, declares that it needs more than Bash 3.2. */
  needsNewBash(path: string): boolean {
    return this.modulesBelow(path).some(each =>
      this.unit(each)
        .source.commandsNear(/_module::begin /)
        .some(({words}) => words[0] === '_module::begin' && words.length > 2),
    );
  }

  /** The text of each function of a file. */
  functionsOf(path: string): string[] {
    return this.#textsOf(path, true);
  }

  /** The text of each of its other statements. */
  statementsOf(path: string): string[] {
    return this.#textsOf(path, false);
  }

  #textsOf(path: string, areFunctions: boolean): string[] {
    const {pieces, source} = this.unit(path);
    return pieces.filter(({name}) => !!name === areFunctions).map(({remarks, span}) => source.slice(remarks(), span));
  }

  /** The text that a file assigns to a variable. */
  constantOf(path: string, name: string): string {
    for (const {node} of this.unit(path).source.commandsNear(new RegExp(`\\b${name}=`))) {
      const assignment = node.prefix.find(each => each.type === 'Assignment' && each.name === name);
      if (assignment?.type === 'Assignment' && assignment.value.type === 'Word') return assignment.value.value;
    }
    throw new UserError(`${join(this.folder, path)}: does not set ${name}`);
  }

  unit(path: string): Unit {
    const unit = this.#units.get(path) ?? readUnit(this.folder, path);
    this.#units.set(path, unit);
    return unit;
  }
}
