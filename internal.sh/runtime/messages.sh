# What a tool tells its user about a command line that it cannot accept. Each args::_fail_ID passes its ID and details to
# args::error::message; wiki/args-errors.md lists them. A list has one item a line, and a NAME is --option, <positional>
# or $VARIABLE.

_module::load runtime/errors
_module::load runtime/words
_module::load runtime/suggest

# args::_fail_unknown_option NAME SUGGESTION OWNERS
# OWNERS lists the commands that do have the option.
args::_fail_unknown_option() {
  local _hint=${2:+" Did you mean '$2'?"}
  args::_offer_to args::error::unknown_option "$1"                                        # only with hooks
  [[ -z $3 ]] || { args::_point_to_owners "$3" && _hint=$args_result && set -- "$1" ''; } # only with commands
  args::_quote "$1"
  args::_fail unknown_option "unknown option $args_result.$_hint" "$1" "$2"
}

# args::_point_to_owners OWNERS
args::_point_to_owners() {
  args::_join "$1"
  case $1 in
    *$'\n'?*) args_result=" It belongs after one of these commands: $args_result." ;;
    *) args_result=" It belongs after the command '$args_result'." ;;
  esac
}

# args::_fail_ambiguous_option NAME MATCHES
args::_fail_ambiguous_option() {
  args::_quote "$1"
  args::_fail ambiguous_option "option $args_result is ambiguous: it could be $2." "$1" "$2"
}

# args::_fail_missing_value NAME WANTED [NEXT_WORD]
# WANTED is <VALUE_NAME>, or the choices. NEXT_WORD is an option that stood where the value should.
args::_fail_missing_value() {
  local _hint=${3:+" '${3%%=*}' is an option; to pass it as the value, attach it."}
  args::_fail missing_value "option '$1' needs a value: $2.$_hint" "$1" "${2##\<*\>}"
}

# args::_fail_unexpected_value NAME VALUE
args::_fail_unexpected_value() {
  args::_quote "$2"
  args::_fail unexpected_value "option '$1' takes no value, but got $args_result." "$1" "$2"
}

# args::_fail_unknown_command WORD SUGGESTION COMMANDS
args::_fail_unknown_command() {
  args::_offer_to args::error::unknown_command "$1" # only with hooks
  args::_join "$3"
  local _names=$args_result _hint=${2:+"Did you mean '$2'?"}
  args::_quote "$1"
  args::_fail unknown_command "unknown command $args_result. ${_hint:-Expected one of: $_names.}" "$1" "$2" "$_names"
}

# args::_fail_no_command PARENT COMMANDS
args::_fail_no_command() {
  args::_offer_to args::error::no_command # only with hooks
  args::_join "$2"
  args::_fail no_command "a command is required${1:+ after \"$1\"}: $args_result." "$args_result"
}

# args::_fail_missing_required NAME VARIABLE CHOICES
args::_fail_missing_required() {
  local _text=${2:+ (or set $2)}
  case $1 in
    -*) _text="option '$1'$_text" ;;
    \<*) _text="argument $1$_text" ;;
    *) _text="environment variable $2" ;;
  esac
  [[ $3 != none ]] || _text+=', and there is nothing to choose from'            # only with callbacks
  [[ $3 != *$'\n' ]] || { args::_join "$3" && _text+=": one of $args_result"; } # only with choices
  args::_fail missing_required "missing required $_text." "${1//[<>\$]/}" "$2"
}

# args::_fail_extra_positional WORD LIMIT SUGGESTION [secret]
# SUGGESTION is a command that the first positional resembles. Beside a secret, the word may be a piece of it.
args::_fail_extra_positional() {
  local _expected="at most $2" _hint=${3:+" Did you mean '$3'?"}
  (($2)) || _expected=none
  args::_quote "$1"
  [[ -z ${4-} ]] || { args_result='' && set -- '' "$2"; } # only with secrets
  args::_fail extra_positional "unexpected argument${args_result:+ $args_result}: expected $_expected.$_hint" "$1" "$2"
}

# args::_fail_invalid_value NAME VALUE PLACE PROBLEM ALLOWED SUGGESTION [secret]
args::_fail_invalid_value() {
  local _value=$2 _allowed=$5 _suggestion=$6 _text
  [[ $4 != overflow || $5 == *' from '* ]] || _allowed+=' that fits in 64 bits'
  args::_quote "$2"
  [[ -z ${7-} ]] || _value='' _suggestion='' args_result='' # only with secrets
  _text="invalid value${args_result:+ $args_result} for"
  args::_label "$1" "$3"
  _text+=" $args_result${_allowed:+: expected $_allowed}."${_suggestion:+" Did you mean '$_suggestion'?"}
  args::_fail invalid_value "$_text" "${1//[<>\$]/}" "$_value" "$3" "$4" "$_allowed" "$_suggestion"
}

# args::_fail_switch NAME WORD PLACE boolean|count
args::_fail_switch() {
  local _allowed='1 or 0, true or false, yes or no, on or off'
  [[ $4 == boolean ]] || _allowed='a count, true or false'
  args::_fail_invalid_value "$@" "$_allowed" ''
}

# args::_fail_choice NAME VALUE PLACE CHOICES [COMMAND]
# COMMAND is one that the value resembles.
args::_fail_choice() {
  args::_suggest "$2" "$4"
  [[ $args_suggestion != *$'\e'* ]] || args_suggestion=''
  args::_join "$4"
  [[ $4 != none ]] || args_result='its choices, but there are none' # only with callbacks
  args::_fail_invalid_value "$1" "$2" "$3" choice "one of $args_result" "${args_suggestion:-${5-}}"
}

# args::_fail_source NAME PLACE SOURCES
# SOURCES is the value of from=.
args::_fail_source() {
  local _allowed=''
  [[ ,$3, != *,cli,* ]] || _allowed+=' or the command line'
  [[ ,$3, != *,env,* ]] || _allowed+=' or the environment'
  [[ ,$3, != *,dotenv,* ]] || _allowed+=' or a dotenv file'
  [[ ,$3, != *,config,* ]] || _allowed+=' or a config file'
  args::_label "$1" "$2"
  args::_fail forbidden_source "$args_result may come only from${_allowed# or}." "$@"
}

# args::_fail_one_of OPTIONS
args::_fail_one_of() { args::_fail one_of "one of these options is required: $1." "$1"; }

# args::_fail_conflict OPTION OTHER PLACE OTHER_PLACE
args::_fail_conflict() {
  args::_label "$1" "$3"
  local _first=$args_result
  args::_label "$2" "$4"
  args::_fail conflict "$_first cannot be used with $args_result." "$@"
}

# args::_fail_needs OPTION OTHER PLACE
args::_fail_needs() {
  args::_label "$1" "$3"
  args::_fail needs "$args_result needs '$2'." "$@"
}

# args::_warn_shadowed OPTION COMMAND
args::_warn_shadowed() { args::_warn shadowed "'$1' has no effect before '$2', which has its own" "$@"; }

# args::_warn_deprecated NAME ADVICE
args::_warn_deprecated() { args::_warn deprecated "'$1' is deprecated${2:+: $2}" "$1" "$2"; }

# args::_warn_tilde NAME
args::_warn_tilde() {
  args::_label "$1"
  args::_warn tilde "the ~ in $args_result was not expanded, so it names a folder called ~. Write \$HOME" "$1"
}
