# Draws a table as a box. Each of _table_rows has a unit separator and "WIDTH TEXT" for each cell.

_module::load box/theme

_table_sizes=() # the width of each column
_table_lines=() # the lines of the box so far
# From the theme: the left end, the junction and the right end of each kind of horizontal line,
_table_top=() _table_middle=() _table_bottom=()
# the two edges, and the cells outside the first or last column, and between two.
_module::state _table_horizontal _table_vertical _table_margin _table_gutter
_module::state _table_cell_mark
_table_cell_mark=$'\x1f'

# table::_begin_box
# Takes the pieces from the theme. Its junctions are those of the built-in theme with the same edges.
table::_begin_box() {
  local _joints
  _table_sizes=() _table_lines=()
  if [[ $_table_theme == none ]]; then
    _table_horizontal=─ _table_vertical='' _table_middle=('' '  ' '') _table_margin=0 _table_gutter=2
    return 0
  fi
  box::_theme table::make "$_table_theme" || return "$?"
  ((box_piece_width == 1)) || string::_fail table::make 'a theme must have characters one cell wide' "$_table_theme" || return "$?"
  _table_horizontal=${box_pieces[4]} _table_vertical=${box_pieces[5]} _table_margin=2 _table_gutter=3
  case $_table_horizontal$_table_vertical in
    ─│) _joints=(┬ ├ ┼ ┤ ┴) ;;
    ═║) _joints=(╦ ╠ ╬ ╣ ╩) ;;
    ━┃) _joints=(┳ ┣ ╋ ┫ ┻) ;;
    '-|') _joints=(+ + + + +) ;;
    *) _joints=("$_table_horizontal" "$_table_vertical" "$_table_horizontal" "$_table_vertical" "$_table_horizontal") ;;
  esac
  _table_top=("${box_pieces[0]}" "${_joints[0]}" "${box_pieces[1]}")
  _table_middle=("${_joints[1]}" "${_joints[2]}" "${_joints[3]}")
  _table_bottom=("${box_pieces[2]}" "${_joints[4]}" "${box_pieces[3]}")
}

# table::_add_box_row CELL...
table::_add_box_row() {
  local _text _size _column=0 _row='' _style=''
  table::_count_row "$#" || return "$?"
  ((${#_table_rows[@]})) || _style=$_table_header_style
  for _text; do
    _text=$_style$_text _size=${#_text}
    if [[ $_text == *[!\ -[\]-~]* ]]; then
      _rows::measure "$_text"
      _text=$string_result _size=$string_widest
    fi
    _row+="$_table_cell_mark$_size $_text"
    ((_size <= ${_table_sizes[_column]--1})) || _table_sizes[_column]=$_size
    _column=$((_column + 1))
  done
  _table_rows[${#_table_rows[@]}]=$_row
}

# table::_draw
# Gives the table.
table::_draw() {
  ((${#_table_rows[@]})) || return 0
  [[ -z $_table_width$_table_widths ]] || table::_fit || return "$?"
  local _size _width=0 _rule _row _index=0 _last=$((${#_table_rows[@]} - 1))
  for _size in "${_table_sizes[@]}"; do _width=$((_width + _size + _table_gutter)); done
  box::_check_size table::make "$_width" "${#_table_rows[@]}" || return "$?"
  ((_table_margin == 0)) || { table::_rule "${_table_top[@]}" && _table_lines=("$string_result"); }
  table::_rule "${_table_middle[@]}" && _rule=$string_result
  for _row in "${_table_rows[@]}"; do
    if ((_index && (_table_rules || _table_header && _index == 1 || _table_footer && _index == _last))); then
      _table_lines[${#_table_lines[@]}]=$_rule
    fi
    string::_split "${_row:1}" "$_table_cell_mark"
    if ! table::_add_line "${string_parts[@]}"; then
      table::_add_tall_row "$_width" "${string_parts[@]}" || return "$?"
    fi
    _index=$((_index + 1))
  done
  ((_table_margin == 0)) || { table::_rule "${_table_bottom[@]}" && _table_lines+=("$string_result"); }
  string::_join "${_table_lines[@]}"
  table_result=$string_result
}

# table::_rule LEFT JUNCTION RIGHT
# Gives a horizontal line.
table::_rule() {
  local _line=$1 _junction=$2 _right=$3 _size _filled='' _before=''
  for _size in "${_table_sizes[@]}"; do
    [[ $_size == "$_filled" ]] || string::_fill $((_size + _table_margin)) "$_table_horizontal" 1
    _line+=$_before$string_result _before=$_junction _filled=$_size
  done
  string_result=$_line$_right
}

# table::_add_line CELL...
# Pads the CELLs, and those that a short row lacks, into a line of the box. Fails when one does not fit on a line.
table::_add_line() {
  local _cell _line='' _column=0 _missing _before _edge=${_table_vertical:+"$_table_vertical "} _between=" $_table_vertical "
  for _cell; do
    (((_missing = _table_sizes[_column] - ${_cell%% *}) >= 0)) || return 1
    printf -v _cell '%*s%s%*s' $((_before = _missing * ${_table_shares[_column++]-0} / 2)) '' "${_cell#* }" $((_missing - _before)) ''
    _line+=$_edge$_cell _edge=$_between
  done
  while ((_column < ${#_table_sizes[@]})); do
    printf -v _cell '%*s' "${_table_sizes[_column++]}" ''
    _line+=$_edge$_cell _edge=$_between
  done
  [[ $_line != *$'\n'* ]] || return 1
  _table_lines[${#_table_lines[@]}]=$_line${_table_vertical:+" $_table_vertical"}
}

_module::part table/fit table::_fit table::_add_tall_row
