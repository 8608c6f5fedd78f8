// Writes the file that --out names.
import {existsSync, statSync, writeFileSync} from 'node:fs';
import {basename, dirname, join} from 'node:path';
import {hasMark, isSameFile, marks, mayWrite, realPath, wasEdited} from '../generate/guard.ts';
import {withFolder, writeFiles} from '../generate/write.ts';
import {specFiles} from '../spec/layout.ts';
import {UserError} from '../spec/problem.ts';

export interface Output {
  text: string;
  /** A built tool, and not a manual. */
  executable?: boolean;
  /** The files that the text was made from. */
  sources: string[];
  /** Replace a built tool even if it was edited. */
  force?: boolean;
}

const isInProject = (path: string): boolean => {
  const folder = dirname(path);
  return folder !== path && (specFiles.some(name => existsSync(join(folder, name))) || isInProject(folder));
};

/** An empty file, such as mktemp makes, holds nothing to lose. An empty script of a project is still part of it. */
const isPlaceholder = (file: string): boolean =>
  statSync(file, {throwIfNoEntry: false})?.size === 0 && !(file.endsWith('.sh') && isInProject(file));

/** Writes a new file, or replaces an earlier output of the same kind in one step. A device or a pipe is written to. */
export const save = (out: string, {text, executable, sources, force}: Output): void => {
  if (!out) throw new UserError('options-bash: the name of the file is empty');
  const named = statSync(out, {throwIfNoEntry: false});
  if (named && !named.isFile() && !named.isDirectory()) {
    writeFileSync(out, text);
    return;
  }
  const file = realPath(out);
  if (out.endsWith('/') || statSync(file, {throwIfNoEntry: false})?.isDirectory())
    throw new UserError(`${out}: is a folder; give --out a file's name`);
  if (sources.some(source => isSameFile(source, file)))
    throw new UserError(`${out}: is a source of the output; give --out another file`);
  const [kind, mark] = executable ? ['a tool', marks.built] : ['a manual', marks.manual];
  const replaces = isPlaceholder(file) ? marks.known : mark;
  if (!mayWrite(file, replaces))
    throw new UserError(`${out}: is not ${kind} that options-bash wrote; give --out another file, or delete this one`);
  if (executable && !force && hasMark(file, mark) && wasEdited(file))
    throw new UserError(`${out}: was edited since it was built. To lose these edits, run again with --force.`);
  withFolder(dirname(file), () => writeFiles(dirname(file), [{path: basename(file), text, executable, replaces}]));
};
