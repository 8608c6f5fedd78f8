# Cuts text into the array string_parts, in time proportional to its length.
# Taking pieces off the front of a long string copies the rest each time, so every scanner starts here.
# Callers are in byte mode.

string_parts=()

# string::_split TEXT SEPARATOR
# Splits at a byte that is not white space. There is always one more part than there are separators.
string::_split() {
  local IFS=$2 _text=$1$2 _options=$-
  set -f
  # shellcheck disable=SC2206
  string_parts=($_text)
  [[ $_options == *f* ]] || set +f
}

# string::_lines TEXT [SEPARATOR]
# Splits at each newline, or at a SEPARATOR that is white space, and keeps empty parts.
string::_lines() {
  local _text=$1 _separator=${2-$'\n'}
  if [[ $_separator$_text$_separator != *"$_separator$_separator"* ]]; then
    string::_split "$_text" "$_separator"
    return "$?"
  fi
  # Word splitting would drop the empty parts, so each gets a first byte to lose afterwards.
  string::_chunks "$_text"
  printf -v _text %s . "${string_parts[@]//$_separator/$_separator.}"
  string::_split "$_text" "$_separator"
  # Bash 4.3 and 4.4 would make an array of no parts out of one that is empty.
  if [[ $1 ]]; then string_parts=("${string_parts[@]#.}"); else string_parts=(''); fi
}

# string::_chunks TEXT
# Gives parts of at most 256 bytes, each of whole characters.
string::_chunks() {
  string_parts=()
  string::_halve "$1"
}

# string::_halve TEXT
string::_halve() {
  if ((${#1} <= 256)); then
    string_parts+=("$1")
    return 0
  fi
  local _half=$((${#1} / 2)) _tail
  _tail=${1:_half:3}
  _tail=${_tail%%[!$'\x80'-$'\xbf']*}
  string::_halve "${1:0:_half+${#_tail}}"
  string::_halve "${1:_half+${#_tail}}"
}

# string::_join LINE...
# Gives the LINEs with a newline between each two.
string::_join() {
  local IFS=$'\n'
  string_result="${*-}"
}
