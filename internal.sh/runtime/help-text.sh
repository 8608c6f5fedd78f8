# Lays out what is too long for its line, styled, or not ASCII. It adds to the page of runtime/help-layout.sh.

_module::load string/core
_module::part string/wrap string::_wrap_lines

# args::_measure TEXT
# Leaves the width of TEXT in args_result.
args::_measure() {
  args_result=${#1}
  [[ $1 != *[!\ -~]* && $1 != *\\[e0x]* ]] || { string::_length "$1" && args_result=$string_result; } # only with unicode
}

# args::_lay_row option|command|argument NAMES VALUE DESCRIPTION
args::_lay_row() {
  local _kind=$1 _label=$2$3 _description=$4 _width _margin
  args::_measure "$_label"
  _width=$args_result
  if [[ -n $args_page_styled ]]; then
    args::_style "${_kind/argument/command_arg}" "$2" && _label=$args_result
    args::_style "${_kind}_arg" "$3" && _label+=$args_result
  fi
  printf -v _margin '%*s' "$((args_page_label_width > 0 ? args_page_label_width + 4 : 6))" ''
  if ((_width <= args_page_label_width)) && [[ -n $_description ]]; then
    args_page_text+="  $_label${_margin:_width+2}"
    args::_lay_text "$_description" '' "$_margin"
  else
    if ((_width + 2 <= args_page_width)); then args_page_text+="  $_label"$'\n'; else args::_lay_text "$2$3" '  ' '    '; fi
    [[ -z $_description ]] || args::_lay_text "$_description" "$_margin"
  fi
}

# args::_lay_link URL
# A URL is never split, so that it can be clicked.
args::_lay_link() {
  local _url=$1 _invitation='For more information visit'
  args_page_text+=$'\n'
  if ((${#_invitation} + ${#_url} < args_page_width)); then
    args_page_text+="$_invitation "
  else
    args::_lay_text "$_invitation"
  fi
  args_page_text+=$_url$'\n'
}

# args::_lay_wrapped TEXT INDENT LATER_INDENT
args::_lay_wrapped() {
  local _text _indent=$2 _later=$3 _line _newline=$'\n' _wrap=string::_wrap_lines
  _wrap=string::_wrap # only with unicode
  "$_wrap" "$1" "$((args_page_width - ${#_later}))"
  _text=$string_result$_newline
  while [[ -n $_text ]]; do
    _line=${_text%%"$_newline"*} _text=${_text:${#_line}+1}
    [[ -n $_line || -n ${_indent// /} ]] || _indent=''
    args_page_text+=$_indent$_line$_newline _indent=$_later
  done
}

# args::_finish_page
# Makes real the styles that a description spells, as in \e[1m, or removes all styles from a page that is to have none.
args::_finish_page() {
  [[ $args_page_text != *\\[e0x]* ]] || { string::_unspell "$args_page_text" && args_page_text=$string_result; }
  [[ -n $args_page_styled || $args_page_text != *[$'\e\x0e\x0f']* ]] || { string::_strip "$args_page_text" && args_page_text=$string_result; }
}
