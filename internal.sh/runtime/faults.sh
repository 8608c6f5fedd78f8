# What an author is told about a call that cannot work.

_module::load runtime/errors
_module::load runtime/suggest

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

# args::_fault_undefined_name NAME NAMES COMMAND
# NAMES has, one a line, those that COMMAND can read.
args::_fault_undefined_name() {
  local _name=$1 _names=$2 _command=${3:+ of \"$3\"} _hint=''
  args::_suggest "$_name" "$_names"
  [[ $'\n'$_names != *$'\n'"--$_name"$'\n'* ]] || args_suggestion=--$_name
  [[ -z $args_suggestion ]] || _hint=" Did you mean '$args_suggestion'?"
  args::_quote "$_name"
  args::_fault "$args_result is not an option or a positional$_command.$_hint"
}

# args::_fault_bad_variable NAME
args::_fault_bad_variable() {
  args::_quote "$1"
  args::_fault "$args_result is not a variable's name"
}

# args::_fault_missing_function NAME ATTRIBUTE FUNCTION
args::_fault_missing_function() {
  args::_fault "'$1' has $2=$3, but there is no such function"
  exit 1
}

# args::_end_script PID
# Ends the script, whose process is PID, with status 2. From a subshell, where exit would leave the command around a $(...)
# to run with an empty word, it kills the script, and the subshells in between where the system shows them. The signal is
# USR2, because many scripts trap TERM and then go on. URG comes first, for runtime/misuse.sh.
args::_end_script() {
  local _script=$1 _self=${BASHPID-} _between=() _parent _line IFS=' '
  [[ $- != *i* ]] || return 2
  # Bash 3.2 has no BASHPID.
  [[ ${BASH_VERSINFO[0]} != 3 ]] || _self=$(exec /bin/sh -c 'echo "$PPID"')
  [[ $_self != "$_script" ]] || exit 2
  _parent=$_self
  while [[ $_parent != "$_script" ]] && { read -r _line <"/proc/$_parent/stat"; } 2>/dev/null; do
    _line=${_line##*) ? } _parent=${_line%% *}
    # A second signal could end the script before its trap has run.
    [[ $_parent == "$_script" ]] || _between+=("$_parent")
  done
  [[ $_parent == "$_script" ]] || _between=()
  kill -URG "$_script" 2>/dev/null
  # Some releases run that trap at once, and must not be killed as it starts.
  (command -p sleep 0.2) 2>/dev/null || :
  kill -USR2 "$_script" ${_between[@]+"${_between[@]}"} 2>/dev/null
  # Before Bash 4.2, the end of this subshell would cut that trap short.
  ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 402)) || (command -p sleep 0.2) 2>/dev/null || :
  exit 2
}
