// Finds where the author's files and the spec have drifted apart.
import {existsSync, readdirSync} from 'node:fs';
import {join, posix, sep} from 'node:path';
import {callbacksOf} from '../spec/check-names.ts';
import {handlerFile, handlerFunction, layout, testFile} from '../spec/layout.ts';
import {allCommands, isRunnable, type Spec} from '../spec/model.ts';
import {readProjectFile} from './project.ts';

/** The code of a file and of the project's files that it loads, by path. */
const withSourced = (dir: string, first: string): Map<string, string> => {
  const texts = new Map([[first, '']]);
  for (const path of texts.keys()) {
    const code = (readProjectFile(dir, path) ?? '').replace(/^\s*#.*/gm, '');
    texts.set(path, code);
    for (const [, sourced = ''] of code.matchAll(/\$\{?cli_root\}?\/([^"$\n]+)"/g))
      if (!texts.has(posix.normalize(sourced))) texts.set(posix.normalize(sourced), '');
  }
  return texts;
};

/** Function names hold no character that is special in a regular expression. */
const defines = (texts: Map<string, string>, name: string): boolean => {
  const definition = new RegExp(`(^|[\\s;])(function\\s+${name}[\\s({]|${name}\\s*\\(\\s*\\))`);
  return [...texts.values()].some(text => definition.test(text));
};

const filesUnder = (dir: string, folder: string): string[] =>
  existsSync(join(dir, folder))
    ? readdirSync(join(dir, folder), {recursive: true, encoding: 'utf8'})
        .map(path => `${folder}/${path.replaceAll(sep, '/')}`)
        .filter(path => path.endsWith('.sh'))
        .sort()
    : [];

/** Warnings, each starting with a path in the project. */
export const reviewProject = (dir: string, {root}: Spec): string[] => {
  const common = withSourced(dir, layout.common);
  const used = new Set(common.keys());
  const warnings = new Set<string>();
  for (const {name, kind} of callbacksOf(root))
    if (!defines(common, name))
      warnings.add(`${layout.common}: does not define ${name}, the spec's "${kind}" function`);

  for (const command of allCommands(root)) {
    used.add(testFile(command));
    if (!isRunnable(command)) continue;
    const [file, name] = [handlerFile(command), handlerFunction(command)];
    const texts = withSourced(dir, file);
    for (const path of texts.keys()) used.add(path);
    if (existsSync(join(dir, file)) && !defines(texts, name) && !defines(common, name))
      warnings.add(`${file}: does not define its handler, ${name}`);
  }

  const handlers = [...(existsSync(join(dir, layout.main)) ? [layout.main] : []), ...filesUnder(dir, layout.commands)];
  for (const path of handlers)
    if (!used.has(path)) warnings.add(`${path}: no command uses this handler; delete it if it is no longer wanted`);
  for (const path of filesUnder(dir, layout.tests))
    if (path.startsWith(`${layout.tests}/test-cmd-`) && !used.has(path))
      warnings.add(`${path}: the command that it tests is not in the spec; delete it too`);
  return [...warnings];
};
