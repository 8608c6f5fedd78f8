# Narrows the columns of a table, and spreads a row that does not fit over several lines.

_table_floors=() # the least that each column is to get while the width is shared out
_module::state _table_stub_size
_table_stub_size=6 # a column whose words must be broken gets this much before the words of others are kept whole

# table::_fit
# Makes _table_sizes obey widths and width.
table::_fit() {
  local _column _size _count=${#_table_sizes[@]} _total=0
  for _column in "${!_table_limits[@]}"; do
    ((${_table_sizes[_column]-0} <= _table_limits[_column])) || _table_sizes[_column]=${_table_limits[_column]}
  done
  [[ $_table_width ]] || return 0
  local _frame=$((2 * _table_margin + (_count - 1) * _table_gutter))
  local _room=$((_table_width - _frame))
  ((_room >= _count)) || string::_fail table::make "width must be at least $((_frame + _count)) for $_count column(s)" "$_table_width" || return "$?"
  for _size in "${_table_sizes[@]}"; do _total=$((_total + _size)); done
  ((_total > _room)) || return 0
  _table_floors=()
  [[ $_table_truncate ]] || table::_keep_words "$_room"
  table::_share "$_room"
}

# table::_keep_words ROOM
# Makes each column's floor its longest word. If ROOM is too small for that, no column gets more than that word, and
# those with the longest words lose their floor.
table::_keep_words() {
  local _room=$1 _row _floor _column _total _longest
  for _row in "${_table_rows[@]}"; do
    string::_split "${_row:1}" "$_table_cell_mark"
    table::_note_words "${string_parts[@]}"
  done
  local _words=("${_table_floors[@]}")
  while :; do
    _total=0 _longest=0
    for _floor in "${_table_floors[@]}"; do _total=$((_total + _floor)) _longest=$((_floor > _longest ? _floor : _longest)); done
    ((_total > _room)) || return 0
    _table_sizes=("${_words[@]}")
    ((_longest > _table_stub_size)) || break
    for _column in "${!_table_floors[@]}"; do
      ((_table_floors[_column] < _longest)) || _table_floors[_column]=$_table_stub_size
    done
  done
  _table_floors=()
}

# table::_note_words CELL...
# Raises each column's floor to the longest word of its CELL, but not above its size.
table::_note_words() {
  local _cell _column=0 _floor _word _size
  for _cell; do
    _floor=${_table_floors[_column]-1} _size=${_table_sizes[_column]}
    if ((_floor < _size && _floor < ${_cell%% *})); then
      string::_split "${_cell#* }" $' \n'
      for _word in ${string_parts[@]+"${string_parts[@]}"}; do
        ((${#_word} > _floor)) || continue
        string::_length "$_word"
        ((string_result <= _floor)) || _floor=$string_result
      done
    fi
    _table_floors[_column++]=$((_floor < _size ? _floor : _size))
  done
}

# table::_share ROOM
# Cuts the columns down to one level, the highest that fits in ROOM, but none below its floor. The first of those that
# stand at that level get the cells that are left.
table::_share() {
  local _room=$1 _low=0 _high=0 _level _column _size
  for _size in "${_table_sizes[@]}"; do ((_size <= _high)) || _high=$_size; done
  while ((_low < _high)); do
    _level=$(((_low + _high + 1) / 2))
    table::_total_at "$_level"
    if ((string_result <= _room)); then _low=$_level; else _high=$((_level - 1)); fi
  done
  table::_total_at "$_low"
  local _spare=$((_room - string_result))
  for _column in "${!_table_sizes[@]}"; do
    _size=${_table_floors[_column]-0}
    ((_size > _low)) || _size=$((_low + (_table_sizes[_column] > _low && _spare-- > 0)))
    ((_table_sizes[_column] <= _size)) || _table_sizes[_column]=$_size
  done
}

# table::_total_at LEVEL
# Gives what the columns take together when they are cut down to LEVEL.
table::_total_at() {
  local _level=$1 _column=0 _size _most
  string_result=0
  for _size in "${_table_sizes[@]}"; do
    _most=${_table_floors[_column++]-0}
    _most=$((_most > _level ? _most : _level))
    string_result=$((string_result + (_size < _most ? _size : _most)))
  done
}

# table::_add_tall_row TABLE_WIDTH CELL...
# Wraps or truncates the CELLs, and adds as many lines as the tallest has.
table::_add_tall_row() {
  local _width=$1 _cell _lines=() _padding='' _column=0 _index _line
  shift
  for _cell; do
    if [[ ${_cell%% *} -le ${_table_sizes[_column]} && $_cell != *$'\n'* ]]; then
      string_rows=("${_cell#* }") string_widths=("${_cell%% *}")
    else
      table::_break "${_cell#* }" "${_table_sizes[_column]}"
    fi
    if ((${#string_rows[@]} > ${#_lines[@]})); then
      box::_check_size table::make "$_width" $((${#_table_lines[@]} + ${#string_rows[@]})) || return 1
      # A line that this cell is the first to reach starts with an empty cell for each column before.
      while ((${#string_rows[@]} > ${#_lines[@]})); do _lines[${#_lines[@]}]=$_padding; done
    fi
    for ((_index = 0; _index < ${#_lines[@]}; _index++)); do
      _lines[_index]+="$_table_cell_mark${string_widths[_index]-0} ${string_rows[_index]-}"
    done
    _padding+="${_table_cell_mark}0 " _column=$((_column + 1))
  done
  for _line in "${_lines[@]}"; do
    string::_split "${_line:1}" "$_table_cell_mark"
    table::_add_line "${string_parts[@]}" || string::_fail table::make 'a cell cannot be made to fit its column' || return "$?"
  done
}

# table::_break TEXT WIDTH
# Fills string_rows and string_widths with the lines of TEXT, wrapped or truncated.
table::_break() {
  local _text=$1 _width=$(($2 ? $2 : 1))
  if [[ $_table_truncate ]]; then string::_truncate "$_text" "$_width"; else string::_wrap "$_text" "$_width"; fi
  string::_rows "$string_result"
  ((string_widest > _width)) || return 0
  # Wrapping cannot split a character that is wider than the column.
  string::_join "${string_rows[@]}"
  string::_truncate "$string_result" "$_width"
  string::_rows "$string_result"
}
