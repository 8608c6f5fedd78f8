# Reports bad input.

# string::_fail WHO MESSAGE [VALUE]
# Prints "WHO: MESSAGE, not 'VALUE'" on stderr and returns 1. Control characters in VALUE are shown escaped, and a long
# one is cut.
string::_fail() {
  local IFS=' '
  _module::is_bytewise || local LC_ALL=C
  local _who=$1 _message=$2 _value=${3-} _longest=200 _shown='' _text _byte
  if ((${#_value} > _longest)); then
    _value=${_value:0:_longest}
    _value=${_value%[!$'\x80'-$'\xbf']*}...
  fi
  while [[ $_value == *[[:cntrl:]]* ]]; do
    _text=${_value%%[[:cntrl:]]*}
    printf -v _byte '\\x%02x' "'${_value:${#_text}:1}"
    _shown+=$_text$_byte _value=${_value:${#_text}+1}
  done
  # Some terminals obey the controls of two bytes too.
  _value=$_shown$_value _value=${_value//$'\xc2'[$'\x80'-$'\x9f']/?}
  (($# < 3)) || _message+=", not '$_value'"
  printf '%s: %s\n' "$_who" "$_message" >&2
  return 1
}
