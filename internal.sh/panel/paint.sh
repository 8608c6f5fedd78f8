# The operations that change a panel's cells and keep its size.

_module::load panel/grid

# panel::_paint X Y opaque|transparent
# Writes the cells of the source that fall on the open panel, from X and Y. The last word is for its empty cells.
panel::_paint() {
  local _left=$1 _line=$(($2 - 1)) _empty_cells=$3 _row _cell _column _incoming
  for _row in ${_panel_source_rows[@]+"${_panel_source_rows[@]}"}; do
    ((++_line >= 0 && _line < ${#_panel_rows[@]})) || continue
    panel::_unpack "$_row"
    _incoming=(${_panel_cells[@]+"${_panel_cells[@]}"}) _column=$((_left - 1))
    panel::_unpack "${_panel_rows[_line]}"
    for _cell in ${_incoming[@]+"${_incoming[@]}"}; do
      if ((++_column >= 0 && _column < _panel_width)) && [[ $_cell || $_empty_cells == opaque ]]; then _panel_cells[_column]=$_cell; fi
    done
    panel::_pack
    _panel_rows[_line]=$panel_result
  done
}

# panel::_paint_region ROW
# Writes ROW on each line of the region.
panel::_paint_region() {
  local _row=$1 _line
  _panel_source_rows=()
  for ((_line = 0; _line < _panel_region_height; _line++)); do _panel_source_rows+=("$_row"); done
  panel::_paint "$_panel_region_x" "$_panel_region_y" opaque
}

# panel::_put X Y SOURCE [transparent=CHAR]
panel::_put() {
  local _x _y
  panel::_arguments 'X Y SOURCE' transparent= "$@" && panel::_coordinate _x x "$1" && panel::_coordinate _y y "$2" || return "$?"
  panel::_open_source "$3" "$_panel_given_transparent" && panel::_paint "$_x" "$_y" transparent
}

# panel::_copy X Y SOURCE [REGION]
panel::_copy() {
  local _x _y
  panel::_arguments 'X Y SOURCE' 'x= y= width= height=' "$@" && panel::_coordinate _x x "$1" && panel::_coordinate _y y "$2" || return "$?"
  shift 2
  panel::_swap && panel::_extract "$@" && panel::_swap && panel::_paint "$_x" "$_y" opaque
}

# panel::_clear [REGION]
panel::_clear() {
  panel::_arguments '' 'x= y= width= height=' "$@" && panel::_find_region || return "$?"
  panel::_empty_row "$_panel_region_width"
  panel::_paint_region "$panel_result"
}

# panel::_fill SYMBOL [style=STYLE] [REGION]
panel::_fill() {
  local _symbol=${1-} _style
  panel::_arguments SYMBOL 'style= x= y= width= height=' "$@" && panel::_find_region &&
    box::_style "$_panel_who" style "$_panel_given_style" || return "$?"
  string::_cells "$_symbol"
  [[ ${#string_cells[@]} == 1 && ${string_cell_widths[0]} != 0 ]] ||
    string::_fail "$_panel_who" 'the symbol must be one visible character' "$_symbol" || return "$?"
  _style=$_panel_given_style${string_cell_styles[0]}
  string::_fill "$_panel_region_width" "${string_cells[0]}" "${string_cell_widths[0]}"
  panel::_row_of_text "$_style$string_result" "$_panel_region_width" ''
  panel::_paint_region "$panel_result"
}

# panel::_restyle STYLE [before|after] [skip_empty] [REGION]
panel::_restyle() {
  local _style=${1-} _line
  panel::_arguments STYLE 'before after skip_empty x= y= width= height=' "$@" && panel::_find_region || return "$?"
  [[ -z $_panel_given_before || -z $_panel_given_after ]] || string::_fail "$_panel_who" 'before and after exclude each other' || return "$?"
  box::_style "$_panel_who" 'the style' "$_style" || return "$?"
  for ((_line = _panel_region_y; _line < _panel_region_y + _panel_region_height; _line++)); do
    panel::_restyle_row "${_panel_rows[_line]}" "$_style"
    _panel_rows[_line]=$panel_result
  done
}

# panel::_restyle_row ROW STYLE
# Gives ROW with its part of the region restyled. Neighbours mostly share a style, so it is worked out once for them.
panel::_restyle_row() {
  local _row=$1 _style=$2 _column _cell _old=none
  panel::_unpack "$_row"
  for ((_column = _panel_region_x; _column < _panel_region_x + _panel_region_width; _column++)); do
    [[ ${_panel_cells[_column]-} || -z $_panel_given_skip_empty ]] || continue
    _cell=${_panel_cells[_column]:-"$_panel_style_end "}
    if [ "${_cell%"$_panel_style_end"*}" != "$_old" ]; then
      _old=${_cell%"$_panel_style_end"*}
      string::_track "${_panel_given_after:+$_old}$_style${_panel_given_before:+$_old}"
    fi
    _panel_cells[_column]=$string_open$_panel_style_end${_cell#*"$_panel_style_end"}
  done
  panel::_pack
}
