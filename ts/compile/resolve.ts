// A command's function that finds and checks its values, in the order of internal.sh/args/sources.sh.
import {lines} from '../build/file.ts';
import {quote} from '../generate/quote.ts';
import {bashFunction, ifThen, indented, isSet, isUnset, variablesOf} from './bash.ts';
import {collectArguments, dealForwarded, dealPositionals, refuseExtra} from './positionals.ts';
import {chainOf, keyOf, labelOf, optionWithId, type Relation, type Scope, type Value, visibleOptions} from './scope.ts';
import {readConfig, readDotenv} from './settings.ts';
import type {Tool} from './tool.ts';
import {gather, isLate, settle} from './value.ts';

const related = (scope: Scope, option: Value, relation: Relation): Value[] =>
  option[relation].flatMap(id => optionWithId(scope, id) ?? []).filter(other => other.id !== option.id);

const isGiven = (option: Value): string => {
  const {value, from} = variablesOf(option);
  const hasDefault = option.part.default !== undefined || option.part.defaultFrom;
  return `${isSet(value)}${hasDefault ? ` && \${${from}-} != default` : ''}`;
};

/** A default neither conflicts with an option nor needs one, but it does meet a need. */
const checkRelations = (scope: Scope, option: Value): string => {
  const place = (value: Value): string => `"\${${variablesOf(value).place}-}"`;
  const check = (other: Value, isBroken: string, report: string): string =>
    ifThen(`[[ ${isGiven(option)} && ${isBroken} ]]`, `${report} ${keyOf(option)} ${keyOf(other)} ${place(option)}`);
  return lines(
    ...related(scope, option, 'conflicts').map(other =>
      check(other, isGiven(other), 'args::_fail_conflict').replace(/\nfi$/, ` ${place(other)}$&`),
    ),
    ...related(scope, option, 'needs').map(other =>
      check(other, isUnset(variablesOf(other).value), 'args::_fail_needs'),
    ),
  );
};

const needPrograms = (tool: Tool, scope: Scope): string | false => {
  const needs = chainOf(scope).flatMap(({command}) => command.requires);
  const words = needs.map(({names, hint}) => `${quote(names.join(' '))} ${quote(hint ?? '')}`);
  return (
    needs.length > 0 &&
    `${tool.has.candidates ? '[[ -n $args_on_error ]] || ' : ''}args::_need_programs ${words.join(' ')}`
  );
};

const withLocals = (body: string): string => {
  const locals = ['_choices', '_index', '_room'].filter(name => new RegExp(`\\b${name}( ?=)`).test(body));
  return lines(locals.length > 0 && `local ${locals.join(' ')}`, body);
};

const keysWithoutEffect = new Set(['names', 'value', 'description', 'group', 'hidden', 'at']);

/** The walk over argv does all that there is to do for it. Most options of a large tool are such. */
const isBareOption = ({role, part}: Value): boolean =>
  (role === 'flag' || role === 'param') &&
  Object.entries(part).every(([key, attribute]) => attribute === undefined || keysWithoutEffect.has(key));

/** The name of the function, or nothing when the words of the command line are all that there is to know. */
export const resolver = (tool: Tool, scope: Scope): string => {
  const options = visibleOptions(scope);
  const configs = options.filter(({part}) => part.config);
  const gathered = (value: Value): string => (value.heir ? '' : gather(tool, value, configs.length > 0));

  // Options that conflict are gathered together, so that the weaker source can give way before any is checked.
  const pairs = options
    .flatMap(option => related(scope, option, 'conflicts').map(other => [option, other]))
    .filter(pair => pair.some(gathered));
  const rivals = new Set(pairs.flat());
  const outrank = (members: Value[]): string =>
    lines(...members.map(gathered), `args::_drop_outranked ${pairs.flat().map(keyOf).join(' ')}`);

  const resolve = (value: Value): string => {
    if (!configs.length && isBareOption(value)) return '';
    const code = lines(!rivals.has(value) && gathered(value), settle(tool, value, !!gathered(value)));
    return code && `# ${labelOf(value)}\n${code}`;
  };

  /** Each command above this one has a function for its own values, which all below it share. */
  const byOwner = (
    job: string,
    values: Value[],
    write: (value: Value) => string,
    after?: (level: Scope) => string,
  ): string =>
    lines(
      ...chainOf(scope).map(level => {
        const code = lines(...values.filter(({owner}) => owner === level.command).map(write));
        const isShared = level.children.length > 0 && code.includes('\n');
        const call = isShared && tool.share(job, level, code, name => bashFunction(name, '', withLocals(code)));
        return lines(call || code, after?.(level));
      }),
    );
  const warnOfNext = (level: Scope): string => {
    const {path, command} = chainOf(scope)[level.command.path.length + 1] ?? {};
    return command?.deprecated
      ? `args::_warn_deprecated ${quote(path ?? '')} ${quote(command.deprecated.replace(/^ /, ''))}`
      : '';
  };

  const others = scope.options.filter(option => !configs.includes(option));
  const early = (values: Value[]): Value[] => values.filter(value => !isLate(value));
  const body = lines(
    needPrograms(tool, scope),
    readDotenv(tool, scope),
    configs.some(config => rivals.has(config)) && outrank([...rivals]),
    ...configs.map(config => lines(resolve(config), readConfig(tool, scope, config))),
    dealPositionals(scope),
    byOwner('variables', early(scope.variables), resolve),
    rivals.size > 0 && outrank([...rivals].filter(rival => !configs.includes(rival))),
    byOwner('values', early(others), resolve, warnOfNext),
    byOwner('positionals', early(scope.positionals), resolve),
    refuseExtra(tool, scope),
    ...[scope.variables, others, scope.positionals].map(values => byOwner('late', values.filter(isLate), resolve)),
    collectArguments(tool, scope),
    byOwner('relations', options, option => checkRelations(scope, option)),
  );
  return body && tool.share('resolve', scope, body, name => bashFunction(name, '', withLocals(body)));
};

