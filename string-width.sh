# string-width.sh: Internal. Measures text that has no escape sequences.

# string::_measure TEXT
string::_measure() {
  string::_is_bytewise || local LC_ALL=C
  local _text=${1//[$'\x80'-$'\xbf\x01'-$'\x1f']/}
  string_result=${#_text}
}
