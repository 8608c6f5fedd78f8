// What entering a command changes. The walk over argv knows the current command only by these variables.
import {lines} from '../build/file.ts';
import {quote} from '../generate/quote.ts';
import {handlerFunction} from '../spec/layout.ts';
import {isRunnable} from '../spec/model.ts';
import {type Arm, bashFunction, caseOf, merged, wrapped} from './bash.ts';
import {commandArm, handoverFunction, optionFinder} from './names.ts';
import {resolver} from './resolve.ts';
import {defaultOf, type Scope} from './scope.ts';
import type {Tool} from './tool.ts';

/** By the name of its variable, less `_args_`. */
const described = {
  options: 'the function that looks up a name',
  commands: 'the function that enters a subcommand, if there are any',
  resolve: 'the function that finds and checks the values',
  runs: 'set if the command has subcommands and needs none',
  default: 'the default subcommand',
  passthrough: 'the number of the positional that ends the options',
  forwards: 'set if the last positional takes unknown options',
  handler: 'the handler, unless it is named after the command',
};

type State = Record<keyof typeof described, string>;

const stateOf = (tool: Tool, scope: Scope, above?: State): State => {
  const {command, children, positionals} = scope;
  const isNamedAfter = !isRunnable(command) || handlerFunction(command) === `cmd::${command.path.join('::')}`;
  return {
    options: optionFinder(tool, scope, above?.options),
    commands: children.length
      ? ['args::_commands', ...command.path.map(word => word.replace(/\W/g, '_'))].join('::')
      : '',
    resolve: isRunnable(command) || tool.has.candidates ? resolver(tool, scope) : (above?.resolve ?? ''),
    runs: children.length ? (isRunnable(command) ? '1' : '') : (above?.runs ?? ''),
    default: defaultOf(scope)?.command.names[0] ?? '',
    passthrough: String(positionals.findIndex(({part}) => part.passthrough) + 1 || ''),
    forwards: positionals.some(({part}) => part.forward) ? '1' : '',
    handler: isNamedAfter ? '' : handlerFunction(command),
  };
};

const assignment = ([name, value]: [string, string]): string => `_args_${name}=${quote(value)}`;

export const commandFinder = (name: string, arms: Arm[]): string =>
  bashFunction(name, '', caseOf('$1', [...merged(arms), [['*'], 'return 1']]));

/** Defines the functions of every command, and args::_enter_top. Gives the names of the variables that some command sets. */
export const defineCommands = (tool: Tool): Set<string> => {
  const entries = new Map<Scope, string[]>();
  const used = new Set(['options', 'commands']);
  const visit = (scope: Scope, above?: State): State => {
    const state = stateOf(tool, scope, above);
    const changes = Object.entries(state).filter(([name, value]) => value !== (above ? Reflect.get(above, name) : ''));
    for (const [name] of changes) used.add(name);
    const [handover, {before}] = [handoverFunction(tool, scope), scope.command];
    const extras = [
      ...(handover ? [`_args_handover=${handover}`] : []),
      ...(before ? [`_args_before+=(${before})`] : []),
    ];
    entries.set(scope, [...changes.map(assignment), ...extras]);
    for (const child of scope.children) visit(child, state);
    const arms = scope.children.map((child): Arm => {
      const [names, entry] = commandArm(child);
      return [names, wrapped([entry, ...(entries.get(child) ?? [])])];
    });
    if (arms.length) tool.define('common', commandFinder(state.commands, arms));
    return state;
  };
  const top = Object.entries(visit(tool.top)).filter(([name]) => used.has(name));
  const {before} = tool.top.command;
  if (tool.scopes.some(({command}) => command.before)) used.add('before');
  const notes = top.map(([name]) => `  ${`_args_${name}`.padEnd(19)}${Reflect.get(described, name)}`);
  tool.start = lines(
    wrapped(top.map(assignment)),
    used.has('before') && `_args_before=(${before ?? ''})`,
    tool.has.shadows && "_args_handover=''",
  );
  const comment = lines('Starts at the top. A subcommand changes those of these that differ:', ...notes);
  tool.define('common', bashFunction('args::_enter_top', comment, "args_command=''", tool.start));
  return used;
};
