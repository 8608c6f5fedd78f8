// The library's files, made ready to live inside another file. wiki/architecture.md has the rules that this relies on.
import {existsSync} from 'node:fs';
import {join} from 'node:path';
import type {Input} from './parts.ts';
import {readCode} from './syntax.ts';

/** From the version check to the last line of the include guard. It captures the guard's variable. */
const prologue =
  /^if ! \{ \[ "\$\{BASH_VERSINFO.*\n(?:.*\n){3}\[\[ -z \$\{(\w+)-\} \]\] \|\| return 0\n(?:.*\b\1=.*\n)+/m;
const earlyReturn = /^(\[\[ .* \]\]) \|\| return 0$/m;
const siblingWord = /^"\$\w+_dir\/([\w-]+\.sh)"$/;

export const isModule = (code: string): boolean => prologue.test(code);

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

  has(name: string): boolean {
    return /^[\w-]+\.sh$/.test(name) && existsSync(join(this.folder, name));
  }

  /** A built tool is never updated, so bootstrap.sh stands for what sourcing it gives. */
  input(name: string): Input {
    const bootstraps = name === 'bootstrap.sh';
    const file = join(this.folder, bootstraps ? 'bootstrap-load.sh' : name);
    const code = `${bootstraps ? 'bootstrap_dir=built\n' : ''}${readCode(file)}`;
    return {
      file,
      name,
      code: compact(withoutReturns(code.replace(prologue, '$1=built\n'))),
      once: bootstraps || isModule(code),
      resolve: ({word}) => {
        const sibling = siblingWord.exec(word)?.[1];
        return sibling ? this.input(sibling) : undefined;
      },
    };
  }
}
