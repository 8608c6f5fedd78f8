// Places the author's files in a built file, each in the plainest form that keeps what sourcing it does.
//
// Definitions stand first in the file, where a reader looks for them. What else a file does when it is sourced may need
// the library or the parser, so it runs near the end, at the point where the project would source the file.
import type {Statement} from 'unbash';
import {quote} from '../shell/quote.ts';
import {commandsIn, endOf, indent, nodesOf, type Source, type Span} from '../shell/syntax.ts';
import {type AuthoredFile, withIncluded} from './authored.ts';
import {blocks, heading, lines} from './file.ts';
import type {Linker} from './linker.ts';

/**
 * split: its definitions come first, and its other statements later, all at the top level of the built file.
 * function: it is the body of a function, because it returns or another file sources it.
 * stream: it is a string that is sourced through a descriptor, because a function's body would act otherwise.
 */
type Form = 'split' | 'function' | 'stream';

/** Descriptors above 9 are rarely a script's own, and Bash uses 255. */
const descriptorOf = (number: number): number => 217 + (number % 36);

const topCommands = ({commands}: Source): string[][] => commands.filter(({isTop}) => isTop).map(({words}) => words);

/** In a function it would make locals, or change only the function's arguments and traps. */
const needsTopLevel = (source: Source): boolean =>
  topCommands(source).some(([verb = '', ...words]) => {
    const flags = words.filter(word => word.startsWith('-')).join('');
    if (verb === 'declare' || verb === 'typeset') return !/[gfFp]/.test(flags);
    if (verb === 'readonly' || verb === 'export') return /[aA]/.test(flags);
    if (verb === 'trap') return words.some(word => ['ERR', 'DEBUG', 'RETURN'].includes(word));
    return verb === 'set' ? words.includes('--') : ['shift', 'eval', 'local', 'alias'].includes(verb);
  });

export const exportsAll = ({commands}: Source): boolean =>
  commands.some(
    ({words}) => words.includes('allexport') || (words[0] === 'set' && words.some(word => /^-\w*a/.test(word))),
  );

/** It changes what the definition of a function does, or asks which functions there are. */
const affectsDefinitions = (source: Source): boolean =>
  exportsAll(source) ||
  topCommands(source).some(([verb, flag]) => verb === 'alias' || (verb === 'unset' && flag === '-f'));

/** It gives constant values to variables, and to none of those that the built file sets itself. */
const isConstant = (statement: Statement, taken: Set<string>): boolean =>
  statement.command.type === 'Command' &&
  ['readonly', 'declare', undefined].includes(statement.command.name?.text) &&
  nodesOf(statement).every(({node}) =>
    node.type === 'Assignment'
      ? !/^_?(args|cli)_/.test(node.name) && !taken.has(node.name)
      : !/Expansion$|^Redirect$/.test(node.type),
  ) &&
  nodesOf(statement).some(({node}) => node.type === 'Assignment');

/** Whole lines, with the comments above them. */
interface Chunk extends Span {
  statements: Statement[];
}

const chunksOf = ({code, tree}: Source): Chunk[] => {
  const chunks: Chunk[] = [];
  for (const statement of tree.commands) {
    const last = chunks.at(-1);
    const end = `${code}\n`.indexOf('\n', endOf(code, statement) - 1) + 1;
    if (last && statement.pos < last.end)
      Object.assign(last, {end: Math.max(end, last.end)}).statements.push(statement);
    else chunks.push({pos: last?.end ?? 0, end, statements: [statement]});
  }
  return chunks;
};

