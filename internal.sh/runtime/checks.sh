# Checks one value against its choices, its pattern or the author's function. A function that fails names the broken rule in args_problem.

_module::load runtime/words

args_pieces=()

# args::_check_choice VALUE CHOICES
# Each of CHOICES ends with a newline.
args::_check_choice() {
  local _newline=$'\n'
  local _line=$_newline$1$_newline _lines=$_newline$2
  args_problem=choice args_result=$1
  [[ $1 != *"$_newline"* && $_lines == *"$_line"* ]] || return 1
  # Removing a match is slower than finding one, but ignores nocasematch.
  ! shopt -q nocasematch || [ "${_lines%%"$_line"*}" != "$_lines" ]
}

# args::_check_pattern VALUE ERE
# Matches case, whatever the caller's nocasematch.
args::_check_pattern() {
  local _status=0 _folding=''
  args_problem=pattern args_result=$1
  ! shopt -q nocasematch || _folding=1
  shopt -u nocasematch
  [[ $1 =~ $2 ]] || _status=1
  [[ -z $_folding ]] || shopt -s nocasematch
  return "$_status"
}

# args::_validate VALUE FUNCTION
# The author's function is not called while Tab is being answered, nor for an answer that has been rejected already.
args::_validate() {
  [[ -n $args_on_error || ${args_retry-} == rejected ]] || "$2" "$1" >&2 || { args_problem=validate && return 1; }
  args_result=$1
}

# args::_split_values SIGN VALUE...
# Fills args_words with the pieces of the values, and args_pieces with the position, from 0, of the value that each is from.
args::_split_values() {
  local _sign=$1 _value _index=0 _all=() _piece IFS=' '
  shift
  args_pieces=()
  for _value; do
    set --
    # The added sign ends the last piece, also an empty one.
    args::_split "$_value$_sign" "$_sign"
    for _piece in "${args_words[@]}"; do _all+=("$_piece") args_pieces+=("$_index"); done
    _index=$((_index + 1))
  done
  args_words=("${_all[@]}")
}

# args::_drop_repeats VALUE...
# Fills args_words with the first of each VALUE. Bash 3.2 has no map, so a variable named after a value's letters and
# digits lists the values that have those. It is global, because old Bash finds a local by a linear search.
args::_drop_repeats() {
  _module::is_bytewise || local LC_ALL=C
  local _value _quoted _bucket _kept='' _longest=200 IFS=' '
  unset -v "${!_args_seen_@}"
  for _value; do
    # Before Bash 5, each call of a function copies its caller's arguments. The loop has its own copy.
    set --
    printf -v _quoted %q "$_value"
    _bucket=${_quoted:0:_longest} _bucket=_args_seen_${_bucket//[!0-9a-zA-Z]/}
    [[ -z ${!_bucket-} ]] || ! args::_check_choice "$_quoted" "${!_bucket}" || continue
    printf -v "$_bucket" '%s\n' "${!_bucket-}$_quoted"
    _kept+=" $_quoted"
  done
  unset -v "${!_args_seen_@}"
  # These are words that printf has quoted. Before Bash 4.2, adding to a list one by one takes quadratic time.
  # Bash 3.2 would double the bytes 1 and 127 in a list that spelled them.
  eval "set -- $_kept"
  args_words=("$@")
}
