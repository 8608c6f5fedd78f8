# Prints errors through the author's hooks. The wording is in args-messages.sh (for a tool's user)
# and args-faults.sh (for its author).

_module::load args/messages
_module::load args/faults

# args::_report ID DETAIL...
args::_report() {
  local IFS=' ' _reporter=args::_report_$1
  shift
  "$_reporter" "$@"
}

# args::try_help
# Prints the line that points to the current command's help, or else to the program's URL.
args::try_help() {
  local _command=${args_program_name:-${0##*/}} _name
  # A command of args::option has no help of its own.
  [[ -z $args_scope || -n ${args_option_has_arg[$args_scope]+set} ]] || _command+=" $args_scope"
  for _name in --help -h; do
    [[ -n ${args_aliases[$_name]-} && -z ${args_attributes["$_name ordinary"]-} ]] || continue
    args::_say try_help "Try '$_command $_name' for more information." "$_command $_name"
    return 0
  done
  [[ -z $args_program_url ]] || args::_say try_url "For more information, visit $args_program_url" "$args_program_url"
}

# args::fail MESSAGE
# Exits with a usage error of the author's own.
args::fail() { args::_fail custom "${1:-invalid arguments}"; }

# args::_fail ID TEXT [DETAIL...]
args::_fail() {
  local _id=$1 _text=$2
  shift 2
  args::_say "$_id" "${args_program_name:-${0##*/}}: $_text" "$@" >&2
  args::try_help >&2
  exit "${args_program_error_status:-1}"
}

# args::_say ID LINE [DETAIL...]
# Prints LINE, unless the hook args::error::message takes the message.
args::_say() {
  declare -F args::error::message >/dev/null && args::error::message "$@" || printf '%s\n' "$2"
}

# args::_offer_to HOOK [ARGUMENT...]
# If the script defines args::error::HOOK, that replaces the whole message.
args::_offer_to() {
  local _hook=args::error::$1
  shift
  declare -F -- "$_hook" >/dev/null || return 0
  "$_hook" "$@" || :
  exit "${args_program_error_status:-1}"
}

# args::_quote TEXT
# Leaves TEXT in args_result as a message shows it: quoted, cut when very long, with no control character.
args::_quote() {
  local _text=$1
  ((${#_text} <= 200)) || _text=${_text:0:200}...
  if [[ $_text == *[[:cntrl:]]* || $_text == *$'\xc2\x9b'* ]]; then
    printf -v args_result %q "$_text"
  else
    args_result="'$_text'"
  fi
}

# args::_suggest WORD CANDIDATES
# CANDIDATES has one a line. Sets args_suggestion to the nearest, if one is near, and args_result to the question.
args::_suggest() {
  local _word=${1,,} _rest=$2 _candidate _best=3 _bare
  args_suggestion=''
  _bare=${_word#--}
  ((${#_bare} > 4)) || _best=2
  ((${#_bare} > 1)) || _best=1
  while [[ -n $_rest && ${#_word} -le 64 ]]; do
    _candidate=${_rest%%$'\n'*} _rest=${_rest#*$'\n'}
    ((${#_candidate} - ${#_word} < _best && ${#_word} - ${#_candidate} < _best)) && args::_distance "$_word" "${_candidate,,}" ||
      args_result=9
    # The start of a name counts as one slip.
    [[ ${#_bare} -lt 2 || ${_candidate,,} != "$_word"?* ]] || args_result=1
    ((args_result >= _best)) || _best=$args_result args_suggestion=$_candidate
  done
  args_result=${args_suggestion:+" Did you mean '$args_suggestion'?"}
}

# args::_distance A B
# Leaves in args_result how many insertions, deletions, changes and swaps of neighbors turn A into B.
args::_distance() {
  local _a=$1 _b=$2 _i _j _cost _row=() _above=() _two_above=()
  for ((_j = 0; _j <= ${#_b}; _j++)); do _row[_j]=$_j; done
  for ((_i = 1; _i <= ${#_a}; _i++)); do
    _two_above=(${_above[@]+"${_above[@]}"}) _above=("${_row[@]}") _row=("$_i")
    for ((_j = 1; _j <= ${#_b}; _j++)); do
      _cost=$((_above[_j - 1] + 1))
      [[ ${_a:_i-1:1} != "${_b:_j-1:1}" ]] || _cost=$((_cost - 1))
      if ((_i > 1 && _j > 1)) && [[ ${_a:_i-2:2} == "${_b:_j-1:1}${_b:_j-2:1}" ]]; then
        ((_two_above[_j - 2] + 1 >= _cost)) || _cost=$((_two_above[_j - 2] + 1))
      fi
      ((_above[_j] + 1 >= _cost)) || _cost=$((_above[_j] + 1))
      ((_row[_j - 1] + 1 >= _cost)) || _cost=$((_row[_j - 1] + 1))
      _row[_j]=$_cost
    done
  done
  args_result=${_row[${#_b}]}
}
