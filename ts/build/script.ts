// A hand-written script as one file, with the modules that it sources.
import {basename, dirname} from 'node:path';
import {packageRoot} from '../generate/package.ts';
import {UserError} from '../spec/problem.ts';
import {renderBundle} from './bundle.ts';
import {Library} from './library.ts';
import {type Input, Parts} from './parts.ts';
import type {Built} from './project.ts';
import {notInlined, readCode} from './syntax.ts';

/** The built file has a `#!` line of its own, so the script's options become a command. */
const shellOptions = (code: string): string => {
  const options = /^#!.*\bbash((?: +(?:-[abefhkmtuvxBCEPT]*o +\w+|-[abefhkmtuvxBCEPT]+))+)/.exec(code)?.[1];
  return options ? `set${options}` : '';
};

export const buildScript = (file: string): Built => {
  const library = new Library(packageRoot);
  const code = readCode(file);
  const warnings: string[] = [];
  const resolve: Input['resolve'] = source => {
    const module = library.named(source.word, dirname(file));
    if (!module) warnings.push(notInlined(file, code, source));
    return module;
  };
  const parts = new Parts();
  const name = basename(file).replace(/[^\w.+-]/g, '_');
  const main = parts.add({file, name, code, resolve}, true);
  if (parts.list.length === 1) throw new UserError([...warnings, `${file}: sources no module by its name`].join('\n'));
  return {text: renderBundle({name, head: shellOptions(code), main, parts: parts.list}), files: parts.files, warnings};
};
