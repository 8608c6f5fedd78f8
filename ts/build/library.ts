// The library's files, each taken apart by its _module:: declarations. internal.sh/module.sh says what those mean.
import {existsSync} from 'node:fs';
import {join} from 'node:path';
import type {Statement} from 'unbash';
import {mentionsOf, nodesOf, Source, type Span, wordsOf} from './syntax.ts';

/** A top-level statement of a library file. */
export interface Piece {
  /** With the comment above it. */
  span: Span;
  mentions: Set<string>;
  /** The function that it defines. */
  name?: string;
  /** It gives private variables their first values, and so may run at any time before they are used. */
  isData: boolean;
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
  const closings = nodesOf(statement).map(({node}) => (node.type === 'HereDoc' ? (node.closing?.end ?? 0) : 0));
  return {
    pos: statement.pos - comment.join('\n').length,
    end: closings.reduce((a, b) => Math.max(a, b), statement.end),
  };
};

const loadsOf = (source: Source): Load[] =>
  source.commands.flatMap(({node, words: [name, target = '']}): Load | [] => {
    const span = {pos: node.name?.pos ?? node.pos, end: node.args[0]?.end ?? node.end};
    if (name === '_module::load') return target.includes('$') ? [] : {...span, path: partPath(target)};
    const folder = folderVariables.find(variable => target.startsWith(`${variable}/`));
    return name === 'source' && folder ? {...span, path: target.slice(folder.length + 1)} : [];
  });

const readUnit = (folder: string, path: string): Unit => {
  const source = new Source(join(folder, path));
  const begin = source.commands.find(({isTop, words}) => isTop && words[0] === '_module::begin')?.node;
  const isModule = !path.includes('/');
  const unit: Unit = {path, isModule, source, pieces: [], loads: loadsOf(source), lazyParts: [], hookPrefixes: []};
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
    unit.pieces.push({span, name, isData, mentions: mentionsOf(nodesOf(statement))});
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

  unit(path: string): Unit {
    const unit = this.#units.get(path) ?? readUnit(this.folder, path);
    this.#units.set(path, unit);
    return unit;
  }
}
