// What a command's argument names: a project, or a hand-written script.
import {realpathSync, statSync} from 'node:fs';
import {basename, dirname} from 'node:path';
import {hasMark, marks} from '../generate/guard.ts';
import {specFiles} from '../spec/layout.ts';
import {findSpec, type LoadedSpec, loadSpec} from '../spec/load.ts';

/** The project's folder, for which its spec and its entry script also stand. Nothing for a hand-written script. */
export const projectOf = (source: string): string | undefined => {
  if (!statSync(source, {throwIfNoEntry: false})?.isFile()) return source;
  const isOfProject = specFiles.includes(basename(source)) || hasMark(source, marks.generated);
  return isOfProject ? dirname(realpathSync(source)) : undefined;
};

export const printWarnings = (warnings: string[]): void => {
  const most = 100;
  for (const warning of warnings.slice(0, most)) console.error(`warning: ${warning}`);
  if (warnings.length > most) console.error(`warning: ... and ${warnings.length - most} more`);
};

/** Reads a project's spec, and prints what it warns of. */
export const loadProject = async (dir: string): Promise<LoadedSpec & {file: string}> => {
  const file = findSpec(dir);
  const loaded = await loadSpec(file);
  printWarnings(loaded.warnings);
  return {...loaded, file};
};
