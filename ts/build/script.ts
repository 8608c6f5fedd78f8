// A hand-written script as one file, with the modules that it sources.
import {existsSync} from 'node:fs';
import {basename, dirname, join} from 'node:path';
import {packageRoot} from '../generate/package.ts';
import {UserError} from '../spec/problem.ts';
import {renderBundle} from './bundle.ts';
import {isModule, Library} from './library.ts';
import {type Input, Parts} from './parts.ts';
import type {Built} from './project.ts';
import {placeOf, readCode} from './syntax.ts';

export const buildScript = (file: string): Built => {
  const library = new Library(packageRoot);
  const code = readCode(file);
  const warnings: string[] = [];
  // The author's own table.sh, beside the script, is not the library's.
  const isOwn = (name: string, beside = join(dirname(file), name)): boolean =>
    name !== 'bootstrap.sh' && existsSync(beside) && !isModule(readCode(beside));
  const resolve: Input['resolve'] = ({word, start}) => {
    const name = word.replace(/["']/g, '').replace(/.*\//s, '');
    if (library.has(name) && !isOwn(name)) return library.input(name);
    warnings.push(`${placeOf(file, code, start)}: ${word} is no module, so the built file needs it when it runs`);
    return undefined;
  };
  const parts = new Parts();
  const name = basename(file).replace(/[^\w.+-]/g, '_');
  const main = parts.add({file, name, code, resolve}, true);
  if (parts.list.length === 1) throw new UserError([...warnings, `${file}: sources no module by its name`].join('\n'));
  return {text: renderBundle({name, head: '', main, parts: parts.list}), files: parts.files, warnings};
};
