// Writes the file that --out names.
import {existsSync, mkdirSync, realpathSync, statSync, writeFileSync} from 'node:fs';
import {basename, dirname} from 'node:path';
import {writeFiles} from '../generate/write.ts';
import {UserError} from '../spec/problem.ts';

export interface Output {
  text: string;
  executable?: boolean;
  /** The files that the text was made from, which it must not replace. */
  sources: string[];
}

/** Replaces a file, or the target of a symlink, in one step. A device or a pipe is written to. */
export const save = (out: string, {text, executable, sources}: Output): void => {
  const found = statSync(out, {throwIfNoEntry: false});
  if (out.endsWith('/') || found?.isDirectory()) throw new UserError(`${out}: is a folder; give --out a file's name`);
  if (found && !found.isFile()) {
    writeFileSync(out, text);
    return;
  }
  const file = found ? realpathSync(out) : out;
  if (found && sources.some(source => existsSync(source) && realpathSync(source) === file))
    throw new UserError(`${out}: is a source of the output; give --out another file`);
  mkdirSync(dirname(file), {recursive: true});
  writeFiles(dirname(file), [{path: basename(file), text, executable}]);
};
