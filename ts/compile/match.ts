// Words that name nothing exactly. This mirrors internal.sh/args/{match,commands,external}.sh.
import {lines} from '../build/file.ts';
import {quote} from '../generate/quote.ts';
import {isRunnable} from '../spec/model.ts';
import {bashFunction, ifThen, indented, isSet, variablesOf} from './bash.ts';
import {keyOf, type Value} from './scope.ts';
import type {Tool} from './tool.ts';
import {exactlyPrefix} from './walk.ts';

const enter = (tool: Tool, word: string): string => `${exactlyPrefix(tool)}"$_args_commands" ${word}`;

const handOver = bashFunction(
  'args::_hand_over',
  '',
  '[[ -z $_args_handover ]] || "$_args_handover"',
  "_args_handover=''",
);

const readCommand = (tool: Tool): string => {
  const {spec, has} = tool;
  const guards = [
    ...(spec.external ? ['-n $_args_commands'] : []),
    ...(spec.edition === 2 ? ['-z $_args_literal'] : []),
  ];
  const entered = `${guards.length ? `[[ ${guards.join(' && ')} ]] && ` : ''}${enter(tool, '"$1"')}`;
  return bashFunction(
    'args::_read_command WORD',
    'Enters the command named WORD. Fails when WORD is a positional.',
    has.shadows
      ? `if ${entered}; then args::_hand_over; else args::_read_stray "$1"; fi`
      : `${guards.length ? `{ ${entered}; }` : entered} || args::_read_stray "$1"`,
  );
};

const enterDefault = (tool: Tool): string =>
  bashFunction(
    'args::_enter_default',
    'Fails when the current command has no default.',
    `[[ -n $_args_default ]] && ${enter(tool, '"$_args_default"')}${tool.has.shadows ? ' && args::_hand_over' : ''}`,
  );

const goTo = (tool: Tool): string =>
  bashFunction(
    'args::_go_to COMMAND',
    'Makes COMMAND the current one, and changes no value.',
    'local _rest=${1:+$1 }',
    'args::_enter_top',
    'while [[ -n $_rest ]]; do',
    indented(enter(tool, '"${_rest%% *}"'), '_rest=${_rest#* }'),
    'done',
    tool.has.shadows && "_args_handover=''",
  );

const readStray = (tool: Tool): string => {
  const {spec, has, uses, on} = tool;
  const noCommand = [
    ...(has.forward ? ['${_args_stray-} == none'] : []),
    ...(spec.edition === 2 ? ['-n $_args_literal'] : []),
  ];
  return bashFunction(
    'args::_read_stray WORD',
    'Reads a word that names no command, where one could stand. Fails when it is a positional, and then\n_args_stray is that command between slashes, or "none" if the word could be no command.',
    noCommand.length > 0 &&
      ifThen(
        `[[ ${noCommand.join(' || ')} ]]`,
        '_args_stray=none',
        has.defaults && 'while args::_enter_default; do :; done',
        'return 1',
      ),
    spec.external &&
      lines(
        ifThen(
          `[[ -z $args_command ]] && args::_is_external ${quote(spec.external)} "$1"`,
          `[[ -z \${_args_helping-} ]] || unset -v _args_value_help${uses.map ? " 'args_options[--help]'" : ''}`,
          '_args_external=1 _args_literal=1',
          'return 1',
        ),
        '[[ -n $_args_commands ]] || return 1',
      ),
    '[[ -z ${_args_helping-} ]] || args::_report_unknown_command "$1"',
    ifThen(
      '[ "$1" = help ] && [[ -z $_args_literal ]] && args::_find --help',
      `_args_helping=1 _args_kind=flag && args::_store ${on}`,
      'return 0',
    ),
    '_args_stray=/$args_command/',
    has.defaults
      ? `args::_enter_default && ${spec.external ? '' : '[[ -n $_args_commands ]] && '}args::_read_command "$1"`
      : 'return 1',
  );
};

const passOn = (option: Value): string => {
  const {value, from} = variablesOf(option);
  const passed =
    option.role === 'param' ? `"$${value}"` : `"\${${value}-0}" && export ${option.env}="\${${option.env}:-1}"`;
  const action = option.env ? `export ${option.env}=${passed}` : `args::_warn_not_passed ${keyOf(option)} "$_command"`;
  const isGiven = `[[ ${isSet(value)}${option.negations.length ? `\${${from}-}` : ''} ]]`;
  return `if ${isGiven}; then ${action}; fi`;
};

const runExternal = (tool: Tool): string =>
  bashFunction(
    'args::_run_external COMMAND [ARGUMENT...]',
    'An option that came before COMMAND reaches the program only through its variable.',
    'local _command=$1',
    'shift',
    '[[ -z ${_args_helping-} ]] || set -- --help',
    ...tool.top.options.map(passOn),
    `exec -- ${quote(tool.spec.external ?? '')}"$_command" "$@"`,
  );

/** True when the current command has subcommands, and cannot run without one. */
const needsCommand = (used: Set<string>): string => `-n $_args_commands${used.has('runs') ? ' && -z $_args_runs' : ''}`;

