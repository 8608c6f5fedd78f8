# Writes a table as JSON. Each of _table_rows is an object, or an array when the table has no header.

_table_keys=() # the name of each column, as the text of a JSON string
# _table_key_list   those names, each between newlines
# _table_nameless   the first column that the header does not name
# _table_padded     the first column whose name starts or ends with a space
# _table_bad_row    the first row with bytes that are not UTF-8
_module::state _table_key_list _table_nameless _table_padded _table_bad_row _table_max_keys
_table_max_keys=2000 # finding a name that is there twice takes quadratic time

# table::_begin_json
table::_begin_json() { _table_keys=() _table_key_list=$'\n' _table_nameless='' _table_padded='' _table_bad_row=''; }

# table::_add_json_row CELL...
table::_add_json_row() {
  local _cell _cells=() _count=$# _row=${#_table_rows[@]}
  table::_count_row "$#" || return "$?"
  for _cell; do
    [[ $_cell != *[!\ !#-[\]-~]* ]] || { table::_json_text "$_cell" $((_row + 1)) && _cell=$string_result; }
    _cells[${#_cells[@]}]=$_cell
  done
  if [[ -z $_table_header ]]; then
    printf -v _cell ', "%s"' "${_cells[@]}"
    _table_rows[_row]="[${_cell:2}]"
    return 0
  fi
  # Spreadsheets end rows with separators. An empty cell past the last name is no column.
  while ((_count > ${#_table_keys[@]} && _count > 1)) && [[ -z ${_cells[_count - 1]} ]]; do unset -v "_cells[$((--_count))]"; done
  if ((_row == 0)); then
    for _cell in "${_cells[@]}"; do table::_add_key "$_cell" || return "$?"; done
    _table_rows[_row]=''
  else
    while ((${#_table_keys[@]} < _count)); do table::_add_key '' || return "$?"; done
    table::_json_object "${_cells[@]}"
    _table_rows[_row]=$string_result
  fi
}

# table::_add_key NAME
# Names the next column. Its number tells it from one of the same NAME, and stands for a NAME that is empty.
table::_add_key() {
  local _number=$((${#_table_keys[@]} + 1)) _lf=$'\n'
  local _name=${1:-column_$_number}
  ((_number <= _table_max_keys)) || string::_fail table::make "a JSON object has at most $_table_max_keys columns" || return "$?"
  [[ $1 || $_table_nameless ]] || _table_nameless=$_number
  [[ $_table_padded || ($1 != ' '* && $1 != *' ') ]] || _table_padded=$_number
  # The match is quick, and removing a suffix ignores nocasematch.
  while [[ $_table_key_list == *"$_lf$_name$_lf"* && ${_table_key_list%%"$_lf$_name$_lf"*} != "$_table_key_list" ]]; do
    _name+=_$_number
  done
  _table_keys[_number - 1]=$_name _table_key_list+=$_name$_lf
}

# table::_json_object TEXT...
# Gives the TEXTs by _table_keys. Those that a short row lacks are empty.
table::_json_object() {
  local _key _members=''
  for _key in "${_table_keys[@]}"; do
    _members+=", \"$_key\": \"${1-}\""
    shift "$(($# > 0))"
  done
  string_result="{${_members:2}}"
}

# table::_json_text TEXT ROW
# Gives TEXT without styles, as it stands between the quotes of a JSON string.
table::_json_text() {
  local _text=$1 _row=$2
  [[ $_text != *$'\e'* ]] || { string::_strip "$_text" && _text=$string_result; }
  if [[ $_text == *[![:ascii:]]* ]] && ! string::_is_utf8 "$_text"; then
    string::_mend_utf8 "$_text"
    _text=$string_result _table_bad_row=${_table_bad_row:-$_row}
  fi
  string::_json_escape "$_text"
}

# table::_end_json
table::_end_json() {
  local _rows=''
  [[ -z $_table_header ]] || unset -v '_table_rows[0]'
  ((${#_table_rows[@]} == 0)) || printf -v _rows ',\n  %s' "${_table_rows[@]}"
  table_result="[${_rows:1}${_rows:+$'\n'}]"
  [[ -z $_table_nameless ]] ||
    string::_fail table::make "column $_table_nameless has no name, and became column_$_table_nameless; is the first row the header?" || :
  [[ -z $_table_padded ]] || string::_fail table::make "the name of column $_table_padded starts or ends with a space, which its key keeps" || :
  [[ -z $_table_bad_row ]] ||
    string::_fail "table::make: row $_table_bad_row" 'bytes that are not UTF-8 became U+FFFD; convert the input with iconv' || :
}
