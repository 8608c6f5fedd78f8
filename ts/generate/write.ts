// Applies changes to a folder so that a failure or a kill leaves no file half written.
import {randomBytes} from 'node:crypto';
import {mkdirSync, readdirSync, renameSync, rmSync, writeFileSync} from 'node:fs';
import {dirname, join, resolve} from 'node:path';
import {systemReason, UserError} from '../spec/problem.ts';
import {mayWrite} from './guard.ts';

export interface GeneratedFile {
  /** Relative to the project, with forward slashes. */
  path: string;
  text: string;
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
const stage = (dir: string, staging: string, files: GeneratedFile[]): void => {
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

const refuseAuthorFiles = (dir: string, files: GeneratedFile[]): void => {
  const lines = files
    .filter(({path, replaces}) => !mayWrite(join(dir, path), replaces))
    .map(({path}) => `${join(dir, path)}: is in the way, and options-bash did not write it. Move it.`);
  if (lines.length) throw UserError.listing([...lines, 'Nothing was changed.']);
};

/**
 * Writes every file to a staging folder, and only then renames them into place, in the order given.
 * A full disk therefore stops it before anything has changed.
 */
export const writeFiles = (dir: string, files: GeneratedFile[]): void => {
  refuseAuthorFiles(dir, files);
  sweep(dir);
  if (!files.length) return;
  const staging = join(dir, `.options-bash-${process.pid}-${randomBytes(3).toString('hex')}`);
  try {
    stage(dir, staging, files);
    for (const [index, {path}] of files.entries()) renameSync(join(staging, String(index)), join(dir, path));
  } finally {
    rmSync(staging, {recursive: true, force: true});
  }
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