const settleCommand = (tool: Tool, used: Set<string>): string =>
  bashFunction(
    'args::_settle_command',
    'The words have ended where a subcommand could follow.',
    tool.spec.external && '[[ -z ${_args_external-} ]] || args::_run_external "${args_cleaned[@]}"',
    tool.has.defaults && 'while args::_enter_default; do :; done',
    `[[ ${needsCommand(used)} ]] || return 0`,
    '[[ ${#args_cleaned[@]} == 0 || ${_args_stray-} == none ]] || args::_report_unknown_command "${args_cleaned[0]}"',
    'args::_report_no_command',
  );

const findUnknown = bashFunction(
  'args::_find_unknown WORD',
  'Leaves in _args_name the first option in WORD that is not defined. Fails when there is none.',
  'local _rest=${1:1}',
  ifThen('[[ $1 == --* ]]', 'if args::_find "$_args_name"; then return 1; else return 0; fi'),
  'while [[ -n $_rest ]]; do',
  indented(
    '_args_name=-${_rest:0:1} _rest=${_rest:1}',
    'args::_find "$_args_name" || return 0',
    '[[ $_args_kind == flag || $_args_kind == count ]] || break',
  ),
  'done',
  'return 1',
);

const commit = bashFunction(
  'args::_commit START',
  'Enters for good the default commands that were entered on trial since START.',
  'local _reached=$args_command',
  'args::_go_to "$1"',
  'while [[ $args_command != "$_reached" ]]; do args::_enter_default; done',
);

const match = (tool: Tool): string => {
  const {defaults, forward, shadows} = tool.has;
  const committed = defaults && shadows && 'args::_commit "$_start"';
  const hasDigits = tool.values.some(({names}) => names.some(name => /^-\d$/.test(name)));
  const isNumber = `[[ $1 == -[.0123456789]* ]] && args::_is_negative_number "$1"${hasDigits ? ' && ! args::_has_digit_option' : ''}`;
  const trial = lines(
    'while args::_find_unknown "$1"; do',
    indented(
      '_unknown=$_args_name',
      '[[ -n $_args_default ]] || break',
      `${enter(tool, '"$_args_default"')} && _unknown=''`,
    ),
    'done',
    ifThen('[[ -z $_unknown ]]', committed, '[[ $1 != --* ]] || args::_find "$_args_name"', 'return 0'),
  );
  return bashFunction(
    'args::_match WORD',
    'WORD is no one option. Finds what it stands for, or fails when it is a positional.',
    defaults && "local _start=$args_command _unknown=''",
    defaults ? trial : forward && 'args::_find_unknown "$1" || return 0',
    ifThen(isNumber, defaults && 'args::_go_to "$_start"', 'return 1'),
    forward &&
      ifThen(
        '[[ -n $_args_forwards ]]',
        committed,
        '_args_forwarded[${#args_cleaned[@]}]=1',
        '((${#args_cleaned[@]})) || _args_stray=none',
        'return 1',
      ),
    `args::_expand "$1"${defaults ? ' "$_start"' : ''}`,
  );
};

const hasDigitOption = bashFunction(
  'args::_has_digit_option',
  '',
  'local _digit',
  'for _digit in 0 1 2 3 4 5 6 7 8 9; do ! args::_find "-$_digit" || return 0; done',
  'return 1',
);

const expand = (tool: Tool, used: Set<string>): string => {
  const {defaults} = tool.has;
  const abbreviation = lines(
    'local _names _found=()',
    'args::_visible_options',
    '[[ $1 != --* ]] || for _names in ${args_words[@]+"${args_words[@]}"}; do',
    indented(
      '_names=,$_names',
      '[ "${_names#*,"$_args_name"}" = "$_names" ] || _names=${_names#*,"$_args_name"} _found+=("$_args_name${_names%%,*}")',
    ),
    'done',
    '((${#_found[@]} < 2)) || args::_fail_ambiguous_option "$_args_name" "${_found[@]}"',
    ifThen(
      '((${#_found[@]}))',
      '_args_name=${_found[0]}',
      defaults && 'args::_go_to "$2"',
      defaults ? 'until args::_find "$_args_name"; do args::_enter_default; done' : 'args::_find "$_args_name"',
      'return 0',
    ),
  );
  return bashFunction(
    `args::_expand WORD${defaults ? ' LAST_NAMED_COMMAND' : ''}`,
    'Finds the one option that starts with _args_name, or reports it.',
    "local IFS=' '",
    tool.spec.abbreviations !== false && abbreviation,
    tool.top.children.length > 0 &&
      `[[ \${#args_cleaned[@]} != 0 && ${needsCommand(used)} ]] && args::_report_unknown_command "\${args_cleaned[0]}"`,
    `args::_report_unknown_option "$1"${defaults ? ' "$2"' : ''}`,
  );
};

export const defineMatching = (tool: Tool, used: Set<string>): void => {
  const {has, spec, scopes} = tool;
  // Each of these is a mistake in most tools, and everyday use in some.
  const straysAreUsual =
    has.defaults || !!spec.external || scopes.some(({children, command}) => children.length && isRunnable(command));
  tool.define(
    'common',
    readCommand(tool),
    handOver,
    enterDefault(tool),
    goTo(tool),
    commit,
    findUnknown,
    hasDigitOption,
  );
  tool.define(straysAreUsual ? 'common' : 'rare', readStray(tool), settleCommand(tool, used));
  tool.define(has.defaults || has.forward ? 'common' : 'rare', match(tool));
  tool.define('rare', expand(tool, used), runExternal(tool));
};
