# What an author is told about a definition or a call that cannot work. These are reached through args::_report.

_module::load runtime/faults

# args::_report_invalid_name KIND NAME
# args::option leaves the report to args::parse, because a script may define the error's hook in between.
args::_report_invalid_name() {
  local _kind=$1 _name=$2
  if [[ $_kind == option && -z $args_scope ]]; then
    args_invalid_name=${args_invalid_name:-$_name}
    return 1
  fi
  args::_quote "$_name"
  if [[ $_name == --* ]]; then
    args::_offer_to args::error::invalid_long_option "$_name"
    args::_fault "invalid long option $args_result: expected two dashes and a plain word"
  else
    args::_offer_to args::error::invalid_short_option "$_name"
    args::_fault "invalid short option $args_result: expected a dash and one letter or digit"
  fi
  exit 1
}

# args::_report_bad_definition KIND NAMES REASON
args::_report_bad_definition() {
  local _call=${1/variable/env}
  args::_quote "$2"
  args::_fault "args::${_call/requirement/requires} $args_result: $3"
  exit 1
}

# args::_report_mixed_names KIND NAMES
args::_report_mixed_names() {
  args::_report_bad_definition "$1" "$2" "an option's names all start with a dash, and a command's are plain words"
}

# args::_report_bad_attribute KEY NAME ALLOWED
args::_report_bad_attribute() {
  local _key=$1 _name=$2 _allowed=$3 _reason
  if [[ $_allowed == *" $_name= "* ]]; then
    _reason="'$_name' needs a value, as in $_name=VALUE"
  elif [[ $_allowed == *" $_name "* ]]; then
    _reason="'$_name' takes no value"
  else
    _allowed=${_allowed/ prompt= / } _allowed=${_allowed//=/} _allowed=${_allowed:1:${#_allowed}-2}
    args::_suggest "$_name" "${_allowed// /$'\n'}"
    _reason="Expected one of: ${_allowed// /, }"
    [[ -z $args_suggestion ]] || _reason="Did you mean '$args_suggestion'?"
    args::_quote "$_name"
    _reason="unknown attribute $args_result. $_reason"
  fi
  args::_reject_definition "$_key" "$_reason"
}

# args::_report_bad_default KEY
args::_report_bad_default() {
  local _key=$1 _default="default=${args_attributes["$1 default"]}"
  [[ -z ${args_attributes["$_key secret"]-} ]] || _default='its default'
  args::_expected "$_key" "$args_problem"
  args::_reject_definition "$_key" "$_default is not $args_result"
}

# args::_report_bad_relation KEY RELATION NAME
args::_report_bad_relation() {
  [[ $2 != options ]] || args::_report_bad_definition one_of "${args_names[$1]}" "'$3' must be an option, and not a --no- form"
  args::_fault "'$1' has $2=$3, which must be another option, in one relation, and not a --no- form"
  exit 1
}

# args::_report_taken_variable NAME
args::_report_taken_variable() {
  args::_fault "env=$1 is also a global of ansi.sh. Choose another name, or set ANSI_NO_SIMPLE_COMMAND_NAMES=1 before sourcing"
  exit 1
}

# args::_report_bad_default_command NAME
args::_report_bad_default_command() {
  args::_fault "args_program_default_command is '$1', which is not a command"
  exit 1
}

# args::_report_bad_edition
args::_report_bad_edition() {
  args::_quote "$args_program_edition"
  args::_fault "args_program_edition is $args_result, but this options-bash has editions 1 and 2"
  exit 1
}

# args::_report_lost_maps
args::_report_lost_maps() {
  args::_fault 'args_aliases or args_options is no longer a map. Do not unset them, and before Bash 4.2 source args.sh outside any function'
  exit 1
}

# args::_report_missing_function NAME ATTRIBUTE FUNCTION
args::_report_missing_function() { args::_fault_missing_function "$@"; }

# args::_report_missing_handler FUNCTION
args::_report_missing_handler() {
  [[ -z $1 ]] || args::_fault_missing_function "${args_command:-$args_program_name}" run "$1"
  if [[ -n $args_command ]]; then
    args::_fault "args::run: command '$args_command' has no run= attribute"
  else
    args::_fault 'args::run: no command was given, and args_program_run names no function'
  fi
  exit 1
}

# args::_report_undefined_name NAME
args::_report_undefined_name() {
  local _names=${args_positionals[args_depth]}
  ((${#args_variable_keys[@]} == 0)) || _names+="${!args_variable_keys[*]} "
  args::_visible_names option
  args::_fault_undefined_name "$1" "$args_result${_names// /$'\n'}" "$args_scope"
  args::_end_misuse
}

# args::_report_not_parsed NAME
args::_report_not_parsed() {
  args::_quote "$1"
  args::_fault "$args_result is read before args::parse"
  args::_end_misuse
}

# args::_report_bad_variable NAME
args::_report_bad_variable() {
  args::_fault_bad_variable "$1"
  args::_end_misuse
}

# args::_end_misuse
# After a call that reads a value wrongly, edition 1 only fails, with status 2.
args::_end_misuse() {
  [[ ${args_program_edition-} != 2 ]] || args::_end_script "${args_owner:-$$}"
  return 2
}
