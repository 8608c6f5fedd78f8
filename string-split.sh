# string-split.sh: Internal. Cuts text into the array string_parts, in time proportional to its length.
# Taking pieces off the front of a long string copies the rest each time, so every scanner starts here.
# Callers are in the C locale.

# string::_split TEXT SEPARATOR
# Splits at a byte that is not white space. There is always one more part than there are separators.
string::_split() {
  local IFS=$2 _text=$1$2 _options=$-
  set -f
  # shellcheck disable=SC2206
  string_parts=($_text)
  [[ $_options == *f* ]] || set +f
}

# string::_chunks TEXT
# Gives pieces of at most 256 bytes, cut anywhere.
string::_chunks() {
  string_parts=()
  string::_halve "$1"
}

# string::_halve TEXT
string::_halve() {
  local _half=$((${#1} / 2))
  if ((${#1} <= 256)); then
    string_parts+=("$1")
  else
    string::_halve "${1:0:_half}"
    string::_halve "${1:_half}"
  fi
}

# string::_lines TEXT
# Splits at newlines, and keeps empty lines.
string::_lines() {
  if [[ $'\n'$1$'\n' != *$'\n\n'* ]]; then
    string::_split "$1" $'\n'
    return
  fi
  # Word splitting drops empty lines, so each line gets a first byte to lose afterwards.
  local _text
  string::_chunks "$1"
  printf -v _text %s . "${string_parts[@]//$'\n'/$'\n'.}"
  string::_split "$_text" $'\n'
  string_parts=("${string_parts[@]#.}")
}
