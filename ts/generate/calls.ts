// Finds the calls that will end in "command not found", which inside an `if` only picks the other branch.
import {posix} from 'node:path';
import {layout} from '../spec/layout.ts';
import {suggest} from '../spec/problem.ts';
import {libraryFunctions, readLibrary} from './package.ts';
import type {AuthorFile} from './sources.ts';

const generatedFunctions = ['cli::call', 'cli::run', 'cli::show', 'cli::file'];

const namespaceOf = (name: string): string => name.slice(0, name.indexOf('::'));

/** The namespaces of the modules that the files source, and of the modules that those source. */
const loadedBy = (files: AuthorFile[]): Set<string> => {
  const modules = new Set(files.flatMap(({sourced}) => sourced.map(path => posix.relative(layout.vendor, path))));
  for (const module of modules)
    for (const [, other = ''] of (readLibrary().get(module) ?? '').matchAll(/source "\$_module_dir\/([\w-]+\.sh)"/g))
      modules.add(other);
  return new Set(['args', ...[...modules].map(module => module.replace(/[-.].*/, ''))]);
};

/**
 * A warning for each such call in `files`. `loadedWith` gives those that have been sourced when a file's code runs.
 * Nothing is said where some code may define functions unseen.
 */
export const findLostCalls = (files: Map<string, AuthorFile>, loadedWith: (path: string) => AuthorFile[]): string[] => {
  const all = [...files.values()];
  if (all.some(({isOpaque}) => isOpaque)) return [];
  const own = new Set([...generatedFunctions, ...all.flatMap(({functions}) => [...functions])]);
  return [...files].flatMap(([path, {calls}]) => {
    const others = [...calls].filter(([name]) => !own.has(name));
    const loaded = others.length ? loadedBy(loadedWith(path)) : new Set();
    return others.flatMap(([name, line]) => {
      const library = libraryFunctions();
      if (!library.has(name))
        return `${path}:${line}: there is no function ${name}${suggest(name, [...own, ...library])}`;
      const namespace = namespaceOf(name);
      return loaded.has(namespace) ? [] : `${path}:${line}: ${name} needs: source "$cli_lib/${namespace}.sh"`;
    });
  });
};
