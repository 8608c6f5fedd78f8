// options-bash build
import {realpathSync, statSync} from 'node:fs';
import {basename, dirname, join} from 'node:path';
import type {Built} from '../build/file.ts';
import {buildProject} from '../build/project.ts';
import {buildScript} from '../build/script.ts';
import {hasMark, marks} from '../generate/guard.ts';
import {planProject} from '../generate/project.ts';
import {reviewProject} from '../generate/review.ts';
import {layout, specFiles} from '../spec/layout.ts';
import {findSpec, loadSpec} from '../spec/load.ts';
import {UserError} from '../spec/problem.ts';
import {save} from './save.ts';

/** The built file must do what the project does, so the project must say what its spec says. */
const buildCurrent = async (dir: string): Promise<Built> => {
  const file = findSpec(dir);
  const {spec, format} = await loadSpec(file);
  const {created, vendored, updated, edited} = planProject(dir, spec, format);
  const stale = [...created, ...vendored, ...updated].find(({path}) => !edited.includes(path));
  if (stale) throw new UserError(`${join(dir, stale.path)}: is missing or stale. Run "options-bash generate" first.`);
  const built = buildProject(dir, spec);
  const warnings = [...reviewProject(dir, spec).map(warning => join(dir, warning)), ...built.warnings];
  return {...built, warnings, files: [...built.files, file, join(dir, layout.definitions), join(dir, layout.manifest)]};
};

/** Builds a project or a hand-written script, and writes nothing. */
export const buildSource = async (source: string): Promise<Built> => {
  if (!statSync(source, {throwIfNoEntry: false})?.isFile()) return buildCurrent(source);
  // A project's entry script, which has the name of its folder, and its spec both stand for the project.
  const isScript = !specFiles.includes(basename(source)) && !hasMark(source, marks.generated);
  return isScript ? buildScript(source) : buildCurrent(dirname(realpathSync(source)));
};

export const build = async (source: string, {out}: {out: string}): Promise<void> => {
  const {text, files, warnings, note} = await buildSource(source);
  for (const warning of warnings) console.error(`warning: ${warning}`);
  if (note) console.error(`note: ${note}`);
  save(out, {text, executable: true, sources: files});
};
