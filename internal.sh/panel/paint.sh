# The operations that change a panel's cells and keep its size.

# panel::_offset NAME VALUE
# Sets the caller's _NAME to a coordinate, which may be negative.
panel::_offset() {
  local _digits=${2#-}
  if [[ -z $_digits || $_digits == *[!0123456789]* || ${#_digits} -gt 7 ]]; then
    string::_fail "$_who" "$1 must be a whole number of at most 7 digits" "$2"
    return
  fi
  printf -v "_$1" %s $((${2%"$_digits"}10#$_digits))
}

# panel::_region
# Checks the caller's _x, _y, _width and _height, and cuts them down to the part that lies on the panel.
panel::_region() {
  local _rows=${#_grid[@]}
  panel::_offset x "${_x:-0}" && panel::_offset y "${_y:-0}" || return
  : "${_width:=$string_max_size}" "${_height:=$string_max_size}"
  box::_whole _width "$_who" width "$_width" && box::_whole _height "$_who" height "$_height" || return
  _width=$((_x + _width < _span ? _x + _width : _span)) _height=$((_y + _height < _rows ? _y + _height : _rows))
  _x=$((_x > 0 ? _x : 0)) _y=$((_y > 0 ? _y : 0))
  _width=$((_width > _x ? _width - _x : 0)) _height=$((_height > _y ? _height - _y : 0))
}

# panel::_lend FUNCTION ARG...
# Calls FUNCTION on another panel, and leaves that in the caller's _other_grid and _other_span.
panel::_lend() {
  local _grid=() _span=0
  "$@" || return
  _other_grid=(${_grid[@]+"${_grid[@]}"}) _other_span=$_span
}

# panel::_paint X Y OPAQUE
# Writes the cells of _other_grid that fall on the panel, from X and Y. Its empty ones are written if OPAQUE is 1.
panel::_paint() {
  local _left=$1 _line=$(($2 - 1)) _opaque=$3 _row _cells _cell _column _incoming
  for _row in ${_other_grid[@]+"${_other_grid[@]}"}; do
    ((++_line >= 0 && _line < ${#_grid[@]})) || continue
    panel::_unpack "$_row"
    _incoming=(${_cells[@]+"${_cells[@]}"}) _column=$((_left - 1))
    panel::_unpack "${_grid[_line]}"
    for _cell in ${_incoming[@]+"${_incoming[@]}"}; do
      ((++_column < 0 || _column >= _span || ${#_cell} + _opaque == 0)) || _cells[_column]=$_cell
    done
    panel::_pack
    _grid[_line]=$panel_result
  done
}

# panel::_make SOURCE [transparent=CHAR]
panel::_make() {
  local _transparent=''
  panel::_operands SOURCE transparent= "$@" && panel::_load "$1" "$_transparent"
}

# panel::_put X Y SOURCE [transparent=CHAR]
panel::_put() {
  local _x _y _transparent='' _other_grid _other_span
  panel::_operands 'X Y SOURCE' transparent= "$@" && panel::_offset x "$1" && panel::_offset y "$2" || return
  panel::_lend panel::_load "$3" "$_transparent" && panel::_paint "$_x" "$_y" 0
}

# panel::_copy X Y SOURCE [REGION]
panel::_copy() {
  local _x _y _other_grid _other_span
  panel::_operands 'X Y SOURCE' '' "${@:1:3}" && panel::_offset x "$1" && panel::_offset y "$2" || return
  panel::_lend panel::_extract "${@:3}" && panel::_paint "$_x" "$_y" 1
}

# panel::_clear [REGION]
panel::_clear() {
  local _x='' _y='' _width='' _height='' _other_grid _other_span
  panel::_operands '' 'x= y= width= height=' "$@" && panel::_region || return
  panel::_lend panel::_new "$_width" "$_height" && panel::_paint "$_x" "$_y" 1
}

# panel::_fill SYMBOL [style=STYLE] [REGION]
panel::_fill() {
  local _x='' _y='' _width='' _height='' _style='' _other_grid _other_span _row
  panel::_operands SYMBOL 'style= x= y= width= height=' "$@" && panel::_region && box::_style "$_who" style "$_style" || return
  string::_cells "$1"
  [[ ${#string_cells[@]} == 1 && ${string_cell_widths[0]} != 0 ]] ||
    string::_fail "$_who" 'the symbol must be one visible character' "$1" || return
  _style+=${string_cell_styles[0]}
  string::_fill "$_width" "${string_cells[0]}" "${string_cell_widths[0]}"
  panel::_lend panel::_load "$_style$string_result" || return
  for ((_row = 1; _row < _height; _row++)); do _other_grid+=("${_other_grid[0]-}"); done
  ((_height == 0)) || panel::_paint "$_x" "$_y" 1
}

# panel::_restyle STYLE [before|after] [skip_empty] [REGION]
panel::_restyle() {
  local _x='' _y='' _width='' _height='' _before='' _after='' _skip_empty='' _style=${1-} _line _cells
  panel::_operands STYLE 'before after skip_empty x= y= width= height=' "$@" && panel::_region || return
  [[ -z $_before || -z $_after ]] || string::_fail "$_who" 'before and after exclude each other' || return
  box::_style "$_who" 'the style' "$_style" || return
  for ((_line = _y; _line < _y + _height; _line++)); do
    panel::_unpack "${_grid[_line]}"
    panel::_restyle_cells
    panel::_pack
    _grid[_line]=$panel_result
  done
}

# panel::_restyle_cells
# Restyles the part of _cells that is in the region. Neighbours mostly share a style, so it is worked out once for them.
panel::_restyle_cells() {
  local _column _cell _old=none
  for ((_column = _x; _column < _x + _width; _column++)); do
    [[ ${_cells[_column]-} || -z $_skip_empty ]] || continue
    _cell=${_cells[_column]:-$'\x1e '}
    if [ "${_cell%$'\x1e'*}" != "$_old" ]; then
      _old=${_cell%$'\x1e'*}
      string::_track "${_after:+$_old}$_style${_before:+$_old}"
    fi
    _cells[_column]=$string_open$'\x1e'${_cell#*$'\x1e'}
  done
}
