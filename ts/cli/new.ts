// options-bash new
import {basename, join, resolve} from 'node:path';
import {readDeclarations} from '../embed/declarations.ts';
import {hasDeclarations, readScript} from '../embed/script.ts';
import {createProject, type NewProject, unusedFolder} from '../generate/create.ts';
import {adoptSpec, renderSpec} from '../generate/spec-file.ts';
import {nameFromFolder, starterFiles, starterSpec} from '../generate/starter.ts';
import {quote} from '../shell/quote.ts';
import {handlerFile, layout} from '../spec/layout.ts';
import {type Format, loadSpec, validateSpec} from '../spec/load.ts';
import {allCommands, isRunnable} from '../spec/model.ts';
import {printWarnings} from './source.ts';

const fromStarter = async (dir: string, format: Format = 'ts'): Promise<NewProject> => {
  const data = starterSpec(nameFromFolder(basename(resolve(dir))));
  return {
    spec: validateSpec({data}, dir),
    format,
    text: await renderSpec(data, format),
    files: starterFiles(data.name),
  };
};

/** What only a block can do has no place in a spec, and the author is told of each use. */
const fromScript = async (file: string, format: Format = 'ts'): Promise<NewProject> => {
  const {spec, data, usage, placeOf, warnings} = readDeclarations(readScript(file), false);
  const parts = allCommands(spec.root).flatMap(({options, positionals}) => [...options, ...positionals]);
  const lost = parts.flatMap(part =>
    ['variable', 'stores', 'preset', 'call']
      .filter(key => key in part)
      .map(key => [part.at, key.replace('stores', 'value')] as const),
  );
  const uses = [...(usage ? [[[], 'usage'] as const] : []), ...lost];
  printWarnings([
    ...warnings,
    ...uses.map(([at, key]) => `${placeOf(at)}: ${key} is only for a block, and is left out`),
  ]);
  const whole = {...data, vendor: 'used'};
  return {spec: validateSpec({data: whole}, file), format, text: await renderSpec(whole, format), files: []};
};

const fromFile = async (dir: string, file: string, target?: Format): Promise<NewProject> => {
  if (!/\.(m?ts|ya?ml|json)$/i.test(file) && hasDeclarations(file)) return fromScript(file, target);
  // A TypeScript spec that is copied must load where it is going.
  const loaded = await loadSpec(file, !target || target === 'ts' ? join(dir, 'cli.ts') : file);
  printWarnings(loaded.warnings);
  const format = target ?? loaded.format;
  return {spec: loaded.spec, format, text: await adoptSpec(loaded, format), files: []};
};

const nextSteps = (dir: string, {spec, format}: NewProject): string => {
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
  const dir = unusedFolder(folder);
  const start = await (options.spec === undefined
    ? fromStarter(dir, options.format)
    : fromFile(dir, options.spec, options.format));
  createProject(dir, start);
  console.log(nextSteps(dir, start));
};