/** The words of a file that could name a command. */
const possibleCalls = ({commands}: Source): string[] =>
  commands.flatMap(({words}) =>
    words[0] === 'local'
      ? []
      : ['trap', 'eval'].includes(words[0] ?? '')
        ? words.flatMap(word => word.split(/[\s;|&()`]/))
        : words,
  );

/** The names of which a file asks whether they are defined. */
const queriedNames = ({commands}: Source): string[] =>
  commands.flatMap(({words}) => (/^(type |(declare|typeset) -[fF]|command -[vV])/.test(words.join(' ')) ? words : []));

const filesByName = (files: AuthoredFile[], namesOf: (source: Source) => string[]): Map<string, AuthoredFile[]> => {
  const found = new Map<string, AuthoredFile[]>();
  for (const file of files)
    for (const name of namesOf(file.source)) {
      if (!found.has(name)) found.set(name, []);
      found.get(name)?.push(file);
    }
  return found;
};

export interface Arrangement {
  startup: AuthoredFile[];
  handlers: AuthoredFile[];
  /** What the built file defines besides the author's code, and the commands that it calls. */
  others: {defined: Set<string>; called: Set<string>};
  /** Some code calls a function whose name cannot be seen. */
  hasHiddenCall?: boolean;
  /** Whether messages name the author's lines. */
  isMarked: boolean;
}

export class Arranger {
  readonly #linker: Linker;
  readonly #files: AuthoredFile[];
  readonly #isMarked: boolean;
  readonly #forms = new Map<AuthoredFile, Form>();
  /** The lines of each split file that stand first, and those that run later. */
  readonly #parts = new Map<AuthoredFile, {first: Span[]; later: Span[]}>();

  constructor(
    linker: Linker,
    files: AuthoredFile[],
    {startup, handlers, others, hasHiddenCall, isMarked}: Arrangement,
  ) {
    this.#linker = linker;
    this.#files = files;
    this.#isMarked = isMarked;
    const included = new Set(files.flatMap(({inclusions}) => inclusions.map(({target}) => target)));
    for (const file of files) {
      const {source} = file;
      const isWhole = included.has(file) || topCommands(source).some(([verb]) => verb === 'return');
      const isScoped = isWhole && withIncluded([file]).some(other => needsTopLevel(other.source));
      this.#forms.set(
        file,
        isScoped || source.code.includes('BASH_SOURCE') ? 'stream' : isWhole ? 'function' : 'split',
      );
    }

    const definers = filesByName(files, ({functionNames}) => functionNames);
    const callers = filesByName(files, possibleCalls);
    const mayMove = !withIncluded(startup).some(({source}) => affectsDefinitions(source));
    const queried = new Set(files.flatMap(({source}) => queriedNames(source)));
    /** The words of the statements that have run at start-up, before the definition in question. */
    const usedEarlier = new Set<string>();
    let hasRun = false;
    for (const file of [...startup, ...handlers]) {
      const isHandler = handlers.includes(file);
      // A handler's function must not exist for another command, where its name may mean a program.
      const isPrivate = (name: string): boolean =>
        !others.called.has(name) &&
        !/^args::|^command_not_found_handle$/.test(name) &&
        (!hasHiddenCall || name.includes('::')) &&
        (callers.get(name) ?? []).every(caller => caller === file);
      const standsFirst = (statement: Statement): boolean => {
        if (statement.command.type !== 'Function')
          return !hasRun && !isHandler && isConstant(statement, others.defined);
        const name = statement.command.name.value;
        if (!mayMove || affectsDefinitions(file.source) || definers.get(name)?.length !== 1) return false;
        if (usedEarlier.has(name) || (hasRun && queried.has(name))) return false;
        return !others.defined.has(name) && (!isHandler || isPrivate(name));
      };
      const parts = {first: [] as Span[], later: [] as Span[]};
      for (const chunk of this.#forms.get(file) === 'split' ? chunksOf(file.source) : []) {
        const spans = chunk.statements.every(standsFirst) ? parts.first : parts.later;
        const last = spans.at(-1);
        if (last?.end === chunk.pos) last.end = chunk.end;
        else spans.push({pos: chunk.pos, end: chunk.end});
        if (spans === parts.first || isHandler) continue;
        hasRun = true;
        for (const {isTop, words} of commandsIn(chunk.statements.flatMap(nodesOf)))
          if (isTop) usedEarlier.add(words[0] ?? '');
      }
      hasRun ||= this.#forms.get(file) !== 'split';
      this.#parts.set(file, parts);
    }
  }

  /** The author's section of the built file. */
  get definitions(): string {
    const sections = this.#files.map(file => {
      const code =
        this.#forms.get(file) === 'split' ? this.#textOf(file, this.#parts.get(file)?.first) : this.#wrap(file);
      return code && lines(heading(file.name), code);
    });
    // A pattern such as @(a|b) can be read only with this on, and the author's own shopt has not run yet.
    const hasExtendedGlob = this.#files.some(({source}) => source.nodes.some(({node}) => node.type === 'ExtendedGlob'));
    return blocks(hasExtendedGlob && 'shopt -s extglob', ...sections, this.#endMark);
  }

  /** Statements that do the rest of what sourcing the file does. A status that its last command leaves is no failure. */
  statementsOf(file: AuthoredFile): string {
    if (this.#forms.get(file) !== 'split') return this.#loadCommand(file);
    const code = this.#textOf(file, this.#parts.get(file)?.later);
    return code && lines(!this.#isMarked && `# ${file.name}`, code, this.#endMark);
  }

  get #endMark(): string | false {
    return this.#isMarked && "_cli_lines[LINENO]=''";
  }

  #mark({name}: AuthoredFile, line: number): string | false {
    return this.#isMarked && !name.startsWith('generated/')
      ? `_cli_lines[LINENO]=${quote(`${name}:${line}`)}`
      : this.#endMark;
  }

  /** Some lines of a file, with its source commands replaced. */
  codeOf({source, inclusions}: AuthoredFile, span?: Span): string {
    const edits = inclusions.map(({pos, end, target}) => {
      const command = typeof target === 'string' ? this.#linker.loadCommand(target) : this.#loadCommand(target);
      return {pos, end, text: command + ' \\\n'.repeat(source.code.slice(pos, end).split('\n').length - 1)};
    });
    return source.slice(edits, span).replace(/(?<!\\)\n+$/, '');
  }

  #textOf(file: AuthoredFile, spans: Span[] = []): string {
    const {source} = file;
    const texts = spans.map(({pos: start, end}) => {
      const pos = start + (/^\s*\n/.exec(source.code.slice(start, end))?.[0].length ?? 0);
      return lines(this.#mark(file, source.lineAt(pos)), this.codeOf(file, {pos, end}));
    });
    return blocks(...texts);
  }

  #loadCommand(file: AuthoredFile): string {
    const number = this.#files.indexOf(file);
    const descriptor = descriptorOf(number);
    if (this.#forms.get(file) === 'stream')
      return `source /dev/fd/${descriptor} ${descriptor}<<<"\${_cli_texts[${number}]}"`;
    return `${this.#functionOf(file)} "$@"`;
  }

  #wrap(file: AuthoredFile): string {
    const isIncluded = this.#files.some(({inclusions}) => inclusions.some(({target}) => target === file));
    const code = lines(this.codeOf(file), (!isIncluded || !file.source.tree.commands.length) && ':');
    if (this.#forms.get(file) === 'function')
      return lines(this.#mark(file, 0), `${this.#functionOf(file)}() {\n${indent(code)}\n}`);
    const number = this.#files.indexOf(file);
    return lines(
      this.#isMarked && `_cli_streams[${descriptorOf(number)}]=${quote(file.name)}`,
      `_cli_texts[${number}]='${code.replaceAll("'", `'\\''`)}'`,
    );
  }

  #functionOf(file: AuthoredFile): string {
    const plain = file.name.replace(/\.sh$/, '');
    return /^[\w/-]+$/.test(plain) && plain !== file.name
      ? `_source::${plain.replaceAll('/', '::')}`
      : `_source::${this.#files.indexOf(file)}.`;
  }
}
