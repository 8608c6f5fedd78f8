// Writes the author's files into a built file, each in the plainest form that keeps what sourcing it does.
import {commentText, quote} from '../generate/quote.ts';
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

export interface Placement {
  /** The files that may stand at the top level of the built file. */
  inline: AuthoredFile[];
  /** The files that the tool sources last, once and outside any function. */
  handlers?: Set<AuthoredFile>;
  handlersAsText?: boolean;
  /** Gives the command that tells a trace where a file's lines begin. */
  mark?: (file: AuthoredFile) => string;
}

export class Embedder {
  readonly #linker: Linker;
  readonly #forms = new Map<AuthoredFile, Form>();
  readonly #numbers = new Map<AuthoredFile, number>();
  readonly #written = new Set<AuthoredFile>();
  readonly #marks = new Map<AuthoredFile, string>();

  constructor(linker: Linker, files: AuthoredFile[], {inline, handlers = new Set(), handlersAsText, mark}: Placement) {
    this.#linker = linker;
    const included = new Set(files.flatMap(({inclusions}) => inclusions.map(({target}) => target)));
    for (const file of files) {
      const {source} = file;
      const isScoped = withIncluded([file]).some(other => needsTopLevel(other.source) || readsArguments(other.source));
      const isLast = handlers.has(file) && !included.has(file);
      let form: Form = 'function';
      if (asksSource(source)) form = 'stream';
      else if (inline.includes(file) && !included.has(file) && !returns(source) && !(isLast && hasExtendedGlob(source)))
        form = 'inline';
      else if (isLast && handlersAsText && !returns(source)) form = 'text';
      else if (isScoped || hasExtendedGlob(source)) form = returns(source) ? 'stream' : 'text';
      this.#forms.set(file, form);
      // Nothing else loads it, so its text needs no other place than its loader word.
      if (form === 'text' && isLast) this.#written.add(file);
      // The lines of an evaluated text are counted on from those of the file that evaluates it.
      const hasOwnLines = form === 'text' ? isLast : form !== 'stream';
      if (mark && hasOwnLines && source.tree.commands.length && !file.name.startsWith('generated/'))
        this.#marks.set(file, mark(file));
      this.#numbers.set(file, this.#numbers.size);
    }
  }

  get unmarked(): AuthoredFile[] {
    return [...this.#forms.keys()].filter(file => !this.#marks.has(file));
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
    return lines(this.#marks.get(file), this.codeOf(file));
  }

  /** A command that does what sourcing the file does. */
  loadCommand(file: AuthoredFile): string {
    const text = `"\${_cli_texts[${this.#numbers.get(file)}]}"`;
    const form = this.#forms.get(file);
    if (form === 'stream') return `source /dev/fd/${descriptor} ${descriptor}<<<${text}`;
    return form === 'text' ? `eval ${text}` : this.#functionOf(file);
  }

  /** A word that, when evaluated, does what sourcing a handler's file does. */
  loaderWord(file: AuthoredFile): string {
    const form = this.#forms.get(file);
    if (form === 'inline') return "''";
    if (form !== 'text' || !this.#written.has(file)) return quote(this.loadCommand(file));
    return quoteLines(lines(this.#marks.has(file) ? '' : `# ${commentText(file.name)}`, this.markedCodeOf(file)));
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
    if (this.#forms.get(file) !== 'function') return `_cli_texts[${this.#numbers.get(file)}]=${quoteLines(code)}`;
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
