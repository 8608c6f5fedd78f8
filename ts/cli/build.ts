// options-bash build
import {join} from 'node:path';
import type {Built} from '../build/file.ts';
import {buildScript} from '../build/script.ts';
import {buildProject} from '../build/tool.ts';
import {planProject} from '../generate/project.ts';
import {reviewReads} from '../generate/reads.ts';
import {refuseFaults} from '../generate/review.ts';
import {layout} from '../spec/layout.ts';
import {UserError} from '../spec/problem.ts';
import {save} from './save.ts';
import {loadProject, projectOf} from './source.ts';

/** The built file must do what the project does, so the project must say what its spec says. */
const buildCurrent = async (dir: string): Promise<Built> => {
  const {file, spec, format} = await loadProject(dir);
  const {created, vendored, updated, edited} = planProject(dir, spec, format);
  const needed = [...created.filter(({path}) => path.endsWith('.sh')), ...vendored, ...updated];
  const stale = needed.find(({path}) => !edited.includes(path) && path !== layout.manifest);
  if (stale) throw new UserError(`${join(dir, stale.path)}: is missing or stale. Run "options-bash generate" first.`);
  const findings = refuseFaults(dir, spec);
  const built = buildProject(dir, spec);
  const warnings = [
    ...findings.map(warning => join(dir, warning)),
    ...Object.values(reviewReads(dir, spec)).flat(),
    ...built.warnings,
  ];
  return {...built, warnings, files: [...built.files, file, join(dir, layout.definitions), join(dir, layout.manifest)]};
};

/** Builds a project or a hand-written script, and writes nothing. */
export const buildSource = async (source: string): Promise<Built> => {
  const dir = projectOf(source);
  return dir === undefined ? buildScript(source) : buildCurrent(dir);
};

export const build = async (source: string, {out, force}: {out: string; force?: boolean}): Promise<void> => {
  const {text, files, warnings, note} = await buildSource(source);
  for (const warning of warnings) console.error(`warning: ${warning}`);
  if (note) console.error(`note: ${note}`);
  save(out, {text, executable: true, sources: files, force});
};
