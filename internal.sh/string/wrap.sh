# Wraps plain ASCII, which is most help text.

_module::part string/wrap-any string::_wrap_any

# string::_wrap TEXT WIDTH
string::_wrap() {
  string::_size string::wrap width "${2-}" 1 || return "$?"
  if string::_is_short_and_plain "$1"; then string::_wrap_lines "$1" "$string_result"; else string::_wrap_any "$1" "$string_result"; fi
}

# string::_wrap_lines TEXT WIDTH
string::_wrap_lines() {
  local _text=$1 _width=$2 _wrapped=''
  while [[ $_text == *$'\n'* ]]; do
    string::_wrap_plain "${_text%%$'\n'*}" "$_width"
    _wrapped+=$string_result$'\n' _text=${_text#*$'\n'}
  done
  string::_wrap_plain "$_text" "$_width"
  string_result=$_wrapped$string_result
}

# string::_is_short_and_plain TEXT
# The way of this file takes quadratic time, so it is for short text.
string::_is_short_and_plain() { ((${#1} <= 2000)) && string::_is_plain "${1//$'\n'/}"; }

# string::_wrap_plain LINE WIDTH
# Gives the rows of LINE.
string::_wrap_plain() {
  local _rest=$1 _width=$2 _indent _room _row
  string_result=$_rest
  ((${#_rest} > _width)) || return 0
  _indent=${_rest%%[! ]*}
  _rest=${_rest:${#_indent}} _indent=${_indent:0:(_width - 1)/2}
  _room=$((_width - ${#_indent})) string_result=''
  while [[ $_rest ]]; do
    _row=${_rest:0:_room+1}
    if ((${#_row} > _room)); then
      if [[ $_row == *' '* ]]; then _row=${_row% *}; else _row=${_row%?}; fi
    fi
    _rest=${_rest:${#_row}}
    while [[ $_row == *' ' ]]; do _row=${_row% }; done
    while [[ $_rest == ' '* ]]; do _rest=${_rest# }; done
    string_result+=$_indent$_row${_rest:+$'\n'}
  done
}
