// The library's files, made ready to live inside another file. wiki/architecture.md has the rules that this relies on.
import {existsSync} from 'node:fs';
import {join, resolve} from 'node:path';
import type {Input} from './parts.ts';
import {readCode} from './syntax.ts';

/** From the version check to the last line of the include guard. It captures the guard's variable. */
const prologue =
  /^if ! \{ \[ "\$\{BASH_VERSINFO.*\n(?:.*\n){3}\[\[ -z \$\{(\w+)-\} \]\] \|\| return 0\n(?:.*\b\1=.*\n)+/m;
const earlyReturn = /^(\[\[ .* \]\]) \|\| return 0$/m;
const siblingWord = /^"\$\w+_dir\/([\w-]+\.sh)"$/;

const builtFolder = '${built_file%/*}/';

const isModule = (code: string): boolean => prologue.test(code);

/** Only a sourced file can return, so the lines after an early return go inside an `if`. */
const withoutReturns = (code: string): string =>
  earlyReturn.test(code) ? withoutReturns(`${code.replace(earlyReturn, 'if $1; then')}\nfi`) : code;

const compact = (code: string): string =>
  code
    .split('\n')
    .map(line => line.replace(/^ +/, ''))
    .filter(line => line && !line.startsWith('#'))
    .join('\n');

export class Library {
  readonly folder: string;

  constructor(folder: string) {
    this.folder = folder;
  }

  /** The module whose name ends a source command's word, unless that leads from `folder` to a file of the author's. */
  named(word: string, folder: string): Input | undefined {
    const steps = word.replace(/["']/g, '').split('/');
    const name = steps.at(-1) ?? '';
    if (!/^[\w-]+\.sh$/.test(name) || !existsSync(join(this.folder, name))) return undefined;
    const plainEnding = steps.slice(steps.findLastIndex(step => /[$`~)}]/.test(step)) + 1).join('/');
    const file = resolve(folder, plainEnding);
    const isOwn = existsSync(file) && !isModule(readCode(file)) && !readCode(file).includes('bootstrap::_main');
    return isOwn ? undefined : this.input(name);
  }

  /** A built tool is never updated, so bootstrap.sh stands for what sourcing it gives. */
  input(name: string): Input {
    const bootstraps = name === 'bootstrap.sh';
    const file = join(this.folder, bootstraps ? 'bootstrap-load.sh' : name);
    const code = `${bootstraps ? `bootstrap_dir=${builtFolder}\n` : ''}${readCode(file)}`;
    return {
      file,
      name,
      code: compact(withoutReturns(code.replace(prologue, (_, guard) => `${guard}=${builtFolder}\n`))),
      once: bootstraps || isModule(code),
      resolve: ({word}) => {
        const sibling = siblingWord.exec(word)?.[1];
        return sibling ? this.input(sibling) : undefined;
      },
    };
  }
}
