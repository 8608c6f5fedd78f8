// Reads the author's Bash files: which of them a tool loads, and what they define.
import {readdirSync, readFileSync, statSync} from 'node:fs';
import {join, posix} from 'node:path';
import {forEachChild, parse, type SyntaxNode} from 'unbash';
import {layout, libFolder} from '../spec/layout.ts';
import type {Spec} from '../spec/model.ts';

export interface AuthorFile {
  functions: Set<string>;
  /** Those that it defines at its top level, whatever else happens. */
  definitions: {name: string; line: number}[];
  /** The files of the project that it sources. */
  sourced: string[];
  /** It may define functions that cannot be seen: by eval, or in a file whose name is computed. */
  isOpaque: boolean;
  /** What an editor did to it that Bash cannot read. */
  damage?: {line: number; reason: string};
}

const isFile = (path: string): boolean => !!statSync(path, {throwIfNoEntry: false})?.isFile();

/** The `lib/*.sh` of an edition 2 project, in the order that they load. */
const libFiles = (dir: string, {edition}: Spec): string[] =>
  edition > 1 && statSync(join(dir, libFolder), {throwIfNoEntry: false})?.isDirectory()
    ? readdirSync(join(dir, libFolder))
        .filter(name => /^[^.].*\.sh$/s.test(name) && isFile(join(dir, libFolder, name)))
        .sort((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)))
        .map(name => `${libFolder}/${name}`)
    : [];

/** The files that the entry script loads before it parses, in order. */
export const sharedFiles = (dir: string, spec: Spec): string[] => [...libFiles(dir, spec), layout.common];

/** The path in the project that a word such as `"$cli_lib/box.sh"` or `"${cli_root:?}/x.sh"` names. */
export const projectPath = (word: string): string | undefined => {
  const [, base, rest = ''] = /^\$\{?cli_(root|lib)(?::?\?\}|\})?\/([^$`*?\\']+)$/.exec(word.replaceAll('"', '')) ?? [];
  return base && posix.join(base === 'lib' ? layout.vendor : '.', rest);
};

const lineAt = (code: string, offset: number): number => code.slice(0, offset).split('\n').length;

/** A CR inside one of the `quoted` spans is the author's own text. */
const findDamage = (code: string, quoted: {pos: number; end: number}[]): AuthorFile['damage'] => {
  if (code.includes('\0')) return {line: 1, reason: 'is UTF-16 or is not text; save it as UTF-8'};
  if (code.startsWith('\ufeff')) return {line: 1, reason: 'starts with a byte order mark; save it without one'};
  for (const {index} of code.matchAll(/\r/g)) {
    if (quoted.some(({pos, end}) => pos <= index && index < end)) continue;
    const ending = code[index + 1] === '\n' ? 'CRLF' : 'CR';
    return {
      line: lineAt(code, index),
      reason: `ends in ${ending}; save the file with LF line ends`,
    };
  }
  return undefined;
};

const readAuthorFile = (file: string): AuthorFile => {
  const code = readFileSync(file, 'utf8');
  const tree = parse(code);
  const definitions = tree.commands.flatMap(({command, pos}) =>
    command.type === 'Function' ? {name: command.name.text, line: lineAt(code, pos)} : [],
  );
  const found: AuthorFile = {functions: new Set(), definitions, sourced: [], isOpaque: false};
  const quoted: SyntaxNode[] = [];
  const visit = (node: SyntaxNode): void => {
    if (node.type === 'Script' && node.errors?.length) found.isOpaque = true;
    if (node.type === 'Function') found.functions.add(node.name.text);
    if (['HereDocBody', 'SingleQuoted', 'DoubleQuoted', 'AnsiCQuoted'].includes(node.type)) quoted.push(node);
    const verb = (node.type === 'Command' && node.name?.text) || '';
    if (node.type === 'Command' && ['source', '.', 'eval'].includes(verb)) {
      const path = projectPath(node.args.find(({text}) => text !== '--')?.text ?? '');
      if (path) found.sourced.push(path);
      else found.isOpaque = true;
    }
    forEachChild(node, visit);
  };
  visit(tree);
  return {...found, damage: findDamage(code, quoted)};
};

/** Gives a reader of the named files and of the author's files that they load, which reads each file once. */
export const sourceReader = (dir: string): ((paths: string[]) => Map<string, AuthorFile>) => {
  const known = new Map<string, AuthorFile>();
  return paths => {
    const files = new Map<string, AuthorFile>();
    const pending = new Set(paths);
    for (const path of pending) {
      if (path.startsWith(`${layout.vendor}/`) || path === layout.show || !isFile(join(dir, path))) continue;
      const file = known.get(path) ?? readAuthorFile(join(dir, path));
      known.set(path, file);
      files.set(path, file);
      for (const next of file.sourced) pending.add(next);
    }
    return files;
  };
};
