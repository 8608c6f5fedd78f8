# What a tool tells its user about a command line that it cannot accept. Each args::_fail_ID passes its ID and details to
# args::error::message; wiki/args-errors.md lists them. A list has one item a line, and a NAME is --option, <positional>
# or $VARIABLE.

_module::load runtime/errors
_module::load runtime/words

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

# args::_fail_ambiguous_option NAME MATCH...
args::_fail_ambiguous_option() {
  local _name=$1 _matches
  shift
  printf -v _matches '%s, ' "$@"
  args::_quote "$_name"
  args::_fail_option ambiguous_option "option $args_result is ambiguous: it could be ${_matches%, }." "$_name" "${_matches%, }"
}

# args::_fail_missing_value NAME VALUE_NAME CHOICES
args::_fail_missing_value() {
  local _name=$1 _value="<$2>"
  args::_join "$3"
  args::_fail_option missing_value "option '$_name' needs a value: ${args_result:-$_value}." "$_name" "$args_result"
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
  args::_quote "$_value"
  [[ -z ${7-} ]] || _value='' _suggestion='' args_result=''
  _text="invalid value${args_result:+ $args_result} for"
  args::_label "$_name" "$_place"
  _text+=" $args_result${_allowed:+: expected $_allowed}."
  [[ -z $_suggestion ]] || _text+=" Did you mean '$_suggestion'?"
  _name=${_name#[\<\$]}
  args::_fail invalid_value "$_text" "${_name%\>}" "$_value" "$_place" "$_problem" "$_allowed" "$_suggestion"
}

# args::_allowed PROBLEM TYPE MIN MAX CHOICES PATTERN HINT
# Leaves in args_result what a value that had PROBLEM should have been. The rule's other parts may be left out.
args::_allowed() {
  local _problem=$1 _type=${2-} _min=${3-} _max=${4-} _choices=${5-} _pattern=${6-} _hint=${7-}
  case $_problem in
    int | number | range | overflow)
      if [[ $_type == int ]]; then args_result='an integer'; else args_result='a number'; fi
      if [[ -n $_min && -n $_max ]]; then
        args_result+=" from $_min to $_max"
      else
        args_result+=${_min:+ of at least $_min}${_max:+ of at most $_max}
        [[ $_problem != overflow ]] || args_result+=' that fits in 64 bits'
      fi
      ;;
    file) args_result='a file that exists' ;;
    stdin) args_result='a file that exists, or - for standard input' ;;
    dir) args_result='a folder that exists' ;;
    path) args_result='a path' ;;
    pattern) args_result=${_hint:-a match of $_pattern} ;;
    choice)
      args::_join "$_choices" && args_result="one of $args_result"
      [[ $_choices != none ]] || args_result='one of its choices, but there are none'
      ;;
    boolean) args_result='1 or 0, true or false, yes or no, on or off' ;;
    count) args_result='a count, true or false' ;;
    *) args_result='' ;;
  esac
}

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
args::_warn_shadowed() {
  args::_say shadowed "${args_program_name:-${0##*/}}: warning: '$1' has no effect before '$2', which has its own" "$@" >&2
}

# args::_warn_deprecated NAME ADVICE
args::_warn_deprecated() {
  args::_say deprecated "${args_program_name:-${0##*/}}: warning: '$1' is deprecated${2:+: $2}" "$1" "$2" >&2
}
