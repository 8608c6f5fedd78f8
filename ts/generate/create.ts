// Writes a new project, for "new" and "import".
import {readdirSync, statSync} from 'node:fs';
import {normalize} from 'node:path';
import type {Format} from '../spec/load.ts';
import type {Spec} from '../spec/model.ts';
import {UserError} from '../spec/problem.ts';
import {applyPlan, planProject} from './project.ts';
import {type GeneratedFile, isStaging, withFolder} from './write.ts';

export interface NewProject {
  spec: Spec;
  format: Format;
  /** The text of the spec's file. */
  text: string;
  /** The author's files that are already written. One with the path of a template takes its place. */
  files: GeneratedFile[];
}

/** The path for a new project. Refuses a folder that holds anything. */
export const unusedFolder = (folder: string): string => {
  if (!folder) throw new UserError('options-bash: the name of the folder is empty');
  // Paths are joined as text, so the folder that is checked must be read the same way.
  const dir = normalize(folder);
  const stats = statSync(dir, {throwIfNoEntry: false});
  if (stats && !stats.isDirectory()) throw new UserError(`${dir}: is a file, not a folder`);
  if (stats && !readdirSync(dir).every(isStaging))
    throw new UserError(
      `${dir}: the folder is not empty. Choose another, or put a spec in it and run "options-bash generate".`,
    );
  return dir;
};

/** Writes the whole project into a folder that `unusedFolder` gave, or nothing. */
export const createProject = (dir: string, {spec, format, text, files}: NewProject): void => {
  const specFile = {path: `cli.${format}`, text};
  const plan = planProject(dir, spec, format, [specFile, ...files]);
  const byPath = new Map([specFile, ...plan.created, ...files].map(file => [file.path, file]));
  withFolder(dir, () => applyPlan(dir, {...plan, created: [...byPath.values()]}));
};
