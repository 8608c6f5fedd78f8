// Finds the calls that will end in "command not found", which inside an `if` only picks the other branch.
import {posix} from 'node:path';
import type {Word} from 'unbash';
import type {Scope} from '../model/resolve.ts';
import {commandsIn, type Found} from '../shell/syntax.ts';
import {callbacksOf} from '../spec/check-names.ts';
import {layout} from '../spec/layout.ts';
import {show, suggest} from '../spec/problem.ts';
import {libraryFunctions, readLibrary} from './package.ts';
import type {ProjectCode} from './reach.ts';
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

/** The names with a `::` that are called, by the code itself or by a function of the library that is given them. */
export const calledIn = (nodes: Found[]): Word[] =>
  commandsIn(nodes).flatMap(({node: {name, args}}) => {
    if (!name || !/^[\w-]+(::[\w.-]+)+$/.test(name.text)) return [];
    const isCallback = (word: Word): boolean => libraryFunctions().has(name.text) && libraryFunctions().has(word.text);
    return [name, ...args.flatMap(word => (word.type === 'Word' && isCallback(word) ? word : []))];
  });

/** The names that the code looks for before it calls them. */
export const probedIn = (nodes: Found[]): string[] =>
  commandsIn(nodes).flatMap(({words}) =>
    /^((declare|typeset) -[fF]|command -[vV]|type) /.test(words.join(' ')) ? words : [],
  );

/** A line for each such call, which starts with a path in the project. A helper has to work for one of its callers. */
export const findLostCalls = ({model, bodies, loaded}: ProjectCode): string[] => {
  const probed = new Set(bodies.flatMap(({nodes}) => probedIn(nodes)));
  const canCall = (scope: Scope, name: string): boolean => {
    const {files = [], isOpaque = false} = loaded.get(scope) ?? {};
    if (isOpaque || generatedFunctions.includes(name) || files.some(({functions}) => functions.has(name))) return true;
    return libraryFunctions().has(name) && loadedBy(files).has(namespaceOf(name));
  };
  const explain = (name: string): string => {
    if (libraryFunctions().has(name)) return `${name} needs: source "$cli_lib/${namespaceOf(name)}.sh"`;
    const home = bodies.find(body => body.name === name)?.path;
    if (home) return `${name} is in ${home}, which this command does not load; move it to lib/`;
    const own = bodies.flatMap(body => body.name ?? []);
    return `there is no function ${name}${suggest(name, [...generatedFunctions, ...own, ...libraryFunctions()])}`;
  };

  const lost = new Map<string, string>();
  for (const {nodes, scopes, path, source} of bodies) {
    for (const {text: name, pos} of calledIn(nodes)) {
      if (lost.has(`${path} ${name}`) || probed.has(name) || scopes.some(scope => canCall(scope, name))) continue;
      lost.set(`${path} ${name}`, `${path}:${source.lineAt(pos)}: ${explain(name)}`);
    }
  }
  const callbacks = callbacksOf(model.spec.root).filter(
    ({name}) => libraryFunctions().has(name) && ![...loaded.keys()].some(scope => canCall(scope, name)),
  );
  return [
    ...lost.values(),
    ...callbacks.map(({name, kind}) => `${layout.common}: the spec's "${kind}" function ${explain(name)}`),
  ];
};

/** A line for each `cli::file` that names none of the spec's data files. */
export const findLostFiles = ({bodies}: ProjectCode, files: string[]): string[] =>
  bodies.flatMap(({nodes, path, source}) =>
    commandsIn(nodes).flatMap(({node, words: [verb, file = '']}) =>
      verb === 'cli::file' && /^[\w./ -]+$/.test(file) && !files.includes(posix.normalize(file))
        ? `${path}:${source.lineAt(node.pos)}: ${show(file)} is not among the "files" of the spec${suggest(file, files)}`
        : [],
    ),
  );
