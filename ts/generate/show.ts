// generated/show.sh, with which a new handler prints its values.

import {quote} from '../shell/quote.ts';
import {
  allCommands,
  type Command,
  isRunnable,
  keyOf,
  optionsOf,
  positionalsOf,
  type Spec,
  variablesOf,
} from '../spec/model.ts';
import {generatedNotice} from './guard.ts';

/** Everything that a command's handler can ask for by name. */
export const readableParts = (command: Command) => [
  ...optionsOf(command),
  ...positionalsOf(command),
  ...variablesOf(command),
];

/** `COMMAND:NAME` for each secret, where `--` names the arguments. */
const secretsOf = (command: Command): string[] =>
  [
    ...readableParts(command)
      .filter(part => 'secret' in part && part.secret)
      .flatMap(part => ('names' in part ? part.names : keyOf(part))),
    ...(positionalsOf(command).some(({secret}) => secret) ? ['--'] : []),
  ].map(name => quote(`${command.path.join(' ')}:${name}`));

/** The secrets are listed here, and not left out of the call, because a handler is older than later edits of the spec. */
const secretCheck = ({root}: Spec): string => {
  const secrets = allCommands(root).filter(isRunnable).flatMap(secretsOf);
  return secrets.length ? `\n  case $args_command:$1 in ${secrets.join(' | ')}) _text='(secret)' ;; esac` : '';
};

export const renderShow = (spec: Spec): string => `\
# ${generatedNotice}
# shellcheck shell=bash disable=SC2154

# cli::show NAME... -- ARGUMENT...
# What a new handler does: prints the command, each value of the named options and positionals, and the arguments.
cli::show() {
  local _value _show_values=()
  printf 'command: %s\\n' "\${args_command:-$args_program_name}"
  while [[ $1 != -- ]]; do
    if args::has "$1"; then
      args::values "$1" _show_values
      for _value in "\${_show_values[@]-}"; do cli::_show_line "$1" "$_value"; done
    fi
    shift
  done
  shift
  (($#)) || return 0
  printf -v _value ' %q' "$@"
  cli::_show_line -- "\${_value# }" arguments
}

# cli::_show_line NAME TEXT [LABEL]
cli::_show_line() {
  local _text=$2${secretCheck(spec)}
  printf '%s\\n' "\${3-$1}\${_text:+: $_text}"
}
`;
