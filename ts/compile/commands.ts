// The part of the walk that enters commands.
import {areAlike} from '../model/checks.ts';
import {defaultOf, type Model, optionNamed, type Scope} from '../model/resolve.ts';
import {isRunnable} from '../spec/model.ts';
import {type Arm, byCommand, type Code, caseOf, define, exactly, lines, type Piece, sh, when, words} from './code.ts';
import type {Dialect} from './dialect.ts';
import type {OptionReaders} from './options.ts';

export const hasDefaults = ({scopes}: Model): boolean => scopes.some(defaultOf);

/** Runs the body in the commands for which the test holds. */
export const inScopes = ({scopes}: Model, test: (scope: Scope) => unknown, body: Piece, word?: string): Code =>
  byCommand(scopes, scope => !!test(scope) && body, word);

/** The test of whether the walk has met a positional. The first is in `_args_first`. */
export const hasPositional = (has: boolean): string => `[ -${has ? 'n' : 'z'} "\${_args_first+set}" ]`;

/** It cannot run without one of its commands. */
export const needsCommand = (scope: Scope): boolean => !isRunnable(scope.command) && !defaultOf(scope);

/** What becomes of the values that were typed for the options which a command hides. */
const handOver = (dialect: Dialect, scope: Scope): Piece[] =>
  scope.options.map(option => {
    const shadowing = scope.options.find(({id, owner}) => id === option.shadowedBy && owner === scope.command);
    if (!shadowing) return undefined;
    const before = scope.parent?.options.find(({id}) => id === option.id) ?? option;
    if (option.isBuiltin) return when(dialect.isTyped(option), dialect.actOn(option));
    if (areAlike(option, shadowing)) return dialect.handOver(option, shadowing);
    return when(dialect.isTyped(option), dialect.warnShadowed(before, scope));
  });

const enter = (dialect: Dialect, {nameOf}: OptionReaders): Code => {
  const arms = dialect.model.scopes.slice(1).map((scope): Arm => {
    const {parent = scope, command, path} = scope;
    const reader = nameOf(scope) !== nameOf(parent) && `_args_options=${nameOf(scope)}`;
    return [
      command.names.map(name => exactly(`${parent.path}/${name}`)),
      lines(words(`args_command=${dialect.quote(path)}`, reader), handOver(dialect, scope)),
    ];
  });
  return define(
    '_args_enter',
    '_args_enter WORD\nEnters a command of the current one. Fails when WORD names none.',
    caseOf('$args_command/$1', [...arms, [['*'], 'return 1']]),
  );
};

const defaults = ({model: {scopes}, quote}: Dialect): Piece[] => {
  const arms = scopes.flatMap((scope): Arm[] => {
    const below = defaultOf(scope);
    return below ? [[[exactly(scope.path)], `_args_default=${quote(below.path)}`]] : [];
  });
  return [
    define('_args_find_default', '', caseOf('$1', [...arms, [['*'], 'return 1']])),
    '_args_enter_default() { _args_find_default "$args_command" && _args_enter "${_args_default##* }"; }',
  ];
};

const readCommand = (dialect: Dialect): Code => {
  const {model, fail, isExternal, noteNonCommand} = dialect;
  const {spec, top} = model;
  const enterDefaults = hasDefaults(model) && 'while _args_enter_default; do :; done';
  const hasHelp = (scope: Scope): boolean => optionNamed(scope, '--help')?.role === 'flag';
  const help = sh`
if [ "$_args_ended:$_args_word" = :help ]; then
  _args_helping=1
  "$_args_options" --help '' ''
  return 0
fi`;
  const external = sh`
if [ -z "$args_command" ] && ${isExternal}; then
  _args_external=1 _args_ended=1
  return 1
fi`;
  const amongCommands = sh`
${inScopes(model, ({children}) => !children.length, 'return 1')}
[ -z "$_args_helping" ] || ${fail.unknownCommand('$_args_word')}
${byCommand(
  model.scopes.filter(({children}) => children.length),
  scope => hasHelp(scope) && help,
)}
${noteNonCommand}`;
  return sh`
# Reads the first word that is no option. Fails when it is a positional.
_args_read_command() {
  ${spec.edition === 2 && `[ -z "$_args_ended" ] || _args_no_command=1`}
  ${enterDefaults ? when('[ -n "$_args_no_command" ]', enterDefaults, 'return 1') : '[ -z "$_args_no_command" ] || return 1'}
  ${top.children.length > 0 && '! _args_enter "$_args_word" || return 0'}
  ${!!isExternal && external}
  ${top.children.length > 0 && amongCommands}
  ${enterDefaults ? '_args_enter_default && _args_read_command' : 'return 1'}
}`;
};

export const readsCommands = ({model, isExternal}: Dialect): boolean => model.top.children.length > 0 || !!isExternal;

export const commandFunctions = (dialect: Dialect, readers: OptionReaders): Piece[] => [
  dialect.model.top.children.length > 0 && enter(dialect, readers),
  ...(hasDefaults(dialect.model) ? defaults(dialect) : []),
  readsCommands(dialect) && readCommand(dialect),
];

/** When argv has ended: takes the default commands, or says that a command is missing. */
export const requireCommand = ({model, fail}: Dialect): Piece => [
  hasDefaults(model) && 'while _args_enter_default; do :; done',
  inScopes(model, needsCommand, [
    sh`${hasPositional(false)} || [ -n "$_args_no_command" ] || ${fail.unknownCommand('$_args_first')}`,
    fail.noCommand,
  ]),
];
