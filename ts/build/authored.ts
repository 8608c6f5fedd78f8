// The author's files, and how each becomes part of a built file. Their text is kept, apart from the source commands.
import {existsSync} from 'node:fs';
import {dirname, join, posix, resolve} from 'node:path';
import {projectPath} from '../generate/sources.ts';
import {covers, mentionsOf, readCode, Source, type Span} from '../shell/syntax.ts';
import {layout} from '../spec/layout.ts';
import {UserError} from '../spec/problem.ts';
import type {Library} from './library.ts';

/** A source command that the build replaces. It leads to a file of the author's, or to the path of a library file. */
export interface Inclusion extends Span {
  target: AuthoredFile | string;
}

export interface AuthoredFile {
  /** What the built file calls it. It holds no path of the machine that built it. */
  name: string;
  source: Source;
  inclusions: Inclusion[];
}

const shellReadsInput = /\b(ba)?sh\b[^\n|;]*<<|<<[^\n]*\| *(sudo +)?(ba)?sh\b/i;

const folderVariables = /\$\{?(cli_root|cli_lib|BASH_SOURCE)\b/;

const mainGuard = /\$\{?BASH_SOURCE(\[0\])?\}?"? [!=]?= "?\$\{?0\b|\$\{?0\}?"? [!=]?= "?\$\{?BASH_SOURCE(\[0\])?/g;

/** Where BASH_SOURCE leads to no file: it is only printed, or compared with $0 to learn whether the file is sourced. */
const harmlessUses = ({code, commands}: Source): Span[] => [
  ...[...code.matchAll(mainGuard)].map(({0: text, index}) => ({pos: index, end: index + text.length})),
  ...commands.flatMap(({node, words}) =>
    /^(echo|printf) (?!-v)/.test(words.join(' ')) ? node.args.filter(({text}) => !/\$\(|`|\/|cli_/.test(text)) : [],
  ),
];

/** These say what the system is, in variables alone. */
const systemFacts = /^["']?\/(etc|usr\/lib)\/[\w-]*release["']?$/;

/** A name that is put together: from a variable and `::`, or as a command from a variable and more. */
const computedName = /(\$\w+|\}|%s)["']?::["']?(\$|%s)|^["']?::[a-z]|\$\{\w+\/[^}]*\/::\}/;
const computedCommand = /^(?!"?\$(\w+|@|\{[^}]*\})"?$)(?!.*(\/|::\w))(?!["']?\w+::).*\$/s;

/** A built tool is never updated, so bootstrap.sh stands for what sourcing it gives. */
const modulePath = (name: string): string => (name === 'bootstrap.sh' ? 'bootstrap-load.sh' : name);

const isLibraryFile = (file: string): boolean =>
  /^(_module::begin|\[\[ -z \$\{_\w+_(dir|loaded)-\}) |bootstrap::_main/m.test(readCode(file));

export class Authored {
  readonly library: Library;
  readonly warnings: string[] = [];
  /** Some code sources a file that is not built in, and so could use anything. */
  isOpenEnded = false;
  /** The first place where some code calls a function whose name cannot be seen. */
  hiddenCall?: string;
  /** The project's folder. A hand-written script has none. */
  readonly #dir?: string;
  readonly #files = new Map<string, AuthoredFile>();

  constructor(library: Library, dir?: string) {
    this.library = library;
    this.#dir = dir;
  }

  get files(): AuthoredFile[] {
    return [...this.#files.values()];
  }

  /** Reads a file, and the files that it sources. */
  add(name: string, path = join(this.#dir ?? '', name), code?: string): AuthoredFile {
    const known = this.#files.get(name);
    if (known) return known;
    const file: AuthoredFile = {name, source: new Source(path, code), inclusions: []};
    this.#files.set(name, file);
    for (const {node, words} of file.source.commands) {
      const verb = /^((builtin|command) )?(source|\.) (-- )?/.exec(words.join(' '))?.[0];
      const [word, ...rest] = node.args.slice((verb ?? '').split(' ').length - 2);
      if (!node.name || !verb || !word) continue;
      const place = file.source.placeOf(node.name);
      const target = this.#resolve(word.text, path, place);
      if (!target) {
        if (systemFacts.test(word.text)) continue;
        this.isOpenEnded = true;
        this.hiddenCall ??= `${place}: what ${word.text} calls cannot be seen`;
        this.warnings.push(`${place}: ${word.text} is not built in, so the built file needs it when it runs`);
      } else if (rest.length + node.prefix.length) {
        throw new UserError(`${place}: cannot inline a file that is sourced with arguments or variables`);
      } else file.inclusions.push({pos: node.name.pos, end: word.end, target});
    }
    this.#findHiddenCall(file.source);
    if (this.#dir !== undefined) this.#warnOfFolder(file);
    return file;
  }

  #resolve(word: string, from: string, place: string): AuthoredFile | string | undefined {
    const path = projectPath(word);
    if (!path || this.#dir === undefined) return this.#moduleNamed(word, dirname(from));
    const module = path.startsWith(`${layout.vendor}/`) && posix.relative(layout.vendor, path);
    if (module ? !this.library.has(module) : !existsSync(join(this.#dir, path)))
      throw new UserError(`${place}: there is no ${path}`);
    return module || this.add(path);
  }

  /** The module whose name ends a source command's word, unless that leads from `folder` to a file of the author's. */
  #moduleNamed(word: string, folder: string): string | undefined {
    const steps = word.replace(/["']/g, '').split('/');
    const name = steps.at(-1) ?? '';
    if (!/^[\w-]+\.sh$/.test(name) || !this.library.has(name)) return undefined;
    const plainEnding = steps.slice(steps.findLastIndex(step => /[$`~)}]/.test(step)) + 1).join('/');
    const file = resolve(folder, plainEnding);
    return existsSync(file) && !isLibraryFile(file) ? undefined : modulePath(name);
  }

  #findHiddenCall(source: Source): void {
    for (const {node} of source.nodes) {
      const isEval =
        node.type === 'Command' && node.name?.text === 'eval' && /^"?\$[^(=]*$/.test(node.args[0]?.text ?? '');
      const isCommand = node.type === 'Command' && computedCommand.test(node.name?.text ?? '');
      if (isEval || isCommand || (node.type === 'Word' && computedName.test(node.text)))
        this.hiddenCall ??= `${source.placeOf(node)}: the name of a function is computed`;
    }
  }

  /** Quoted text counts, since another shell may be given it. */
  #warnOfFolder({source, inclusions}: AuthoredFile): void {
    const ignored = [...inclusions, ...harmlessUses(source)];
    const warnings = source.nodes.flatMap(({node}) => {
      const isText = ['SimpleExpansion', 'ParameterExpansion', 'SingleQuoted', 'HereDocBody'].includes(node.type);
      const isData = node.type === 'HereDocBody' && !shellReadsInput.test(source.code);
      const variable = isText && !isData && folderVariables.exec(source.code.slice(node.pos, node.end))?.[1];
      if (!variable || ignored.some(span => covers(span, node.pos))) return [];
      return `${source.placeOf(node)}: uses $${variable}, but the project's folder is not built in`;
    });
    this.warnings.push(...new Set(warnings));
  }
}

