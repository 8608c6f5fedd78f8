// options-bash import
import {existsSync, readFileSync, realpathSync, statSync} from 'node:fs';
import {dirname, join, resolve} from 'node:path';
import {type Embedded, embedBlock} from '../embed/block.ts';
import {readScript} from '../embed/script.ts';
import {createProject, unusedFolder} from '../generate/create.ts';
import {packageRoot} from '../generate/package.ts';
import {renderSpec} from '../generate/spec-file.ts';
import {convert} from '../import/convert.ts';
import {Folder, isWithin} from '../import/folder.ts';
import {convertScript} from '../import/script/convert.ts';
import {quote} from '../shell/quote.ts';
import type {Format} from '../spec/load.ts';
import {UserError} from '../spec/problem.ts';
import {createScript} from './embed.ts';

const listed = (notes: string[]): string[] => (notes.length ? ['These differ too, or need a hand:', '', ...notes] : []);

/** The real path of the nearest folder that exists, from a path upward. */
const realAncestor = (path: string): string => (existsSync(path) ? realpathSync(path) : realAncestor(dirname(path)));

/** The script is written even when its declarations need a hand, so that the rest of the work is not lost. */
const importScript = (source: string, out: string): void => {
  const {content, notes} = convertScript(source, readFileSync(source));
  let embedded: Embedded;
  try {
    embedded = embedBlock(readScript(out, content));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    createScript(out, content);
    const advice = `${out} has the declarations but no parser. Mend those lines, and run "options-bash embed".`;
    throw new UserError([...notes, error.message, advice].join('\n'));
  }
  createScript(out, embedded.content);
  const summary = `Imported ${source} as ${out}. Help and errors are worded differently now, and an unknown option is an error.`;
  console.log([summary, ...listed([...notes, ...embedded.faults])].join('\n'));
};

export const importProject = async (
  source: string,
  {out, format = 'yaml'}: {out: string; format?: Format},
): Promise<void> => {
  const isScript = statSync(source, {throwIfNoEntry: false})?.isFile() && !/\.ya?ml$/.test(source);
  if (isScript) return importScript(source, out);
  const folder = new Folder(source);
  const dir = unusedFolder(out);
  if (isWithin(realAncestor(resolve(dir)), folder.root))
    throw new UserError(`${dir}: is inside ${source}, which import leaves untouched. Choose a folder outside it.`);
  const {data, spec, files, handlers} = convert(folder);
  createProject(dir, {spec, format, text: await renderSpec(data, format), files});

  const entry = quote(join(dir, spec.name).replace(/^(?=-|[^/]*$)/, './'));
  const lines = [
    `Imported ${spec.name} into ${dir}, with ${handlers.carried} of ${handlers.all} handlers. Try: ${entry} --help`,
    `Help and errors are worded differently now. What differs for every tool is in ${join(packageRoot, 'wiki/bashly.md')}`,
    ...listed(folder.notes.lines()),
  ];
  console.log(lines.join('\n'));
};
