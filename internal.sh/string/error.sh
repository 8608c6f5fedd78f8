# Reports bad input.

# string::_fail WHO MESSAGE [VALUE]
# Prints "WHO: MESSAGE, not 'VALUE'" on stderr and returns 1. Control characters in VALUE are shown escaped.
string::_fail() {
  local IFS=' '
  _module::is_bytewise || local LC_ALL=C
  local _who=$1 _message=$2 _value=${3-} _shown='' _text _byte
  while [[ $_value == *[[:cntrl:]]* ]]; do
    _text=${_value%%[[:cntrl:]]*}
    printf -v _byte '\\x%02x' "'${_value:${#_text}:1}"
    _shown+=$_text$_byte _value=${_value:${#_text}+1}
  done
  (($# < 3)) || _message+=", not '$_shown$_value'"
  printf '%s: %s\n' "$_who" "$_message" >&2
  return 1
}
