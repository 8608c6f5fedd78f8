# What a tool takes from outside its arguments: the output of the author's functions, and other programs.

_module::load runtime/errors
_module::load runtime/words

# args::_call_for NAME default_from|choices_from FUNCTION
# Leaves what FUNCTION prints in args_result, with LF for CRLF. NAME is the value that it is for, as args::_label takes it.
args::_call_for() {
  local _name=$1 _attribute=$2 _function=$3 _output _status _settings=$- _lf=$'\n' _cr=$'\r'
  # Strict mode holds inside FUNCTION, which it would not on the left of ||.
  _output=$(
    set +e
    _output=$(
      [[ $_settings != *e* ]] || set -e
      "$_function"
    )
    printf '%s %s' "$?" "$_output"
  )
  _status=${_output%% *} _output=${_output#* }
  [[ $_output != *"$_cr"* ]] || _output=${_output//$_cr$_lf/$_lf} _output=${_output%"$_cr"}
  if ((_status)); then
    args::_label "$_name"
    args::_abort function_failed "cannot get the ${_attribute%_from} of $args_result: $_function failed with status $_status." \
      "$_name" "$_function" "$_status"
  fi
  args_result=$_output
}

# args::_choices_in OUTPUT
# Leaves in args_result the lines of a choices_from= function as a list of choices. For no lines that is the word "none", which no
# value matches because it lacks the newline.
args::_choices_in() {
  local IFS=$'\n'
  args::_split "$1" $'\n'
  if ((${#args_words[@]})); then args_result="${args_words[*]}"$'\n'; else args_result=none; fi
}

# args::_need_programs NAMES HINT [NAMES HINT]...
# Fails the tool, naming them all, unless one program of each NAMES is on PATH. NAMES is separated by spaces. A function
# that the environment exports will do too, which is how a test supplies a program.
args::_need_programs() {
  local _rest _missing=''
  while (($#)); do
    _rest="$1 "
    while [[ -n $_rest ]] && ! args::_is_installed "${_rest%% *}"; do _rest=${_rest#* }; done
    [[ -n $_rest ]] || _missing+="${_missing:+, }${1// / or }${2:+ ($2)}"
    shift 2
  done
  [[ -z $_missing ]] || args::_abort missing_programs "required program(s) not installed: $_missing." "$_missing"
}

# args::_is_installed PROGRAM
args::_is_installed() {
  type -P -- "$1" >/dev/null || { declare -F -- "$1" >/dev/null && "$BASH" -c 'declare -F -- "$0"' "$1" >/dev/null; }
}

# args::_is_external PREFIX WORD
# True when PATH has the program for the command WORD.
args::_is_external() {
  [[ $2 == [!-]* && $2 != */* ]] && type -P -- "$1$2" >/dev/null
}

# args::_warn_not_passed OPTION COMMAND
args::_warn_not_passed() {
  args::_quote "$2"
  args::_warn not_passed "'$1' does not reach the external command $args_result" "$@"
}
