# Text as rows that can be padded and put side by side.

_module::part string/tidy string::_tidy

string_rows=() string_widths=()
string_found_widths=() # an element at each of those widths
_module::state string_widest

# string::_rows TEXT
# Fills string_rows with the lines of TEXT, at least one, and string_widths with their widths. Sets string_widest.
# What would bend a border is dealt with: see string::_tidy.
string::_rows() {
  _module::is_bytewise || local LC_ALL=C
  local IFS=' ' _text=$1 _clean _is_plain='' _line _count=0 _widest
  string::_clean "$_text"
  if [[ -z $string_unfinished && $string_result != *[!\ -~$'\n']* ]]; then
    _is_plain=1
  elif [[ $string_unfinished || $_text == *[$'\b\t\v\f\r']* ]]; then
    string::_tidy "$_text"
    _text=$string_result
    string::_clean "$_text"
  fi
  _clean=$string_result string_widths=() string_found_widths=()
  string::_lines "$_text"
  string_rows=("${string_parts[@]}")
  ((${#_clean} == ${#_text})) || string::_lines "$_clean"
  if [[ -z $_is_plain ]]; then
    for _line in "${string_parts[@]}"; do
      string::_measure "$_line"
      string_widths[_count++]=$string_result string_found_widths[string_result]=''
    done
  else
    for _line in "${string_parts[@]}"; do string_widths[_count++]=${#_line} string_found_widths[${#_line}]=''; done
  fi
  # Indexes come in order, so the last is the widest.
  for _widest in "${!string_found_widths[@]}"; do :; done
  string_widest=("$_widest")
}

# string::_seal
# Closes the style and link that are open at the end of each of string_rows, and opens them again on the next.
# Call string::_rows first.
string::_seal() {
  _module::is_bytewise || local LC_ALL=C
  local IFS=' ' _text _row _index=0 _open=''
  printf -v _text '%s\n' ${string_rows[@]+"${string_rows[@]}"}
  string::_is_sealed "$_text" && return 0
  for _row in "${string_rows[@]}"; do
    if [[ $_open ]] || ! string::_is_sealed "$_row"$'\n'; then
      string::_track "$_open$_row"
      string_rows[_index]=$_open$_row$string_close _open=$string_open
    fi
    _index=$((_index + 1))
  done
}

# string::_is_sealed LINES
# A quick look, which is enough for most text: it has no link, and the last sequence before each newline is a reset.
string::_is_sealed() {
  local IFS='' _styled
  [[ $1 == *[$'\e'\\]* ]] || return 0
  # The last pattern is for nocasematch, under which another sequence would pass for a reset.
  [[ $1 != *\\[e0x]* && $1 != *$'\e]'* && $1 != *$'\e[0M'* ]] || return 1
  string::_split "[0m$1" $'\e'
  _styled="${string_parts[*]/#\[0m*/}"
  [[ $_styled != *$'\n'* ]]
}
