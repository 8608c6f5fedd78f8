// Gives the settings of config and dotenv files to the values, as internal.sh/args/config.sh does.
import {lines} from '../build/file.ts';
import {quote} from '../generate/quote.ts';
import {compilePattern} from '../spec/pattern.ts';
import {
  type Arm,
  bashFunction,
  caseOf,
  exactly,
  ifThen,
  indented,
  isSet,
  merged,
  variablesOf,
  wrapped,
} from './bash.ts';
import type {Scope, Value} from './scope.ts';
import type {Tool} from './tool.ts';
import {settingNames} from './value.ts';
import {exactlyPrefix} from './walk.ts';

const plainName = (name: string): string => name.toLowerCase().replaceAll('_', '-');

/** Whether an empty setting is a value. Otherwise it unsets, as an empty variable does. */
const takesEmpty = ({role, part: {optional, type, choices, pattern}}: Value): boolean =>
  role !== 'flag' &&
  (!!optional || (!type && (choices?.includes('') ?? true) && (!pattern || !!compilePattern(pattern).test(''))));

const valuesInForce = ({declared, options, positionals, variables}: Scope): Value[] =>
  declared.flatMap(({id}) => [...options, ...positionals, ...variables].find(value => value.id === id) ?? []);

/** A name as it was defined beats the plain form of another, and an option beats a positional. */
const settingsOf = (scope: Scope): Map<string, Value> => {
  const settings = new Map<string, Value>();
  const isOption = (value?: Value): boolean => value?.role === 'flag' || value?.role === 'param';
  for (const value of valuesInForce(scope)) {
    for (const name of settingNames(value)) {
      if (isOption(value) || !isOption(settings.get(name))) settings.set(name, value);
      if (!settings.has(plainName(name))) settings.set(plainName(name), value);
    }
  }
  return settings;
};

/** Reads the files that a config option names. */
export const readConfig = (tool: Tool, scope: Scope, option: Value): string => {
  const arms = [...settingsOf(scope)].map(
    ([name, value]): Arm => [
      [exactly(name)],
      `_args_id=${value.id} _args_kind=${takesEmpty(value) ? 'any' : 'filled'}`,
    ],
  );
  const body = caseOf('$1', [...merged(arms), [['*'], 'return 1']]);
  const finder = tool.share('settings', scope, body, name => bashFunction(name, '', body));
  const {value, list, from} = variablesOf(option);
  return ifThen(
    `[[ ${isSet(value)} ]]`,
    `args::_load_config ${finder} "\${${from}-cli}" "${option.isList ? `\${${list}[@]}` : `$${value}`}"`,
  );
};

export const readDotenv = ({spec, has}: Tool, {declared}: Scope): string | false => {
  const names = [...new Set(declared.flatMap(({env}) => env ?? []))];
  return has.dotenv && names.length > 0 && wrapped(['args::_load_dotenv', quote(spec.dotenv ?? ''), ...names]);
};

const loadConfig = bashFunction(
  'args::_load_config FINDER SOURCE FILE...',
  'A later file outranks an earlier one. FINDER gives the id for a name, and says whether an empty value is one.',
  'local _source=$2 _file _ranks_in_a_file=1000',
  '_args_settings=$1',
  'shift 2',
  'for _file; do',
  indented(
    '[[ -n $_file && (-e $_file || $_source != default) ]] || continue',
    '_args_rank=$((${_args_rank-0} + _ranks_in_a_file))',
    'args::_read_config "$_file" args::_add_setting',
  ),
  'done',
);

const addSetting = (tool: Tool): string => {
  const find = `${exactlyPrefix(tool)}"$_args_settings"`;
  const isValue = tool.spec.edition === 2 ? '(-n $5 && $_args_kind == any)' : '$_args_kind == any';
  return bashFunction(
    'args::_add_setting SECTION NAME VALUE PLACE QUOTED',
    "Another command's setting is passed over. In one file, a deeper section outranks the rest.",
    "local _rank=$((_args_rank + ${#1})) _id='' _held",
    ifThen(
      '[[ -z $1 || "$args_command " == "$1 "* ]]',
      '[[ -n $2 ]] || return 0',
      `if ${find} "\${2#--}" || { args::_plain_name "$2" && ${find} "$args_result"; }; then _id=$_args_id; fi`,
    ),
    '[[ -n $_id && -z $1 ]] || args::_check_setting "$1" "$2" "$3" "$4"',
    '_held=_args_rank_$_id',
    '[[ -n $_id && ${!_held-0} -le $_rank ]] || return 0',
    `[[ \${!_held-} == "$_rank" && (-n $3 || ${isValue}) ]] || unset -v _args_{setting,line}_"$_id"`,
    'export -n "$_held=$_rank"',
    `if [[ -n $3 || ${isValue} ]]; then eval "_args_setting_$_id+=(\\"\\$3\\") _args_line_$_id+=(\\"\\$4\\")"; fi`,
  );
};

const checkSetting = ({scopes}: Tool): string => {
  const index = scopes.flatMap(({path, declared, parent}) => [
    `${path}=`,
    ...declared
      .slice(parent?.declared.length)
      .flatMap(value => settingNames(value).map(name => `${path}=${plainName(name)}`)),
  ]);
  return bashFunction(
    'args::_check_setting SECTION NAME VALUE PLACE',
    '',
    'local _index',
    wrapped(["printf -v _index '%s\\n'", ...index.map(quote)]),
    'args::_check_other_setting "$@" "$_index"',
  );
};

const loadDotenv = bashFunction(
  'args::_load_dotenv FILE VARIABLE...',
  '',
  'local _index _names=("$@")',
  'args::_read_dotenv "$@"',
  '((${#args_dotenv_values[@]} == 0)) || for _index in "${!args_dotenv_values[@]}"; do',
  indented('export -n "_args_dotenv_${_names[_index + 1]}=$_index"'),
  'done',
);

const takeSetting = ({has}: Tool): string =>
  bashFunction(
    'args::_take_setting ID VARIABLE [list]',
    'Gives a value what the files say of it, if anything.',
    'local _source=config _values=() _places=() _entry',
    has.dotenv &&
      lines(
        '_entry=_args_dotenv_$2 _entry=${!_entry-}',
        ifThen(
          '[[ -n $_entry && -n ${args_dotenv_values[_entry]} ]]',
          '_source=dotenv _values=("${args_dotenv_values[_entry]}") _places=("${args_dotenv_places[_entry]}")',
        ),
      ),
    has.config &&
      lines(
        '_entry=_args_setting_$1',
        '[[ $_source == dotenv || -z ${!_entry+set} ]] || eval "_values=(\\"\\${${_entry}[@]}\\") _places=(\\"\\${_args_line_$1[@]}\\")"',
      ),
    '((${#_values[@]})) || return 0',
    '_entry=$((${#_values[@]} - 1))',
    '[[ -n ${3-} ]] || _places=("${_places[_entry]}")',
    'eval "_args_value_$1=\\${_values[_entry]} _args_from_$1=$_source _args_place_$1=(\\"\\${_places[@]}\\")"',
    '[[ -z ${3-} ]] || eval "_args_list_$1=(\\"\\${_values[@]}\\")"',
  );

export const defineSettings = (tool: Tool): void => {
  tool.define('common', takeSetting(tool));
  tool.define('rare', loadConfig, addSetting(tool), loadDotenv);
  if (tool.has.config) tool.define('rare', checkSetting(tool));
};
