// How each command's handler comes to be defined, and how it is called.
import {type AuthoredFile, mentionsIn, modulesOf, withIncluded} from '../build/authored.ts';
import type {Embedder} from '../build/embed.ts';
import {lines} from '../build/file.ts';
import type {Project} from '../build/project.ts';
import {quote} from '../generate/quote.ts';
import {handlerFunction} from '../spec/layout.ts';
import type {Command} from '../spec/model.ts';
import {type Arm, bashFunction, caseOf, exactly, indented, keepLines, merged, wrapped} from './bash.ts';
import {hasArguments} from './positionals.ts';
import type {Tool} from './tool.ts';

export type Handler = [command: Command, file: AuthoredFile];

/** With these a handler could need any part of the file. */
export const farReaching = [
  'cli::call',
  'cli::run',
  'args::option::help',
  'args::option::completion',
  'args::completion::generate',
  'args::completion::register',
];

/** Whether a handler needs so much code that it had better come after the tool's messages than before them. */
export const isHeavy = ([, file]: Handler): boolean => {
  const files = withIncluded([file]);
  const mentions = mentionsIn(files);
  return modulesOf(files).length > 0 || farReaching.some(name => mentions.has(name));
};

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

/** Handlers that stand together in the file, and the name of the function that finds one of them. */
export interface Group {
  finder: string;
  handlers: Handler[];
}

export const groupsOf = (handlers: Handler[], size: number, firstNumber: number): Group[] => {
  const groups: Group[] = [];
  for (const [index, handler] of handlers.entries()) {
    if (index % size === 0) groups.push({finder: `cli::_find_in_group_${firstNumber + groups.length}`, handlers: []});
    groups.at(-1)?.handlers.push(handler);
  }
  return groups;
};

/** Each leaves in _cli_load the code that defines the handler, or fails. The one called `name` asks the others. */
export const handlerFinders = (name: string, groups: Group[], embedder: Embedder): string[] => [
  ...groups.map(({finder, handlers}) => {
    const arms = handlers.map(
      ([{path}, file]): Arm => [[exactly(path.join(' '))], `_cli_load=${keepLines(embedder.loaderWord(file))}`],
    );
    return bashFunction(finder, '', caseOf('$args_command', [...merged(arms), [['*'], 'return 1']]));
  }),
  bashFunction(
    name,
    '',
    wrapped(
      groups.map(({finder}) => finder),
      ' || ',
      '',
    ),
  ),
];

const runBefore = bashFunction(
  'args::_run_before',
  'Not on the left of ||, which would turn strict mode off inside each function.',
  'local _function _status',
  '((${#_args_before[@]} == 0)) || for _function in "${_args_before[@]}"; do',
  indented('"$_function"', '_status=$?', '((_status == 0)) || exit "$_status"'),
  'done',
);

const run = (tool: Tool, used: Set<string>): string => {
  const named = 'cmd::${args_command// /::}';
  const handler = used.has('handler') ? `"\${_args_handler:-${named}}"` : `"${named}"`;
  const words = hasArguments(tool) ? '_args_arguments' : 'args_cleaned';
  return bashFunction(
    'args::_run',
    '',
    used.has('before') && 'args::_run_before',
    `if ((\${#${words}[@]})); then ${handler} "\${${words}[@]}"; else ${handler}; fi`,
  );
};

const call = lines(
  '# cli::call COMMAND... [ARGUMENT...]',
  'cli::call() { _cli::subshell "$_cli_flags" cli::run "$@"; }',
);

const runAgain = (finder: string | undefined): string =>
  bashFunction(
    'cli::run ARGUMENT...',
    'Bash 3.2 has no BASHPID.',
    finder && 'local _loaded=${_cli_load-}',
    'unset -v OPTIONS_BASH_COMPLETE',
    'args::_forget',
    `_args_owner=\${BASHPID-$(exec /bin/sh -c ${quote('echo "$PPID"')})}`,
    'args::_walk "$@"',
    'args::_settle',
    '[[ $_args_next == run ]] || args::_serve',
    finder && `${finder}\n[[ $_cli_load == "$_loaded" ]] || eval "$_cli_load"`,
    'args::_run',
  );

const serve = bashFunction(
  'args::_serve',
  '',
  caseOf(
    '$_args_next',
    ['help', 'version', 'completion'].map((word): Arm => [[word], `args::option::${word}`]),
  ),
);

/** `finder` is the function that finds any command's handler, unless all are defined from the start. */
export const defineRunning = (tool: Tool, used: Set<string>, finder?: string): void =>
  tool.define('common', run(tool, used), runBefore, call, runAgain(finder), serve);
