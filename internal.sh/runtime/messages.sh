# What a tool tells its user about a command line that it cannot accept. Each args::_fail_ID passes its ID and details to
# args::error::message; wiki/args-errors.md lists them. A list has one item a line, and a NAME is --option, <positional>
# or $VARIABLE.

_module::load runtime/errors
_module::load runtime/words
_module::load runtime/suggest

# args::_fail_unknown_option NAME SUGGESTION OWNERS
# OWNERS lists the commands that do have the option.
args::_fail_unknown_option() {
  local _name=$1 _suggestion=$2 _hint
  args::_offer_to args::error::unknown_option "$_name"
  args::_join "$3"
  case $3 in
    '') _hint=${_suggestion:+" Did you mean '$_suggestion'?"} ;;
    *$'\n'?*) _hint=" It belongs after one of these commands: $args_result." _suggestion='' ;;
    *) _hint=" It belongs after the command '$args_result'." _suggestion='' ;;
  esac
  args::_quote "$_name"
  args::_fail_option unknown_option "unknown option $args_result.$_hint" "$_name" "$_suggestion"
}

# args::_fail_ambiguous_option NAME MATCHES
args::_fail_ambiguous_option() {
  args::_quote "$1"
  args::_fail_option ambiguous_option "option $args_result is ambiguous: it could be $2." "$1" "$2"
}

# args::_fail_missing_value NAME WANTED [NEXT_WORD]
# WANTED is <VALUE_NAME>, or the choices. NEXT_WORD is an option that stood where the value should.
args::_fail_missing_value() {
  local _name=$1 _choices=$2 _text="option '$1' needs a value: $2."
  [[ $_choices != \<*\> ]] || _choices=''
  if (($# > 2)); then
    args::_quote "${3%%=*}"
    _text+=" $args_result is an option; to pass it as the value, attach it."
  fi
  args::_fail_option missing_value "$_text" "$_name" "$_choices"
}

# args::_fail_unexpected_value NAME VALUE
args::_fail_unexpected_value() {
  args::_quote "$2"
  args::_fail_option unexpected_value "option '$1' takes no value, but got $args_result." "$1" "$2"
}

# args::_fail_option ID TEXT DETAIL...
args::_fail_option() {
  args::_offer_to args::error::getopt "$2"
  args::_fail "$@"
}

# args::_fail_unknown_command WORD SUGGESTION COMMANDS
args::_fail_unknown_command() {
  local _word=$1 _suggestion=$2 _names _hint
  args::_offer_to args::error::unknown_command "$_word"
  args::_join "$3"
  _names=$args_result _hint="Expected one of: $_names."
  [[ -z $_suggestion ]] || _hint="Did you mean '$_suggestion'?"
  args::_quote "$_word"
  args::_fail unknown_command "unknown command $args_result. $_hint" "$_word" "$_suggestion" "$_names"
}

# args::_fail_no_command PARENT COMMANDS
args::_fail_no_command() {
  local _after=''
  args::_offer_to args::error::no_command
  [[ -z $1 ]] || _after=" after \"$1\""
  args::_join "$2"
  args::_fail no_command "a command is required$_after: $args_result." "$args_result"
}

# args::_fail_missing_required NAME VARIABLE CHOICES
args::_fail_missing_required() {
  local _name=$1 _variable=$2 _choices=$3 _text
  case $_name in
    -*) _text="option '$_name'${_variable:+ (or set $_variable)}" ;;
    \<*) _text="argument $_name${_variable:+ (or set $_variable)}" ;;
    *) _text="environment variable $_variable" ;;
  esac
  args::_join "$_choices"
  case $_choices in
    none) _text+=', and there is nothing to choose from' ;;
    ?*) _text+=": one of $args_result" ;;
  esac
  _name=${_name#[\<\$]}
  args::_fail missing_required "missing required $_text." "${_name%\>}" "$_variable"
}

# args::_fail_extra_positional WORD LIMIT SUGGESTION [secret]
# SUGGESTION is a command that the first positional resembles. Beside a secret, the word may be a piece of it.
args::_fail_extra_positional() {
  local _word=$1 _limit=$2 _expected="at most $2" _hint=''
  ((_limit)) || _expected=none
  [[ -z $3 ]] || _hint=" Did you mean '$3'?"
  args::_quote "$_word"
  [[ -z ${4-} ]] || _word='' args_result=''
  args::_fail extra_positional "unexpected argument${args_result:+ $args_result}: expected $_expected.$_hint" "$_word" "$_limit"
}

# args::_fail_invalid_value NAME VALUE PLACE PROBLEM ALLOWED SUGGESTION [secret]
args::_fail_invalid_value() {
  local _name=$1 _value=$2 _place=$3 _problem=$4 _allowed=$5 _suggestion=$6 _text
  [[ $_problem != overflow || $_allowed == *' from '* ]] || _allowed+=' that fits in 64 bits'
  args::_quote "$_value"
  [[ -z ${7-} ]] || _value='' _suggestion='' args_result=''
  _text="invalid value${args_result:+ $args_result} for"
  args::_label "$_name" "$_place"
  _text+=" $args_result${_allowed:+: expected $_allowed}."
  [[ -z $_suggestion ]] || _text+=" Did you mean '$_suggestion'?"
  _name=${_name#[\<\$]}
  args::_fail invalid_value "$_text" "${_name%\>}" "$_value" "$_place" "$_problem" "$_allowed" "$_suggestion"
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
  local _allowed='one of its choices, but there are none'
  args::_suggest "$2" "$4"
  [[ $4 == none ]] || { args::_join "$4" && _allowed="one of $args_result"; }
  args::_fail_invalid_value "$1" "$2" "$3" choice "$_allowed" "${args_suggestion:-${5-}}"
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
  local _first
  args::_label "$1" "$3"
  _first=$args_result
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
