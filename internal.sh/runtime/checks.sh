# Checks one value against one rule. A function that fails names the broken rule in args_problem, and reports nothing.

# args::_check_int VALUE [MIN] [MAX]
# Leaves the integer in args_result, without a plus or leading zeros. An empty bound is no bound.
args::_check_int() {
  local _value=$1 _min=${2-} _max=${3-} _sign=''
  [[ $_value != [-+]* ]] || _sign=${_value:0:1} _value=${_value:1}
  args_problem=int
  [[ -n $_value && $_value != *[!0123456789]* ]] || return 1
  # Unlike arithmetic, "test" reads only decimals, and fails beyond 64 bits.
  args_problem=overflow
  [ "$1" -eq "$1" ] 2>/dev/null || return 1
  args_problem=range args_result=$((${_sign}10#$_value))
  [ "$1" -ge "${_min:-$1}" ] && [ "$1" -le "${_max:-$1}" ]
}

# args::_check_path VALUE file|stdin|dir|path
# The type stdin is a file, or a dash.
args::_check_path() {
  args_problem=$2
  case $2 in
    file) [[ -e $1 && ! -d $1 ]] ;;
    stdin) [[ $1 == - || (-e $1 && ! -d $1) ]] ;;
    dir) [[ -d $1 ]] ;;
    *) [[ -n $1 ]] ;;
  esac
}

# args::_check_choice VALUE CHOICES
# Each of CHOICES ends with a newline.
args::_check_choice() {
  local _newline=$'\n'
  local _line=$_newline$1$_newline _lines=$_newline$2
  args_problem=choice
  [[ $1 != *"$_newline"* && $_lines == *"$_line"* ]] || return 1
  # Removing a match is slower than finding one, but ignores nocasematch.
  ! shopt -q nocasematch || [ "${_lines%%"$_line"*}" != "$_lines" ]
}

# args::_check_pattern VALUE ERE
# Matches case, whatever the caller's nocasematch.
args::_check_pattern() {
  local _status=0 _folding=''
  args_problem=pattern
  ! shopt -q nocasematch || _folding=1
  shopt -u nocasematch
  [[ $1 =~ $2 ]] || _status=1
  [[ -z $_folding ]] || shopt -s nocasematch
  return "$_status"
}

# args::_check_switch WORD [count]
# Reads what a variable, a file or a default says of a flag. Leaves in args_result 0, 1, or the count.
args::_check_switch() {
  local _word=$1 _counts=${2-}
  args_problem=${_counts:+count} args_problem=${args_problem:-boolean} args_result=$_word
  case $_word in
    1 | [Tt][Rr][Uu][Ee] | [Yy][Ee][Ss] | [Oo][Nn]) args_result=1 ;;
    0 | [Ff][Aa][Ll][Ss][Ee] | [Nn][Oo] | [Oo][Ff][Ff]) args_result=0 ;;
    *) [[ -n $_counts && $_word == [!0]* && $_word != *[!0123456789]* && ${#_word} -le 9 ]] ;;
  esac
}

# args::_expand_home PATH
# Leaves PATH in args_result with a leading ~ expanded, which no shell has done for a config file or a default.
args::_expand_home() {
  args_result=$1
  [[ $1/ != \~/* || -z ${HOME-} ]] || args_result=$HOME${1:1}
}

# args::_is_negative_number WORD
# True for -5, -.5 and -1.5e-3.
args::_is_negative_number() {
  local _digits=${1:1}
  _digits=${_digits/./}
  [[ $_digits != *[eE][-+][0123456789]* ]] || _digits=${_digits/[eE][-+]/e}
  [[ $_digits == [0123456789]* && $_digits == *[0123456789] && ${_digits/[eE]/} != *[!0123456789]* ]]
}

# args::_drop_repeats VALUE...
# Fills args_words with the first of each VALUE. Those seen are kept in buckets, since Bash 3.2 has no map.
args::_drop_repeats() {
  _module::is_bytewise || local LC_ALL=C
  local _value _quoted _digits _bucket _seen=() _buckets=509 _longest=200
  args_words=()
  for _value; do
    printf -v _quoted %q "$_value"
    # Its letters and digits, read as one number that overflows, are the hash.
    _digits=${_quoted:0:_longest} _digits=${_digits//[!0-9a-zA-Z]/}
    _bucket=$((63#0$_digits % _buckets + _buckets))
    args::_check_choice "$_quoted" "${_seen[_bucket]-}" && continue
    _seen[_bucket]+=$_quoted$'\n' args_words+=("$_value")
  done
}
