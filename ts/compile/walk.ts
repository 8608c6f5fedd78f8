// The walk over argv, with only the branches that a tool needs. It mirrors internal.sh/args/parse.sh.
import {lines} from '../build/file.ts';
import {type Arm, bashFunction, caseOf, indented, isUnset, variablesOf} from './bash.ts';
import {type Kind, kindOf} from './names.ts';
import {hasArguments} from './positionals.ts';
import {builtinIds} from './scope.ts';
import type {Tool} from './tool.ts';

const kindsOf = (tool: Tool): Set<Kind> =>
  new Set(
    tool.values.flatMap((value): Kind[] => [kindOf(value), ...(value.negations.length ? ['negation' as const] : [])]),
  );

/** Those of the kinds that the tool has, each followed by `ending`. */
export const among = (tool: Tool, kinds: Kind[], ending = ''): string[] => {
  const present = kindsOf(tool);
  return kinds.filter(kind => present.has(kind)).map(kind => kind + ending);
};

/** Sets the id that a long name in `variable` most often has. A command's table corrects it. */
export const guessId = ({values}: Tool, variable: string): string => {
  const hasDashes = values.some(({names}) => names.some(name => /^--.+-/.test(name)));
  return `_args_id=\${${variable}:2}${hasDashes ? ' _args_id=${_args_id//-/_}' : ''}`;
};

const find = (tool: Tool): string => {
  const body = lines(
    `${guessId(tool, '1')}${tool.uses.map ? ' _args_key=$1' : ''}`,
    `${exactlyPrefix(tool)}"$_args_options" "$1"`,
  );
  return bashFunction(
    'args::_find NAME',
    'Sets _args_kind, and _args_id for _args_value_ID. Fails for an unknown name.',
    body,
  );
};

/** What goes before a command that must tell upper from lower case, where the author's code may turn that off. */
export const exactlyPrefix = ({uses}: Tool): string => (uses.mentions('nocasematch') ? 'args::_exactly ' : '');

const exactly = bashFunction(
  'args::_exactly COMMAND...',
  'Runs COMMAND with nocasematch off.',
  'local _status=0',
  'shopt -q nocasematch || { "$@" && return; } || return',
  'shopt -u nocasematch',
  '"$@" || _status=$?',
  'shopt -s nocasematch',
  'return "$_status"',
);

const store = (tool: Tool): string => {
  const {map} = tool.uses;
  const negation = lines(
    `unset -v "_args_value_$_args_id"${map ? ' "args_options[$_args_key]"' : ''}`,
    'printf -v "_args_from_$_args_id" cli',
    'return',
  );
  const special: Arm[] = [
    [among(tool, ['count']), 'local _count=_args_value_$_args_id && set -- "$((${!_count-0} + 1))"'],
    [among(tool, ['negation']), negation],
    [among(tool, ['list', 'optional-list']), 'eval "_args_list_$_args_id+=(\\"\\$1\\")"'],
  ];
  return bashFunction(
    'args::_store VALUE',
    'Stores a use of the option that was found last. A value is in _args_value_ID, its repeats in _args_list_ID,\nand its source in _args_from_ID and _args_place_ID.',
    special.some(([kinds]) => kinds.length) && caseOf('$_args_kind', special),
    'export -n "_args_value_$_args_id=$1"',
    map && 'args_options[$_args_key]=$1',
  );
};

/** The arms for an option that has no value attached. */
const bareArms = (tool: Tool, ending: string): Arm[] => [
  [among(tool, ['param', 'list'], ending), '_args_pending=$_args_name'],
  [tool.on === '1' ? among(tool, ['optional', 'optional-list'], ending) : [], "args::_store ''"],
  [['*'], `args::_store ${tool.on}`],
];

const takesValue: Kind[] = ['param', 'list', 'optional', 'optional-list'];

const readLong = (tool: Tool): string =>
  bashFunction(
    'args::_read_long WORD',
    '',
    '_args_name=${1%%=*}',
    'args::_find "$_args_name" || args::_match "$1" || return',
    caseOf('$_args_kind:$1', [
      [among(tool, takesValue, ':*=*'), 'args::_store "${1#*=}"'],
      [['*=*'], 'args::_fail_unexpected_value "$_args_name" "${1#*=}"'],
      ...bareArms(tool, ':*'),
    ]),
  );

const readShort = (tool: Tool): string => {
  // Such a word may be meant for another, so all its letters are looked at before any is stored.
  const looksAhead = tool.has.defaults || tool.has.forward;
  return bashFunction(
    'args::_read_short WORD',
    '',
    'local _rest=${1:1}',
    looksAhead && '{ ((${#1} == 2)) && args::_find "$1"; } || args::_match "$1" || return',
    'while [[ -n $_rest ]]; do',
    indented(
      '_args_name=-${_rest:0:1} _rest=${_rest:1}',
      `args::_find "$_args_name"${looksAhead ? '' : ' || args::_match "$1" || return'}`,
      caseOf('$_args_kind:$_rest', [
        [among(tool, takesValue, ':?*'), 'args::_store "$_rest" && break'],
        ...bareArms(tool, ':*'),
      ]),
    ),
    'done',
  );
};