const takeWords = bashFunction(
  'args::_take_words ID SOURCE',
  'Gives a value the words in args_words, if there are any.',
  'local _word',
  '((${#args_words[@]} == 0)) || for _word in "${args_words[@]}"; do',
  indented(
    'eval "_args_value_$1=\\$_word _args_list_$1+=(\\"\\$_word\\") _args_from_$1=$2 _args_place_$1+=(${2#prompt})"',
  ),
  'done',
);

const readSwitch = (tool: Tool): string =>
  bashFunction(
    'args::_read_switch ID NAME [count]',
    'Turns a flag on or off by the word that the environment or a file has given it.',
    'local _value=_args_value_$1 _place=_args_place_$1',
    'local _word=${!_value}',
    'unset -v "$_value"',
    'if ! args::_check_switch "$_word" "${3-}"; then',
    indented('args::_refuse "$2" "$_word" "${!_place}"'),
    'elif ((args_result)); then',
    indented(`[[ -n \${3-} ]] || args_result=${tool.on}`, 'export -n "$_value=$args_result"'),
    'fi',
  );

const dropOutranked = bashFunction(
  'args::_drop_outranked NAME NAME [NAME NAME]...',
  'Of each two options that conflict, forgets one when the other is on by a stronger source.',
  'local _source _names=("$@") _index _from',
  'for _source in cli env dotenv; do',
  indented(
    'for ((_index = 0; _index < $#; _index++)); do',
    indented(
      'args::_is_on_by "${_names[_index]}" "$_source" || continue',
      'args::_find "${_names[_index ^ 1]}" && _from=_args_from_$_args_id',
      '[[ " cli env dotenv config " != *" $_source"*" ${!_from-cli} "* ]] || unset -v _args_{value,list,from,place}_"$_args_id"',
    ),
    'done',
  ),
  'done',
);

const isOnBy = bashFunction(
  'args::_is_on_by NAME SOURCE',
  '',
  'args::_find "$1"',
  'local _value=_args_value_$_args_id _from=_args_from_$_args_id',
  '[[ -n ${!_value+set} && ${!_from-cli} == "$2" ]] || return 1',
  '[[ $2 == cli || ($_args_kind != flag && $_args_kind != count) ]] || ! args::_check_switch "${!_value}" || ((args_result))',
);

const expectExported = bashFunction(
  'args::_expect_exported VARIABLE',
  'A sequence that is not exported has come from ansi.sh, which has globals such as REVERSE.',
  '! compgen -e -X "!$1" >/dev/null || return 0',
  'args::_fault "env=$1 is also a global of ansi.sh. Choose another name, or set ANSI_NO_SIMPLE_COMMAND_NAMES=1 before sourcing"',
  'exit 1',
);

const validate = bashFunction('args::_validate FUNCTION VALUE', '', '[[ -n $args_on_error ]] || "$@" >&2');

const exportVariable = bashFunction('args::_export NAME=VALUE', '', 'export "${1?}"');

/** The helpers that resolvers call. */
export const defineResolving = (tool: Tool): void => {
  tool.define('common', takeWords, readSwitch(tool), dropOutranked, isOnBy, dealForwarded);
  tool.define('rare', expectExported, validate, exportVariable);
};
