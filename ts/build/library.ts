// The library's files, each taken apart by its _module:: declarations. internal.sh/module.sh says what those mean.
import {existsSync} from 'node:fs';
import {join} from 'node:path';
import type {Statement} from 'unbash';
import {once} from '../generate/once.ts';
import {packageRoot} from '../generate/package.ts';
import {
  commandsIn,
  covers,
  dataOf,
  type Edit,
  endOf,
  mentionsOf,
  nodesOf,
  readCode,
  Source,
  type Span,
  wordsOf,
} from '../shell/syntax.ts';
import {UserError} from '../spec/problem.ts';

/** A top-level statement of a library file. */
export interface Piece {
  /** With the comment above it. */
  span: Span;
  mentions: () => Set<string>;
  /** The function that it defines. */
  name?: string;
  /** The commands that it calls by name. */
  calls: () => string[];
  /** By variable, the assignment of its first value. Such a statement may run at any time before those are used. */
  data?: Map<string, string>;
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

/** The assignments of a statement that does nothing but give variables constant values. */
const constantsOf = (statement: Statement): Map<string, string> | undefined => {
  const {command} = statement;
  if (command.type !== 'Command' || command.name) return undefined;
  if (nodesOf(statement).some(({node}) => node.type.endsWith('Expansion'))) return undefined;
  return new Map(command.prefix.flatMap(node => (node.type === 'Assignment' ? [[node.name, node.text]] : [])));
};

/** A statement, the comment lines just above it, and its here-documents. */
const spanOf = (code: string, statement: Statement, previousEnd: number): Span => {
  const linesAbove = code
    .slice(previousEnd, statement.pos)
    .split('\n')
    .slice(previousEnd ? 1 : 0);
  const comment = linesAbove.slice(linesAbove.slice(0, -1).findLastIndex(line => !line.startsWith('#')) + 1);
  return {pos: statement.pos - comment.join('\n').length, end: endOf(code, statement)};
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

const readUnit = (source: Source, path: string): Unit => {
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
    const state = verb === '_module::state' ? new Map(words.map(word => [word, `${word}=('')`])) : undefined;
    const data = state ?? (isModule ? undefined : constantsOf(statement));
    const calls = once(() => commandsIn(nodesOf(statement)).flatMap(({words}) => words[0] ?? []));
    const remarks = once(() => remarksOf(source.code, statement, span, name));
    unit.pieces.push({span, name, data, calls, remarks, mentions: once(() => mentionsOf(nodesOf(statement)))});
  }
  return unit;
};

/** Leaves out each line that ends in `# only with FEATURE`, for the features that a tool lacks. */
const withoutFeatures = (code: string, unused: string[]): string =>
  code.replace(/^(.*?) +# only with (\w+)\n/gm, (_, line, feature) => (unused.includes(feature) ? '' : `${line}\n`));

/** By file and text. Parsing takes most of a build's time, and `--watch` builds again and again. */
const parsed = new Map<string, Unit>();

export class Library {
  readonly folder: string;
  readonly #units = new Map<string, Unit>();

  constructor(folder: string) {
    this.folder = folder;
  }

  /** The files that have been read. */
  get files(): string[] {
    return [...new Set([...this.#units.values()].map(({source}) => source.file))];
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

  /** The text that a file assigns to a variable. */
  constantOf(path: string, name: string): string {
    for (const {node} of this.unit(path).source.commandsNear(new RegExp(`\\b${name}=`))) {
      const assignment = node.prefix.find(each => each.type === 'Assignment' && each.name === name);
      if (assignment?.type === 'Assignment' && assignment.value.type === 'Word') return assignment.value.value;
    }
    throw new UserError(`${join(this.folder, path)}: does not set ${name}`);
  }

  /** The templates of the completion scripts. */
  readonly templates = (path: string, name: string): string => this.constantOf(path, `args_completion_${name}`);

  unit(path: string, unusedFeatures: string[] = []): Unit {
    const key = [path, ...unusedFeatures].join(' ');
    const known = this.#units.get(key);
    if (known) return known;
    // No project has a copy of what only a built tool links.
    const file = join(path.startsWith('internal.sh/built/') ? packageRoot : this.folder, path);
    const code = withoutFeatures(readCode(file), unusedFeatures);
    const unit = parsed.get(file + code) ?? readUnit(new Source(file, code), path);
    this.#units.set(key, unit);
    parsed.set(file + code, unit);
    return unit;
  }
}
