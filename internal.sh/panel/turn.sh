# The operations that move a panel's cells.

_module::load panel/grid

panel::_transpose() { panel::_arguments '' '' "$@" && panel::_swap_axes; }

# panel::_swap_axes
panel::_swap_axes() {
  local _row _cell _column _turned=()
  for ((_column = 0; _column < _panel_width; _column++)); do _turned+=(''); done
  for _row in ${_panel_rows[@]+"${_panel_rows[@]}"}; do
    panel::_unpack "$_row"
    for ((_column = 0; _column < _panel_width; _column++)); do
      _cell=${_panel_cells[_column]-}
      # A wide symbol cannot stand on end.
      [[ $_cell != *"$_panel_piece_mark"* ]] || _cell="${_cell%"$_panel_style_end"*}$_panel_style_end "
      _turned[_column]+=$_cell$_panel_cell_end
    done
  done
  _panel_width=${#_panel_rows[@]} _panel_rows=(${_turned[@]+"${_turned[@]}"})
}

# panel::_rotate left|right
panel::_rotate() {
  panel::_arguments 'left|right' '' "$@" || return "$?"
  case $1 in
    left) panel::_swap_axes && panel::_flip vertical ;;
    right) panel::_flip vertical && panel::_swap_axes ;;
    *) string::_fail "$_panel_who" 'the direction must be left or right' "$1" ;;
  esac
}

# panel::_flip horizontal|vertical
panel::_flip() {
  local _line _flipped=() _last=$((${#_panel_rows[@]} - 1))
  panel::_arguments 'horizontal|vertical' '' "$@" || return "$?"
  case $1 in
    horizontal) for ((_line = 0; _line <= _last; _line++)); do panel::_mirror "${_panel_rows[_line]}" && _flipped+=("$panel_result"); done ;;
    vertical) for ((_line = _last; _line >= 0; _line--)); do _flipped+=("${_panel_rows[_line]}"); done ;;
    *) string::_fail "$_panel_who" 'the direction must be horizontal or vertical' "$1" || return "$?" ;;
  esac
  _panel_rows=(${_flipped[@]+"${_flipped[@]}"})
}

# panel::_mirror ROW
# Gives ROW from right to left. The pieces of a wide symbol stay in their order.
panel::_mirror() {
  local _row=$1 _column _cell _pieces=''
  panel::_unpack "$_row"
  panel_result=''
  for ((_column = ${#_panel_cells[@]} - 1; _column >= 0; _column--)); do
    _cell=${_panel_cells[_column]}
    _pieces=$_cell$_panel_cell_end$_pieces
    if [[ $_cell != *"$_panel_piece_mark"* || $_cell == *.0 ]]; then panel_result+=$_pieces _pieces=''; fi
  done
}
