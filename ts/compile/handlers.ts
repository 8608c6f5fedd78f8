// How a handler is called.
import {lines} from '../build/file.ts';
import {quote} from '../generate/quote.ts';
import {type Arm, bashFunction, caseOf, indented} from './bash.ts';
import {hasArguments} from './positionals.ts';
import type {Tool} from './tool.ts';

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
