// options-bash new
import {mkdirSync, readdirSync, rmSync, statSync} from 'node:fs';
import {basename, join, normalize, resolve} from 'node:path';
import {applyPlan, planProject} from '../generate/project.ts';
import {quote} from '../generate/quote.ts';
import {adoptSpec, renderSpec} from '../generate/spec-file.ts';
import {nameFromFolder, starterFiles, starterSpec} from '../generate/starter.ts';
import {type GeneratedFile, isStaging} from '../generate/write.ts';
import {handlerFile, layout} from '../spec/layout.ts';
import {type Format, loadSpec, validateSpec} from '../spec/load.ts';
import {allCommands, isRunnable, type Spec} from '../spec/model.ts';
import {UserError} from '../spec/problem.ts';

interface Start {
  spec: Spec;
  format: Format;
  text: string;
  /** Handlers and tests that are already written. */
  finished: GeneratedFile[];
}

const refuseUsedFolder = (dir: string): void => {
  const stats = statSync(dir, {throwIfNoEntry: false});
  if (stats && !stats.isDirectory()) throw new UserError(`${dir}: is a file, not a folder`);
  if (stats && !readdirSync(dir).every(isStaging))
    throw new UserError(
      `${dir}: the folder is not empty. Choose another, or put a spec in it and run "options-bash generate".`,
    );
};

const fromStarter = async (dir: string, format: Format = 'ts'): Promise<Start> => {
  const data = starterSpec(nameFromFolder(basename(resolve(dir))));
  return {
    spec: validateSpec({data}, dir),
    format,
    text: await renderSpec(data, format),
    finished: starterFiles(data.name),
  };
};

const fromFile = async (dir: string, file: string, target?: Format): Promise<Start> => {
  // A TypeScript spec that is copied must load where it is going.
  const loaded = await loadSpec(file, !target || target === 'ts' ? join(dir, 'cli.ts') : file);
  const format = target ?? loaded.format;
  return {spec: loaded.spec, format, text: await adoptSpec(loaded, format), finished: []};
};

const nextSteps = (dir: string, {spec, format}: Start): string => {
  const path = (name: string) => quote(join(dir, name).replace(/^(?=-|[^/]*$)/, './'));
  const [handler = ''] = allCommands(spec.root).filter(isRunnable).map(handlerFile);
  const steps = [
    ['run it', `${path(spec.name)} --help`],
    ['test it', `bash ${path(`${layout.tests}/run.sh`)}`],
    ['write a handler', `$EDITOR ${path(handler)}`],
    ['change the spec', `$EDITOR ${path(`cli.${format}`)}`],
    ['then', `options-bash generate ${path('.')}`],
  ];
  return [
    `Created ${spec.name} in ${dir}. Next:`,
    '',
    ...steps.map(([what = '', how]) => `  ${what.padEnd(17)}${how}`),
  ].join('\n');
};

export const newProject = async (folder: string, options: {spec?: string; format?: Format}): Promise<void> => {
  if (!folder) throw new UserError('options-bash: the name of the folder is empty');
  // Paths are joined as text, so the folder that is checked must be read the same way.
  const dir = normalize(folder);
  refuseUsedFolder(dir);
  const start = await (options.spec === undefined
    ? fromStarter(dir, options.format)
    : fromFile(dir, options.spec, options.format));
  const plan = planProject(dir, start.spec, start.format);
  const created = [
    {path: `cli.${start.format}`, text: start.text},
    ...plan.created.map(file => start.finished.find(({path}) => path === file.path) ?? file),
  ];
  const made = mkdirSync(dir, {recursive: true});
  try {
    applyPlan(dir, {...plan, created});
  } catch (error) {
    if (made) rmSync(dir, {recursive: true, force: true});
    throw error;
  }
  console.log(nextSteps(dir, start));
};
