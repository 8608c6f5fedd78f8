// Finds the author's Bash files where bashly would look for them.
import {posix} from 'node:path';
import {isCollection} from 'yaml';
import type {Folder} from './folder.ts';
import {type Command, chainOf, treeOf} from './model.ts';
import {startOf} from './notes.ts';
import {placeIn, readScript, type Script} from './script.ts';
import type {Settings} from './settings.ts';
import {firstDocument, parseLeniently} from './yaml-text.ts';

export interface LibraryFile {
  /** Its path below bashly's lib folder, or with the name of a further folder first. */
  name: string;
  script: Script;
}

export interface Sources {
  /** The custom header, if it has code, and then the library, in the order of bashly's script. */
  library: LibraryFile[];
  initialize?: Script;
  before?: Script;
  after?: Script;
  handlers: Map<Command, Script>;
  all: Script[];
  /** The text of each function that exists before a handler runs. */
  functions: Map<string, string>;
}

const underscored = (words: string[]): string =>
  words
    .join(' ')
    .replace(/(.)([A-Z])/g, '$1_$2')
    .replace(/[- ]/g, '_')
    .toLowerCase();

/** What the names of bashly's functions for a command start with. */
export const functionBase = (command: Command): string =>
  command.function ?? underscored(chainOf(command).map(({name}) => name));

/** The function that bashly wraps around a handler. */
export const bodyFunction = (command: Command): string => `${command.parent ? functionBase(command) : 'root'}_command`;

const handlerName = ({filename, path, parent}: Command, {commandsDir}: Settings): string => {
  const words = parent ? path : ['root'];
  return (
    filename ?? (commandsDir ? posix.join(commandsDir, words.join('/').toLowerCase()) : `${underscored(words)}_command`)
  );
};

/** The length of the YAML that a file starts with, its closing line included. */
const frontMatterLength = (text: string): number => {
  const yaml = firstDocument(text);
  const [rule] = /^---[ \t]*(\n|$)/.exec(text.slice(yaml.length)) ?? [];
  if (rule) {
    const {contents, error} = parseLeniently(yaml);
    if (!error && isCollection(contents)) return yaml.length + rule.length;
  }
  return /^([ \t]*(#.*)?\n)*---[ \t]*\n/.exec(text)?.[0].length ?? 0;
};

const readPartial = (folder: Folder, file: string): Script => {
  const text = folder.readScript(file);
  const length = frontMatterLength(text);
  const line = text.slice(0, length).split('\n').length;
  return readScript(text.slice(length), {file, line}, folder.notes);
};

const readLibrary = (folder: Folder, {libDirs, extension}: Settings): LibraryFile[] =>
  libDirs.flatMap(({path, place}, index) => {
    const dir = folder.locate(path, place);
    return folder.list(dir, extension).map(file => ({
      name: posix.join(index ? posix.basename(dir) : '', posix.relative(dir, file).slice(0, -extension.length - 1)),
      script: readScript(folder.readScript(file), startOf(file), folder.notes),
    }));
  });

const noteLeftovers = (folder: Folder, {sourceDir, extension}: Settings, used: string[]): void => {
  const strings = posix.join(sourceDir, 'bashly-strings.yml');
  if (folder.has(strings))
    folder.notes.add(startOf(strings), 'custom strings are left out; args::error::message can reword errors');
  const known = new Set(used);
  for (const file of folder.list(sourceDir, extension).filter(path => !known.has(path)))
    folder.notes.add(startOf(file), "this file is no part of bashly's script, and is not copied");
};

const noteOwnVersion = (folder: Folder, scripts: Script[]): void => {
  for (const script of scripts) {
    const offset = script.code.search(/^((declare -g |export )?version=|(function )?version_command\b)/m);
    if (offset >= 0)
      folder.notes.add(placeIn(script, offset), '--version prints the version in the spec, whatever this code does');
  }
};

const noteCompletionScripts = (folder: Folder, scripts: Script[]): void => {
  const isCompletion = ({code}: Script) => /@bashly-upgrade completions|^\s*echo \$?'.*\bcomplete -F/m.test(code);
  for (const {start} of scripts.filter(isCompletion))
    folder.notes.add(
      start,
      'this completion script is kept, and will not follow the spec; "options-bash dist" writes ones that do',
    );
};

/** bashly writes this function on request, so a repository may lack its file. */
export const lacksCompletionFunction = ({all, functions}: Sources): boolean =>
  all.some(({calls}) => calls.has('send_completions')) && !functions.has('send_completions');

export const readSources = (folder: Folder, settings: Settings, root: Command, yamlFiles: string[]): Sources => {
  const pathOf = (name: string) =>
    posix.join(settings.sourceDir, name.endsWith(`.${settings.extension}`) ? name : `${name}.${settings.extension}`);
  const partial = (name: string) => (folder.has(pathOf(name)) ? readPartial(folder, pathOf(name)) : undefined);
  const [header, initialize, before, after] = ['header', 'initialize', 'before', 'after'].map(partial);

  const handlers = new Map<Command, Script>();
  for (const command of treeOf(root).filter(({commands}) => !commands.length)) {
    const file = pathOf(handlerName(command, settings));
    if (folder.has(file, command.at('filename'))) handlers.set(command, readPartial(folder, file));
    else folder.notes.add(command.at('name'), 'this command has no handler file, so it gets a stub');
  }

  const library = [
    ...(header?.isEmpty === false ? [{name: 'header', script: header}] : []),
    ...readLibrary(folder, settings),
  ];
  const early = [...library.map(({script}) => script), ...[initialize, before].flatMap(hook => hook ?? [])];
  const all = [...early, ...(after ? [after] : []), ...handlers.values()];
  const read = [...all, ...(header ? [header] : [])];
  noteLeftovers(folder, settings, [...yamlFiles, ...read.map(({start}) => start.file)]);
  noteCompletionScripts(folder, early);
  noteOwnVersion(
    folder,
    early.filter(script => script !== before),
  );
  return {
    library,
    initialize,
    before,
    after,
    handlers,
    all,
    functions: new Map(early.flatMap(({functions}) => [...functions])),
  };
};
