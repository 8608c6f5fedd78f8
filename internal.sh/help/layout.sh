# Fits text to the terminal. These functions share _page (the text so far), _width, _rows
# (a section, label, label width and description for each) and _label_width (the widest label that gets a column).

# args::_help_text TEXT [INDENT] [LATER_INDENT]
# Adds TEXT, wrapped.
args::_help_text() {
  local _text=$1 _indent=${2-} _later=${3-${2-}}
  if ((${#_text} + ${#_later} <= _width)) && [[ $_text != *[$'\t\n\r']* ]]; then
    _page+=$_indent$_text$'\n'
  else
    args::_help_wrapped "$_text" "$_indent" "$_later"
  fi
}

# args::_help_wrapped TEXT INDENT LATER_INDENT
args::_help_wrapped() {
  local _text=$1 _indent=$2 _later=$3 _line
  string::_wrap "$_text" "$((_width - ${#_later}))"
  _text=$string_result$'\n'
  while [[ -n $_text ]]; do
    _line=${_text%%$'\n'*} _text=${_text#*$'\n'}
    [[ -n $_line || -n ${_indent// /} ]] || _indent=''
    _page+=$_indent$_line$'\n' _indent=$_later
  done
}

# args::_help_paragraph TEXT
args::_help_paragraph() {
  [[ -n $1 ]] || return 0
  _page+=$'\n'
  args::_help_text "$1"
}

# args::_help_heading TITLE
args::_help_heading() { _page+=$'\n'$_section_style${1%:}:$_reset$'\n'; }

# args::_help_row SECTION LABEL PLAIN_LABEL DESCRIPTION
# A label wider than two fifths of the page does not widen the column; it gets a line of its own.
args::_help_row() {
  string_result=${#3}
  [[ $3 != *[!\ -~]* && $3 != *\\* ]] || string::_length "$3"
  _rows+=("$1" "$2" "$string_result" "$4")
  ((string_result <= _label_width || string_result * 5 > _width * 2)) || _label_width=$string_result
}

# args::_help_table
# Adds the rows: in two columns, or with each description below its label when that is asked for or the page is narrow.
args::_help_table() {
  local _section='' _column=$((_label_width + 4)) _margin _index
  [[ ${args_program_help_style-} != list ]] && ((_width >= 50 && _label_width)) || _column=6 _label_width=-1
  printf -v _margin '%*s' "$_column" ''
  for ((_index = 0; _index < ${#_rows[@]}; _index += 4)); do
    set -- "${_rows[_index]}" "${_rows[_index + 1]}" "${_rows[_index + 2]}" "${_rows[_index + 3]}"
    [ "$1" = "$_section" ] || args::_help_heading "$1"
    _section=$1
    if (($3 <= _label_width)) && [[ -n $4 ]]; then
      _page+="  $2${_margin:$3+2}"
      args::_help_text "$4" '' "$_margin"
    else
      if (($3 + 2 <= _width)); then _page+="  $2"$'\n'; else args::_help_text "$2" '  ' '    '; fi
      [[ -z $4 ]] || args::_help_text "$4" "$_margin"
    fi
  done
}
