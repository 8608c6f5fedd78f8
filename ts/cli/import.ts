// options-bash import
import {existsSync, realpathSync} from 'node:fs';
import {dirname, join, resolve} from 'node:path';
import {createProject, unusedFolder} from '../generate/create.ts';
import {packageRoot} from '../generate/package.ts';
import {quote} from '../shell/quote.ts';
import {renderSpec} from '../generate/spec-file.ts';
import {convert} from '../import/convert.ts';
import {Folder, isWithin} from '../import/folder.ts';
import type {Format} from '../spec/load.ts';
import {UserError} from '../spec/problem.ts';

/** The real path of the nearest folder that exists, from a path upward. */
const realAncestor = (path: string): string => (existsSync(path) ? realpathSync(path) : realAncestor(dirname(path)));

export const importProject = async (
  source: string,
  {out, format = 'yaml'}: {out: string; format?: Format},
): Promise<void> => {
  const folder = new Folder(source);
  const dir = unusedFolder(out);
  if (isWithin(realAncestor(resolve(dir)), folder.root))
    throw new UserError(`${dir}: is inside ${source}, which import leaves untouched. Choose a folder outside it.`);
  const {data, spec, files, handlers} = convert(folder);
  createProject(dir, {spec, format, text: await renderSpec(data, format), files});

  const entry = quote(join(dir, spec.name).replace(/^(?=-|[^/]*$)/, './'));
  const notes = folder.notes.lines();
  const lines = [
    `Imported ${spec.name} into ${dir}, with ${handlers.carried} of ${handlers.all} handlers. Try: ${entry} --help`,
    `Help and errors are worded differently now. What differs for every tool is in ${join(packageRoot, 'wiki/bashly.md')}`,
    ...(notes.length ? ['These differ too, or need a hand:', '', ...notes] : []),
  ];
  console.log(lines.join('\n'));
};
