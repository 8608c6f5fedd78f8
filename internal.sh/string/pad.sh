# The work of string::make_pad and string::pad.

# string::_make_pad COUNT [CHAR]
string::_make_pad() {
  string::_size string::make_pad count "${1-}" && string::_repeat "$string_result" "${2:- }"
}

# string::_pad TEXT WIDTH [ALIGN] [CHAR]
string::_pad() {
  local _text=${1-} _char=${4-} _missing _before
  string::_size string::pad width "${2-}" || return "$?"
  _missing=$string_result
  string::_share string::pad "${3:-left}" || return "$?"
  _before=$string_result
  string::_length "$_text"
  _missing=$((_missing > string_result ? _missing - string_result : 0))
  _before=$((_missing * _before / 2))
  if ((_before)); then
    string::_fill "$_before" "$_char"
    _text=$string_result$_text
  fi
  string::_fill "$((_missing - _before))" "$_char"
  string_result=$_text$string_result
}