const readWord = (tool: Tool): string => {
  const {spec, has, top} = tool;
  const mayBeCommand = top.children.length > 0 || !!spec.external;
  const positional = has.passthrough
    ? [
        'args_cleaned+=("$1")',
        '[[ -n $_args_passthrough ]] || _args_streaming=1',
        '[[ $_args_passthrough != "${#args_cleaned[@]}" ]] || _args_literal=1',
      ]
    : ['args_cleaned+=("$1") _args_streaming=1'];
  return lines(
    'if [[ -n $_args_pending ]]; then',
    indented('args::_store "$1"', "_args_pending=''"),
    'elif [[ -z $_args_literal && $1 == -- ]]; then',
    indented('_args_literal=1'),
    'elif [[ -z $_args_literal && $1 == -?* ]] &&',
    '  if [[ $1 == --* ]]; then args::_read_long "$1"; else args::_read_short "$1"; fi; then',
    indented("_args_streaming=''"),
    mayBeCommand
      ? `elif ((\${#args_cleaned[@]}))${spec.external ? '' : ' || [[ -z $_args_commands ]]'} || ! args::_read_command "$1"; then`
      : 'else',
    indented(...positional),
    'fi',
  );
};

/** Whether a command takes the name of a built-in option. One that was typed before the command then acts at once. */
const mayHalt = ({scopes}: Tool): boolean =>
  scopes.some(({options}) => options.some(({id, heir}) => heir && builtinIds.some(own => own === id)));

const walk = (tool: Tool): string => {
  return bashFunction(
    'args::_walk WORD...',
    'Reads the words as GNU getopt does. Once a positional has come, any word without a dash is one more.',
    'local _word',
    (tool.has.candidates || tool.has.forward) &&
      '[[ -z ${OPTIONS_BASH_COMPLETE-}${OPTIONS_BASH_DESCRIBE-} || ${1-} != --options-bash-* ]] || args::_answer "$@"',
    `args_cleaned=() ${hasArguments(tool) ? '_args_arguments=() ' : ''}_args_pending='' _args_literal='' _args_streaming=''`,
    'args::_enter_top',
    'for _word; do',
    indented(
      'if [[ $_word != -?* && -n $_args_streaming ]]; then',
      indented('args_cleaned+=("$_word")'),
      'else',
      indented(
        "# Before Bash 5, each call of a function copies its caller's arguments.",
        'set -- "$_word"',
        readWord(tool),
        mayHalt(tool) && '[[ -z ${_args_halt-} ]] || break',
      ),
      'fi',
    ),
    'done',
  );
};

const callEach = (list: string): string =>
  `((\${#${list}[@]} == 0)) || for _hook in "\${${list}[@]}"; do "$_hook"; done`;

const runImmediates = bashFunction(
  'args::_run_immediates',
  'Calls args::option::WORD for each option that args::immediate names, if it was given.',
  "local _name _value _done=' '",
  'for _name in "${_cli_immediates[@]}"; do',
  indented(
    '[[ $_name == -* ]] && args::_find "$_name" || continue',
    '_value=_args_value_$_args_id',
    '[[ -n ${!_value+set} && $_done != *" $_value "* ]] && declare -F -- "args::option::${_name##*-}" >/dev/null || continue',
    '_done+="$_value "',
    '"args::option::${_name##*-}"',
  ),
  'done',
);

/** The lists that args::on_options and its like fill, by function. */
export const hookLists = ({uses, spec}: Tool): [name: string, list: string][] =>
  Object.entries({
    'args::on_options': '_cli_on_options',
    'args::on_parse': '_cli_on_parse',
    'args::immediate': '_cli_immediates',
  }).filter(([name]) => uses.mentions(name) || (name === 'args::on_options' && spec.registerCompletion));

const settle = (tool: Tool, used: Set<string>): string => {
  const {uses, spec, top} = tool;
  const hooks = new Map(hookLists(tool));
  const immediate = builtinIds.map(id => {
    const action = uses.defines(`args::option::${id}`) ? `args::option::${id}` : `{ _args_next=${id} && return; }`;
    return `[[ ${isUnset(variablesOf({id}).value)} ]] || ${action}`;
  });
  const mayLackCommand = top.children.length > 0 || !!spec.external;
  return bashFunction(
    'args::_settle',
    'Follows args::_walk. Exits with a usage error, or leaves in _args_next what is to be done.',
    hooks.size > 0 && 'local _hook',
    mayHalt(tool) && '[[ -z ${_args_halt-} || ${_args_next-} == again ]] || { _args_next=$_args_halt && return; }',
    '[[ -z $_args_pending ]] || args::_report_missing_value',
    '[[ ${_args_next-} != again ]] || return 0',
    '_args_next=run',
    hooks.has('args::on_options') && callEach('_cli_on_options'),
    ...immediate,
    hooks.has('args::immediate') && '((${#_cli_immediates[@]} == 0)) || args::_run_immediates',
    mayLackCommand && `[[ -z $_args_commands${spec.external ? '${_args_external-}' : ''} ]] || args::_settle_command`,
    used.has('resolve') && '[[ -z $_args_resolve ]] || "$_args_resolve"',
    uses.exportsAll && '[[ ! -o allexport ]] || args::_keep_private',
    hooks.has('args::on_parse') && callEach('_cli_on_parse'),
  );
};

const forget = ({uses}: Tool): string =>
  bashFunction(
    'args::_forget',
    'Makes ready for another reading.',
    "local IFS=' '",
    'unset -v "${!_args_@}"',
    uses.map && 'args_options=()',
  );

const keepPrivate = bashFunction(
  'args::_keep_private',
  'Takes back what "set -a" has exported.',
  "local IFS=' '",
  'export -n args_{command,result,problem,suggestion} "${!_args_@}" "${!_cli_@}"',
);

/** `used` names the variables that the tool's commands set. */
export const defineWalk = (tool: Tool, used: Set<string>): void => {
  const registrars = hookLists(tool).map(([name, list]) => `${name}() { ${list}+=("$@"); }`);
  tool.define(
    'common',
    settle(tool, used),
    forget(tool),
    walk(tool),
    readLong(tool),
    readShort(tool),
    find(tool),
    store(tool),
  );
  tool.define('common', exactly, runImmediates, keepPrivate, ...registrars);
};
