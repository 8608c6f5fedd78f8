# What an author is told about a definition or a call that cannot work.

# args::_report_invalid_name NAME
args::_report_invalid_name() {
  args::_quote "$1"
  if [[ $1 == --* ]]; then
    args::_offer_to invalid_long_option "$1"
    args::_fault "invalid long option $args_result: expected two dashes and a plain word"
  else
    args::_offer_to invalid_short_option "$1"
    args::_fault "invalid short option $args_result: expected a dash and one letter or digit"
  fi
  exit 1
}

# args::_report_bad_definition KIND NAMES REASON
args::_report_bad_definition() {
  args::_quote "$2"
  args::_fault "args::$1 $args_result: $3"
  exit 1
}

# args::_report_bad_attribute KIND NAMES WORD ALLOWED
args::_report_bad_attribute() {
  local _name=${3%%=*} _allowed=$4 _reason
  if [[ $_allowed == *" $_name= "* ]]; then
    _reason="'$_name' needs a value, as in $_name=VALUE"
  elif [[ $_allowed == *" $_name "* ]]; then
    _reason="'$_name' takes no value"
  else
    _allowed=${_allowed//=/}
    _allowed=${_allowed# }
    args::_suggest "$_name" "${_allowed// /$'\n'}"
    _allowed=${_allowed% }
    _reason=${args_result:- Expected one of: ${_allowed// /, }}
    args::_quote "$_name"
    _reason="unknown attribute $args_result.$_reason"
  fi
  args::_report_bad_definition "$1" "$2" "$_reason"
}

# args::_report_bad_default KIND NAMES KEY VALUE
args::_report_bad_default() {
  args::_allowed "$3" "$args_problem"
  args::_report_bad_definition "$1" "$2" "default=$4 is not $args_result"
}

# args::_report_bad_relation KEY RELATION NAME
args::_report_bad_relation() {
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

# args::_report_missing_function NAME ATTRIBUTE FUNCTION
args::_report_missing_function() {
  args::_fault "'$1' has $2=$3, but there is no such function"
  exit 1
}

# args::_report_missing_handler FUNCTION
args::_report_missing_handler() {
  [[ -z $1 ]] || args::_report_missing_function "${args_command:-$args_program_name}" run "$1"
  if [[ -n $args_command ]]; then
    args::_fault "args::run: command '$args_command' has no run= attribute"
  else
    args::_fault 'args::run: no command was given, and args_program_run names no function'
  fi
  exit 1
}

# args::_report_undefined_name NAME
args::_report_undefined_name() {
  local _hint
  args::_visible_names option
  _hint=${args_attributes["$args_positional_scope positionals"]-}
  args::_suggest "$1" "$args_result${_hint// /$'\n'}"
  [[ -z ${args_aliases["--$1"]-} ]] || args_result=" Did you mean '--$1'?"
  _hint=$args_result
  args::_quote "$1"
  args::_fault "$args_result is not an option or a positional${args_scope:+ of \"$args_scope\"}.$_hint"
  return 2
}

# args::_report_bad_variable NAME
args::_report_bad_variable() {
  args::_quote "$1"
  args::_fault "$args_result is not a variable's name"
  return 2
}

# args::_fault TEXT
# Prints TEXT after the file and line of the script's own call into the library.
args::_fault() {
  local _frame=0 _place
  while [[ ${FUNCNAME[_frame + 1]-} == args::* && ${FUNCNAME[_frame + 1]} != args::option::* ]]; do
    _frame=$((_frame + 1))
  done
  _place=${BASH_SOURCE[_frame + 1]-${0##*/}}:${BASH_LINENO[_frame]}
  args::_say definition "$_place: $1" "$_place" "$1" >&2
}
