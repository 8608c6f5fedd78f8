// The data that a spec's `files` names, as the function cli::file of a built tool.
import {isUtf8} from 'node:buffer';
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {dataFiles} from '../generate/data-files.ts';
import {quote} from '../shell/quote.ts';
import type {Spec} from '../spec/model.ts';
import {lines} from './file.ts';

const octal = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`;

/** Text reads as it did. Anything else is spelled for printf, since no word of Bash holds a NUL. */
const printer = (bytes: Buffer): string => {
  const text = bytes.toString();
  if (isUtf8(bytes) && !/[^\P{Cc}\t\n]/u.test(text)) return `printf %s '${text.replaceAll("'", "'\\''")}'`;
  return `printf -- '${bytes.toString('latin1').replace(/[^ -~]|['%\\]/g, octal)}'`;
};

export const fileFunction = (dir: string, spec: Spec): string =>
  lines(
    '# cli::file PATH',
    'cli::file() {',
    '  case ${1-} in',
    ...dataFiles(dir, spec).map(
      path => `    ${quote(path)} | ${quote(`./${path}`)}) ${printer(readFileSync(join(dir, path)))} ;;`,
    ),
    `    *) printf '%s: cli::file: %q is not among the "files" of the spec\\n' "$args_program_name" "\${1-}" >&2 && return 1 ;;`,
    '  esac',
    '}',
  );
