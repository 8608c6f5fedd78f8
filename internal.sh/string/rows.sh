# Text as rows that can be padded and put side by side.

# string::_rows TEXT
# Fills string_rows with the lines of TEXT, at least one, and string_widths with their widths. Sets string_widest.
# What would bend a border is dealt with: see string::_tidy.
string::_rows() {
  _module::is_bytewise || local LC_ALL=C
  local _text=$1 _clean _line _count=0
  string::_clean "$_text"
  if [[ $string_unfinished || $_text == *[$'\b\t\v\f\r']* ]]; then
    string::_tidy "$_text"
    _text=$string_result
    string::_clean "$_text"
  fi
  _clean=$string_result string_widths=() string_widest=0
  string::_lines "$_text"
  string_rows=("${string_parts[@]}")
  string::_lines "$_clean"
  for _line in "${string_parts[@]}"; do
    if [[ $_line == *[!\ -~]* ]]; then string::_measure "$_line"; else string_result=${#_line}; fi
    string_widths[_count++]=$string_result
    ((string_result <= string_widest)) || string_widest=$string_result
  done
}

# string::_seal
# Closes the style and link that are open at the end of each of string_rows, and opens them again on the next.
# Call string::_rows first.
string::_seal() {
  _module::is_bytewise || local LC_ALL=C
  local IFS=' ' _row _index=-1 _open=''
  for _row in ${string_rows[@]+"${string_rows[@]}"}; do
    _index=$((_index + 1))
    # Most rows have no sequence, or a reset as their last. Finding that one is slow in a long row.
    if [[ -z $_open && $_row != *\\* && $_row != *$'\e]'* ]]; then
      [[ $_row == *$'\e'* ]] || continue
      ((${#_row} < 1000)) && _row=${_row##*$'\e'} && [ "${_row:0:3}" = '[0m' ] && continue
    fi
    _row=$_open${string_rows[_index]}
    string::_track "$_row"
    string_rows[_index]=$_row$string_close _open=$string_open
  done
}

# string::_join ROW...
# Gives the ROWs with a newline between each two.
string::_join() {
  local IFS=$'\n'
  string_result="${*-}"
}

_module::part string/tidy string::_tidy
