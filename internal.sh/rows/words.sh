# Reads the columns that commands such as ps and df print.

# _rows::each_words FUNCTION COUNT|header
# Calls FUNCTION with the words of each line that has any. The last of COUNT cells, or of as many as the first line has,
# takes the rest of its line. An empty COUNT is no limit.
_rows::each_words() {
  local _function=$1 _count=$2 _line
  _rows::break_arguments
  for _line in ${_rows_lines[@]+"${_rows_lines[@]}"}; do
    [[ $_line == *[![:blank:]]* ]] || continue
    if [[ $_count == header ]]; then
      _rows::split_words "$_line" ''
      _count=${#string_parts[@]}
      # The one heading of df that is two words.
      [[ " ${string_parts[*]}" != *' Mounted on' ]] || _count=$((_count - 1))
    fi
    _rows::split_words "$_line" "$_count"
    "$_function" "${string_parts[@]}" || return "$?"
  done
}

# _rows::split_words LINE COUNT
# Fills string_parts with the words of LINE. The last of COUNT keeps the blanks inside it.
_rows::split_words() {
  local _line=$1 _count=$2 _word _words=() _blanks
  string::_split "$_line" $' \t'
  [[ $_count ]] && ((${#string_parts[@]} > _count)) || return 0
  local _last=${string_parts[${#string_parts[@]} - 1]}
  for _word in "${string_parts[@]}"; do
    _blanks=${_line%%[![:blank:]]*}
    _line=${_line:${#_blanks}}
    ((${#_words[@]} < _count - 1)) || break
    _words[${#_words[@]}]=$_word _line=${_line:${#_word}}
  done
  [[ $_line != *[[:blank:]] ]] || _line=${_line%"$_last"*}$_last
  string_parts=(${_words[@]+"${_words[@]}"} "$_line")
}
