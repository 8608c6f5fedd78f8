# Narrows the columns of a table, and spreads cells of several lines over lines of the table.

# table::_fit
table::_fit() {
  local _column
  for _column in "${!_sizes[@]}"; do
    ((_sizes[_column] <= ${_limits[_column]-string_max_size})) || _sizes[_column]=${_limits[_column]}
  done
  [[ -z $_width ]] || table::_narrow || return
  table::_spread
}

# table::_narrow
# Makes _sizes fit in _width. Columns narrower than an equal share keep their size, and the others share the rest.
table::_narrow() {
  local _frame=$((2 * _margin + (${#_sizes[@]} - 1) * _gutter)) _room _wide=("${!_sizes[@]}") _share=-1 _column
  _room=$((_width - _frame))
  if ((_room < ${#_sizes[@]})); then
    string::_fail "$_who" "width must be at least $((_frame + ${#_sizes[@]})) for ${#_sizes[@]} column(s)" "$_width"
    return
  fi
  while ((${#_wide[@]})) && ((_share < _room / ${#_wide[@]})); do
    _share=$((_room / ${#_wide[@]}))
    for _column in "${_wide[@]}"; do
      ((_sizes[_column] > _share)) || { _room=$((_room - _sizes[_column])) && unset -v "_wide[$_column]"; }
    done
  done
  for _column in ${_wide[@]+"${_wide[@]}"}; do
    _sizes[_column]=$(((_room + ${#_wide[@]} - 1) / ${#_wide[@]}))
    _room=$((_room - _sizes[_column]))
    unset -v "_wide[$_column]"
  done
}

# table::_spread
# Rewrites _rows so that each cell is one line that fits its column. _grid holds the lines of one row.
table::_spread() {
  local _count=${#_sizes[@]} _packed _cell _fitted=() _grid _column _height _line
  for _packed in "${_rows[@]}"; do
    string::_split "${_packed:2}" $'\x1f'
    _grid=("${string_parts[@]}") _column=0 _height=1
    for _cell in "${_grid[@]}"; do
      [[ ${_cell%% *} -le ${_sizes[_column]} && $_cell != *$'\n'* ]] || table::_break "${_cell#* }" "${_sizes[_column]}"
      _column=$((_column + 1))
    done
    _packed='='
    for ((_line = 0; _line < _height; _line++)); do
      for _column in "${!_sizes[@]}"; do _packed+=$'\x1f'${_grid[_line * _count + _column]-0 }; done
      _fitted+=("$_packed") _packed=+
    done
  done
  _rows=("${_fitted[@]}")
}

# table::_break TEXT WIDTH
# Puts the lines of TEXT, wrapped or truncated, down _column of _grid.
table::_break() {
  local _size=$(($2 ? $2 : 1)) _line
  if [[ $_truncate ]]; then string::_truncate "$1" "$_size"; else string::_wrap "$1" "$_size"; fi
  string::_rows "$string_result"
  if ((string_widest > _size)); then
    # Wrapping cannot split a character that is wider than the column.
    string::_join "${string_rows[@]}"
    string::_truncate "$string_result" "$_size"
    string::_rows "$string_result"
  fi
  for _line in "${!string_rows[@]}"; do
    _grid[_line * _count + _column]="${string_widths[_line]} ${string_rows[_line]}"
  done
  ((_height >= ${#string_rows[@]})) || _height=${#string_rows[@]}
}
