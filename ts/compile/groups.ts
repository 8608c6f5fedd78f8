// Where each handler stands in a compiled file. A run ends after the group that has its handler, and parses no other.
import {type AuthoredFile, mentionsIn, modulesOf, withIncluded} from '../build/authored.ts';
import type {Embedder} from '../build/embed.ts';
import type {Project} from '../build/project.ts';
import {handlerFunction} from '../spec/layout.ts';
import type {Command} from '../spec/model.ts';
import {type Arm, bashFunction, caseOf, exactly, keepLines, merged, wrapped} from './bash.ts';

export type Handler = [command: Command, file: AuthoredFile];

export interface Group {
  /** The function that leaves in _cli_load the code that defines one of the handlers. For another command it fails. */
  finder: string;
  handlers: Handler[];
}

export interface Groups {
  /** Those that need little of the library come before the tool's messages, and the heavy ones after them. */
  light: Group[];
  heavy: Group[];
}

export const [anyFinder, lightFinder] = ['cli::_find_handler', 'cli::_find_light_handler'];

/** Beyond this many, handlers are kept as text, which Bash passes over faster than code. */
export const mostPlainHandlers = 40;

const callers = ['cli::call', 'cli::run'];

/** With these, code could need any part of the file. */
export const farReaching = [
  ...callers,
  'args::option::help',
  'args::option::completion',
  'args::completion::generate',
  'args::completion::register',
];

/** The files that define only their own handler, and so can stand in the built file as they are, whichever command runs. */
export const bareHandlers = ({authored, handlers}: Project): AuthoredFile[] => {
  const counts = new Map<string, number>();
  for (const name of authored.files.flatMap(({source}) => source.functionNames))
    counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...handlers].flatMap(([command, file]) => {
    const name = handlerFunction(command);
    const [first, ...others] = file.source.tree.commands;
    const isAlone = !others.length && first?.command.type === 'Function' && first.command.name.value === name;
    return isAlone && counts.get(name) === 1 && /^(cmd::|main$)/.test(name) ? file : [];
  });
};

/** The modules that a handler needs, as one text, or a star when it could need anything. */
const needsOf = (file: AuthoredFile): string => {
  const files = withIncluded([file]);
  const mentions = mentionsIn(files);
  return farReaching.some(name => mentions.has(name)) ? '*' : modulesOf(files).sort().join(' ');
};

export const groupHandlers = ({authored, startup, handlers}: Project): Groups => {
  const early = mentionsIn(withIncluded(startup));
  const anyMayCall = authored.isOpenEnded || callers.some(name => early.has(name));
  const byNeeds = new Map<string, Handler[]>();
  for (const [command, file] of handlers) {
    const needs = anyMayCall ? '*' : needsOf(file);
    if (!byNeeds.has(needs)) byNeeds.set(needs, []);
    byNeeds.get(needs)?.push([command, file]);
  }
  let count = 0;
  const group = (members: Handler[]): Group => ({finder: `cli::_find_in_group_${++count}`, handlers: members});
  const [plain, light]: [Handler[], Group[]] = [byNeeds.get('') ?? [], []];
  while (plain.length) light.push(group(plain.splice(0, mostPlainHandlers)));
  // One that may call any other must come when all are defined.
  const order = [...byNeeds.keys()].filter(Boolean).sort((a, b) => Number(a === '*') - Number(b === '*'));
  return {light, heavy: order.map(needs => group(byNeeds.get(needs) ?? []))};
};

const finderOf = ({finder, handlers}: Group, embedder: Embedder): string => {
  const arms = handlers.map(
    ([{path}, file]): Arm => [[exactly(path.join(' '))], `_cli_load=${keepLines(embedder.loaderWord(file))}`],
  );
  return bashFunction(finder, '', caseOf('$args_command', [...merged(arms), [['*'], 'return 1']]));
};

const askEach = (name: string, groups: Group[]): string => {
  const finders = groups.map(({finder}) => finder);
  return bashFunction(name, '', wrapped(finders, ' || ', ''));
};

export const finderFunctions = ({light, heavy}: Groups, embedder: Embedder): string[] => [
  ...[...light, ...heavy].map(group => finderOf(group, embedder)),
  askEach(lightFinder, light),
  askEach(anyFinder, [...light, ...heavy]),
];
