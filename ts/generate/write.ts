// Applies changes to a folder so that a failure or a kill leaves no file half written.
import {randomBytes} from 'node:crypto';
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  cpSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import {basename, dirname, join, resolve} from 'node:path';
import {systemReason, UserError} from '../spec/problem.ts';
import {mayWrite, realPath} from './guard.ts';

export interface GeneratedFile<Content = string> {
  /** Relative to the project, with forward slashes. */
  path: string;
  text: Content;
  executable?: boolean;
  /** The mark of a file that this one may replace. Without it, the file must be new. */
  replaces?: RegExp;
}

const stagingName = /^\.options-bash-(\d+)-\w{6}$/;

export const isStaging = (name: string): boolean => stagingName.test(name);

const isRunning = (pid: number): boolean => {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
};

/** Removes the staging folders of runs that were killed. */
const sweep = (dir: string): void => {
  for (const name of readdirSync(dir)) {
    const pid = stagingName.exec(name)?.[1];
    if (pid && !isRunning(Number(pid))) rmSync(join(dir, name), {recursive: true, force: true});
  }
};

/** Writes the files into the staging folder, each named by its index, and makes the folders that they go to. */
const stage = (dir: string, staging: string, files: GeneratedFile<string | Buffer>[]): void => {
  try {
    mkdirSync(staging);
    for (const [index, {text, executable}] of files.entries())
      writeFileSync(join(staging, String(index)), text, {mode: executable ? 0o777 : 0o666});
    for (const folder of new Set(files.map(({path}) => dirname(path)))) mkdirSync(join(dir, folder), {recursive: true});
  } catch (error) {
    const {path = staging} = error as NodeJS.ErrnoException;
    const place = path.startsWith(staging) ? dir : path;
    throw new UserError(`${place}: cannot write there: ${systemReason(error)}. Nothing was changed.`, {cause: error});
  }
};

const refuseAuthorFiles = (dir: string, files: GeneratedFile<string | Buffer>[]): void => {
  const lines = files
    .filter(({path, replaces}) => !mayWrite(join(dir, path), replaces))
    .map(({path}) => `${join(dir, path)}: is in the way, and options-bash did not write it. Move it.`);
  if (lines.length) throw UserError.listing([...lines, 'Nothing was changed.']);
};

const withStaging = (dir: string, action: (staging: string) => void): void => {
  const staging = join(dir, `.options-bash-${process.pid}-${randomBytes(3).toString('hex')}`);
  try {
    action(staging);
  } finally {
    rmSync(staging, {recursive: true, force: true});
  }
};

/** Keeps a copy of each file that is replaced, and puts them all back when one cannot be. */
const moveIntoPlace = (dir: string, staging: string, paths: string[]): void => {
  const undos: (() => void)[] = [];
  for (const [index, path] of paths.entries()) {
    const [target, backup] = [join(dir, path), join(staging, `${index}.old`)];
    try {
      const isNew = mayWrite(target);
      if (!isNew) cpSync(target, backup, {verbatimSymlinks: true, preserveTimestamps: true});
      renameSync(join(staging, String(index)), target);
      undos.push(() => (isNew ? rmSync(target) : renameSync(backup, target)));
    } catch (error) {
      for (const undo of undos.reverse()) undo();
      throw new UserError(`${target}: cannot write there: ${systemReason(error)}. Nothing was changed.`, {
        cause: error,
      });
    }
  }
};

/**
 * Writes every file to a staging folder, and only then renames them into place, in the order given. A full disk
 * therefore stops it before anything has changed. `toRemove` are files whose folders the caller will need to write to.
 */
export const writeFiles = (dir: string, files: GeneratedFile<string | Buffer>[], toRemove: string[] = []): void => {
  refuseAuthorFiles(dir, files);
  for (const path of toRemove) accessSync(dirname(join(dir, path)), constants.W_OK);
  sweep(dir);
  if (!files.length) return;
  withStaging(dir, staging => {
    stage(dir, staging, files);
    moveIntoPlace(
      dir,
      staging,
      files.map(({path}) => path),
    );
  });
};

/** Changes a file of the author's in one step. It keeps its mode and its owner, and every link still leads to it. */
export const replaceContent = (link: string, content: Buffer): void => {
  const file = realPath(link);
  const {mode, uid, gid, nlink} = statSync(file);
  withStaging(dirname(file), staging => {
    stage(dirname(file), staging, [{path: basename(file), text: content}]);
    const draft = join(staging, '0');
    const {uid: ownUid, gid: ownGid} = statSync(draft);
    if (nlink > 1 || (process.getuid?.() !== 0 && (uid !== ownUid || gid !== ownGid))) {
      // A new file could not take its place. The draft has shown that there is room, and now gives it up.
      rmSync(draft);
      writeFileSync(file, content, {flag: 'r+'});
      truncateSync(file, content.length);
      return;
    }
    chownSync(draft, uid, gid);
    chmodSync(draft, mode);
    renameSync(draft, file);
  });
};

/** Makes a folder and those above it for `write`. When that fails, the folders that were made are removed. */
export const withFolder = (dir: string, write: () => void): void => {
  const firstMade = mkdirSync(resolve(dir), {recursive: true});
  try {
    write();
  } catch (error) {
    if (firstMade) rmSync(firstMade, {recursive: true, force: true});
    throw error;
  }
};
