// Answers a completion script that asks for the candidates of a value, as internal.sh/completion/answer.sh does.
import {quote} from '../generate/quote.ts';
import {type Arm, bashFunction, caseOf, exactly, indented, merged} from './bash.ts';
import {valueId} from './completion-table.ts';
import type {Value} from './scope.ts';
import type {Tool} from './tool.ts';
import {exactlyPrefix} from './walk.ts';

const answer = bashFunction(
  'args::_answer --options-bash-complete PREFIX [WORD...]',
  'A line that is still being typed has mistakes. The first one ends the reading.',
  '_args_asked=${OPTIONS_BASH_COMPLETE-} _args_prefix=${2-}',
  'unset -v OPTIONS_BASH_COMPLETE',
  '(($# >= 2)) || exit 0',
  'shift 2',
  'args_on_error=args::_call_back',
  'args::_walk "$@"',
  'args::_call_back',
);

const callOf = ({owner, part}: Value): string =>
  `args::_reach ${quote(owner.path.join(' '))} && set -- ${part.complete ? `${part.complete} "$_args_prefix"` : part.choicesFrom}`;

const callBack = ({values}: Tool, used: Set<string>): string => {
  const asked = values.filter(({role, part}) => role !== 'variable' && (part.complete || part.choicesFrom));
  return bashFunction(
    'args::_call_back',
    'Calls the function of the value that was asked for, and exits. It sees the values that a handler would, but unchecked.',
    'args_on_error=:',
    caseOf('$_args_asked', [
      ...merged(asked.map((value): Arm => [[exactly(valueId(value))], callOf(value)])),
      [['*'], 'exit 0'],
    ]),
    used.has('resolve') && '[[ -z $_args_resolve ]] || "$_args_resolve"',
    '"$@" >&7 7>&- || :',
    'exit 0',
  );
};

const reach = (tool: Tool): string =>
  bashFunction(
    'args::_reach COMMAND',
    'Enters COMMAND, unless the words have.',
    "local _rest=${1:+$1 } _path='' _word",
    'while [[ -n $_rest ]]; do',
    indented(
      '_word=${_rest%% *} _rest=${_rest#* }',
      'if [[ "$args_command " != "${_path:+$_path }$_word "* ]]; then',
      indented(
        'args::_go_to "$_path"',
        `${exactlyPrefix(tool)}"$_args_commands" "$_word"`,
        tool.has.shadows && 'args::_hand_over',
      ),
      'fi',
      '_path+=${_path:+ }$_word',
    ),
    'done',
  );

export const defineAnswer = (tool: Tool, used: Set<string>): void => {
  if (tool.has.candidates) tool.define('rare', answer, callBack(tool, used), reach(tool));
  else tool.define('rare', bashFunction('args::_answer', 'No value has candidates.', 'exit 0'));
};
