// The functions with which the author's code reads values, as in internal.sh/args/values.sh.
import {type Arm, bashFunction, caseOf, exactly, listOf, merged} from './bash.ts';
import {keyOf} from './scope.ts';
import type {Tool} from './tool.ts';

const slotOf = bashFunction(
  'args::_slot_of NAME [VARIABLE]',
  "Leaves in args_result the name of the variable that holds NAME's value.",
  '[[ ${2-x} == [!0123456789]* && ${2-x} != *[^[:alnum:]_]* && -n ${_args_options-} ]] &&\n  args::_find "$1" || args::_report_misuse "$@" || return',
  'args_result=_args_value_$_args_id',
);

const readers = [
  bashFunction('args::has NAME', '', 'args::_slot_of "${1-}" || return', '[[ -n ${!args_result+set} ]]'),
  bashFunction(
    'args::get NAME [FALLBACK]',
    '',
    'args::_slot_of "${1-}" || return',
    `printf '%s\\n' "\${!args_result-\${2-}}"`,
  ),
  bashFunction(
    'args::get_to VARIABLE NAME [FALLBACK]',
    '',
    'args::_slot_of "${2-}" "${1-}" || return',
    'printf -v "$1" %s "${!args_result-${3-}}"',
  ),
  bashFunction(
    'args::values NAME ARRAY',
    '',
    'args::_slot_of "${1-}" "${2-}" || return',
    'set -- "$2" "_args_list_$_args_id"',
    '[[ -n ${!2+set} ]] || set -- "$1" "$args_result"',
    'if [[ -n ${!args_result+set} ]]; then eval "$1=(\\"\\${$2[@]}\\")"; else eval "$1=()"; fi',
  ),
  bashFunction(
    'args::_origin',
    'Replaces the name in args_result by the source of its value.',
    'set -- "_args_from_$_args_id"',
    'args_result=${!1-${!args_result+cli}} args_result=${args_result#dot}',
  ),
  bashFunction('args::origin NAME', '', `args::_slot_of "\${1-}" && args::_origin && printf '%s\\n' "$args_result"`),
  bashFunction(
    'args::origin_to VARIABLE NAME',
    '',
    'args::_slot_of "${2-}" "${1-}" && args::_origin && printf -v "$1" %s "$args_result"',
  ),
];

const reportMisuse = ({spec, scopes}: Tool): string => {
  const arms = scopes
    .map(({path, positionals, variables}) => ({path, names: [...positionals, ...variables].map(keyOf)}))
    .filter(({names}) => names.length)
    .map(({path, names}): Arm => [[exactly(path)], `args_result+=${listOf(names)}`]);
  const isStrict = spec.edition === 2;
  return bashFunction(
    'args::_report_misuse NAME [VARIABLE]',
    isStrict ? 'Ends the tool, also from a subshell.' : '',
    'if [[ ${2-x} != [!0123456789]* || ${2-x} == *[^[:alnum:]_]* ]]; then',
    '  args::_fault_bad_variable "$2"',
    isStrict &&
      'elif [[ -z ${_args_options-} ]]; then\n  args::_quote "$1" && args::_fault "$args_result is read before args::parse"',
    'else',
    '  args::_visible_options && args::_line_up',
    arms.length > 0 && caseOf('$args_command', merged(arms)).replace(/^/gm, '  '),
    '  args::_fault_undefined_name "$1" "$args_result" "$args_command"',
    'fi',
    isStrict && 'args::_end_script "${_args_owner-$$}"',
    'return 2',
  );
};

export const misuseReporter = 'args::_report_misuse';

/** For a tool whose handlers, as they were built, never call the real one. */
export const misuseStub = `${misuseReporter}() { echo "$args_program_name: cannot read '$1'\${2+ into '$2'}" >&2 && exit 2; }`;

export const defineAccess = (tool: Tool): void => {
  tool.define('common', slotOf, ...readers);
  tool.define('common', reportMisuse(tool));
};