/** The files, and all that they source. */
export const withIncluded = (files: AuthoredFile[]): AuthoredFile[] => {
  const all = new Set(files);
  for (const {inclusions} of all) for (const {target} of inclusions) if (typeof target !== 'string') all.add(target);
  return [...all];
};

/** The library files that the files source. */
export const modulesOf = (files: AuthoredFile[]): string[] => [
  ...new Set(
    files.flatMap(({inclusions}) => inclusions.flatMap(({target}) => (typeof target === 'string' ? target : []))),
  ),
];

/** The names that the files may use, apart from those in the source commands that the build replaces, and in `trap - SIGNAL`. */
export const mentionsIn = (files: AuthoredFile[]): Set<string> => {
  const names = mentionsOf(
    files.flatMap(({source, inclusions}) => {
      const resets = source.commands.flatMap(({node, words}) => (/^trap -( \w+)+$/.test(words.join(' ')) ? node : []));
      const ignored = [...inclusions, ...resets];
      return source.nodes.filter(({node}) => !ignored.some(({pos, end}) => pos <= node.pos && node.end <= end));
    }),
  );
  // The author may keep the start of a name in a variable, or all of it but the `_to`.
  for (const name of names) if (/^(\w+::|args_program_)$/.test(name)) names.add(`${name}*`);
  if (names.has('_to')) for (const name of [...names]) if (name.includes('::')) names.add(`${name}_to`);
  return names;
};
