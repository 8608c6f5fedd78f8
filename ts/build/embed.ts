// Writes the author's files into a built file, each in the plainest form that keeps what sourcing it does.
import {type AuthoredFile, withIncluded} from './authored.ts';
import {blocks, heading, lines} from './file.ts';
import type {Linker} from './linker.ts';
import {indent, type Source} from './syntax.ts';

/**
 * inline: at the top level of the built file, where it runs once.
 * function: as the body of a function.
 * text: as a string to evaluate, which Bash parses only then, and in the scope of the caller.
 * stream: as a string that is sourced through a descriptor, so that it also knows itself to be sourced.
 */
type Form = 'inline' | 'function' | 'text' | 'stream';

/** Descriptors above 9 are rarely a script's own. */
const descriptor = 217;

const returns = ({commands}: Source): boolean => commands.some(({isTop, words}) => isTop && words[0] === 'return');

const asksSource = ({code}: Source): boolean => code.includes('BASH_SOURCE');

/** In a function it would make locals, or change only the function's arguments and traps. */
const needsTopLevel = ({commands}: Source): boolean =>
  commands.some(({isTop, words: [verb = '', ...words]}) => {
    const flags = words.filter(word => word.startsWith('-')).join('');
    if (!isTop) return false;
    if (verb === 'declare' || verb === 'typeset') return !/[gfFp]/.test(flags);
    if (verb === 'readonly' || verb === 'export') return /[aA]/.test(flags);
    if (verb === 'trap') return words.some(word => ['ERR', 'DEBUG', 'RETURN'].includes(word));
    return verb === 'set' ? words.includes('--') : ['shift', 'eval', 'local', 'alias'].includes(verb);
  });

/** It can be parsed only once `shopt -s extglob` has run. */
const hasExtendedGlob = ({nodes}: Source): boolean => nodes.some(({node}) => node.type === 'ExtendedGlob');

const readsArguments = ({nodes}: Source): boolean =>
  nodes.some(({node, isTop}) => {
    if (node.type === 'For') return isTop && !node.wordlist;
    return (
      isTop && /^(Simple|Parameter)Expansion$/.test(node.type) && 'text' in node && /^\$\{?#?[@*#1-9]/.test(node.text)
    );
  });

/** Quotes text of many lines so that it still reads as it did. */
export const quoteLines = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

export class Embedder {
  readonly #linker: Linker;
  readonly #forms = new Map<AuthoredFile, Form>();
  readonly #numbers = new Map<AuthoredFile, number>();
  readonly #written = new Set<AuthoredFile>();
  /** Gives the command that tells a trace where a file's lines begin. */
  readonly #mark: (file: AuthoredFile) => string | undefined;

  /** `startup` are the files that the tool itself sources, once and outside any function. */
  constructor(
    linker: Linker,
    files: AuthoredFile[],
    startup: AuthoredFile[],
    mark: (file: AuthoredFile) => string | undefined = () => undefined,
  ) {
    this.#linker = linker;
    this.#mark = mark;
    const included = new Set(files.flatMap(({inclusions}) => inclusions.map(({target}) => target)));
    for (const file of files) {
      const {source} = file;
      const isScoped = withIncluded([file]).some(other => needsTopLevel(other.source) || readsArguments(other.source));
      let form: Form = 'function';
      if (asksSource(source)) form = 'stream';
      else if (startup.includes(file) && !included.has(file) && !returns(source)) form = 'inline';
      else if (isScoped || hasExtendedGlob(source)) form = returns(source) ? 'stream' : 'text';
      this.#forms.set(file, form);
      this.#numbers.set(file, this.#numbers.size);
    }
  }

  formOf(file: AuthoredFile): Form | undefined {
    return this.#forms.get(file);
  }

  /** A file's text with its source commands replaced. Each line keeps its number. */
  codeOf({source, inclusions}: AuthoredFile): string {
    const edits = inclusions.map(({pos, end, target}) => {
      const command = typeof target === 'string' ? this.#linker.loadCommand(target) : this.loadCommand(target);
      return {pos, end, text: command + ' \\\n'.repeat(source.code.slice(pos, end).split('\n').length - 1)};
    });
    return source.slice(edits).replace(/\n+$/, '');
  }

  /** The same, under its mark. */
  markedCodeOf(file: AuthoredFile): string {
    return lines(this.#mark(file), this.codeOf(file));
  }

  /** A command that does what sourcing the file does. */
  loadCommand(file: AuthoredFile): string {
    const text = `"\${cli_texts[${this.#numbers.get(file)}]}"`;
    const form = this.#forms.get(file);
    if (form === 'stream') return `source /dev/fd/${descriptor} ${descriptor}<<<${text}`;
    return form === 'text' ? `eval ${text}` : this.#functionOf(file);
  }

  /** What the load commands of the files need, less what earlier calls gave. */
  take(files: AuthoredFile[]): string {
    const fresh = files.filter(file => this.#forms.get(file) !== 'inline' && !this.#written.has(file));
    for (const file of fresh) this.#written.add(file);
    return blocks(...fresh.map(file => lines(heading(file.name), this.#store(file))));
  }

  /** Sources a startup file. */
  run(file: AuthoredFile): string {
    return this.#forms.get(file) === 'inline'
      ? lines(heading(file.name), this.markedCodeOf(file))
      : this.loadCommand(file);
  }

  #store(file: AuthoredFile): string {
    const code = this.markedCodeOf(file);
    if (this.#forms.get(file) !== 'function') return `cli_texts[${this.#numbers.get(file)}]=${quoteLines(code)}`;
    const body = file.source.tree.commands.length ? code : lines(code, ':');
    return `${this.#functionOf(file)}() {\n${indent(body)}\n}`;
  }

  #functionOf(file: AuthoredFile): string {
    const plain = file.name.replace(/\.sh$/, '');
    return /^[\w/-]+$/.test(plain) && plain !== file.name
      ? `_source::${plain.replaceAll('/', '::')}`
      : `_source::${this.#numbers.get(file)}.`;
  }
}
