# The operations that change a panel's size.

_module::load panel/grid

# panel::_splice_rows AT REMOVE INSERT
# Removes rows from AT on, and inserts empty ones there. What lies past the end is not removed.
panel::_splice_rows() {
  local _height=${#_panel_rows[@]} _remove=$2 _insert=$3 _line _kept=()
  local _at=$(($1 < _height ? $1 : _height))
  ((_remove <= _height - _at)) || _remove=$((_height - _at))
  panel::_allow "$_panel_width" "$((_height - _remove + _insert))" || return "$?"
  panel::_empty_row "$_panel_width"
  for ((_line = 0; _line < _at; _line++)); do _kept+=("${_panel_rows[_line]}"); done
  for ((_line = 0; _line < _insert; _line++)); do _kept+=("$panel_result"); done
  for ((_line = _at + _remove; _line < _height; _line++)); do _kept+=("${_panel_rows[_line]}"); done
  _panel_rows=(${_kept[@]+"${_kept[@]}"})
}

# panel::_splice_columns AT REMOVE INSERT
panel::_splice_columns() {
  local _at=$(($1 < _panel_width ? $1 : _panel_width)) _remove=$2 _insert=$3 _line _gap
  ((_remove <= _panel_width - _at)) || _remove=$((_panel_width - _at))
  ((_remove + _insert)) || return 0
  _panel_width=$((_panel_width - _remove + _insert))
  panel::_allow "$_panel_width" "${#_panel_rows[@]}" || return "$?"
  panel::_empty_row "$_insert"
  _gap=$panel_result
  for ((_line = 0; _line < ${#_panel_rows[@]}; _line++)); do
    panel::_splice_row "${_panel_rows[_line]}" "$_at" "$_remove" "$_gap"
    _panel_rows[_line]=$panel_result
  done
}

# panel::_splice_row ROW AT REMOVE CELLS
# Gives ROW with CELLS, which are written as a row, in place of those that are removed.
panel::_splice_row() {
  local _row=$1 _at=$2 _remove=$3 _cells=$4 _cell _column=0 _left='' _right=''
  panel::_unpack "$_row"
  for _cell in ${_panel_cells[@]+"${_panel_cells[@]}"}; do
    if ((_column < _at)); then _left+=$_cell$_panel_cell_end; elif ((_column >= _at + _remove)); then _right+=$_cell$_panel_cell_end; fi
    _column=$((_column + 1))
  done
  panel::_unpack "$_left$_cells$_right"
  panel::_pack
}

# panel::_window X Y WIDTH HEIGHT
# Makes this rectangle the open panel. What lies outside the old one is empty.
panel::_window() {
  local _left=$1 _top=$2 _width=$3 _height=$4
  panel::_allow "$_width" "$_height" &&
    panel::_splice_rows 0 "$((_top > 0 ? _top : 0))" "$((_top < 0 ? -_top : 0))" &&
    panel::_splice_rows "$_height" "${#_panel_rows[@]}" 0 &&
    panel::_splice_columns 0 "$((_left > 0 ? _left : 0))" "$((_left < 0 ? -_left : 0))" &&
    panel::_splice_columns "$_width" "$_panel_width" "$((_width > _panel_width ? _width - _panel_width : 0))" &&
    panel::_splice_rows "$_height" 0 "$((_height - ${#_panel_rows[@]}))"
}

# panel::_new WIDTH HEIGHT
panel::_new() {
  local _width _height
  panel::_arguments 'WIDTH HEIGHT' '' "$@" && panel::_size _width WIDTH "$1" && panel::_size _height HEIGHT "$2" || return "$?"
  panel::_window 0 0 "$_width" "$_height"
}

# panel::_extract SOURCE [REGION]
panel::_extract() {
  panel::_arguments SOURCE 'x= y= width= height=' "$@" && panel::_open "$1" && panel::_find_region || return "$?"
  panel::_window "$_panel_region_x" "$_panel_region_y" "$_panel_region_width" "$_panel_region_height"
}

# panel::_pad TOP [RIGHT [BOTTOM [LEFT]]]
panel::_pad() {
  local _top _right _bottom _left
  (($# <= 4)) || string::_fail "$_panel_who" 'expected at most four sizes' "$5" || return "$?"
  panel::_size _top top "${1-}" && panel::_size _right right "${2-$_top}" &&
    panel::_size _bottom bottom "${3-$_top}" && panel::_size _left left "${4-$_right}" || return "$?"
  panel::_window "$((-_left))" "$((-_top))" "$((_left + _panel_width + _right))" "$((_top + ${#_panel_rows[@]} + _bottom))"
}

# panel::_insert_rows Y COUNT, panel::_remove_rows Y COUNT, panel::_insert_columns X COUNT, panel::_remove_columns X COUNT
panel::_insert_rows() { panel::_splice Y insert "$@"; }
panel::_remove_rows() { panel::_splice Y remove "$@"; }
panel::_insert_columns() { panel::_splice X insert "$@"; }
panel::_remove_columns() { panel::_splice X remove "$@"; }

# panel::_splice X|Y insert|remove AT COUNT
panel::_splice() {
  local _axis=$1 _change=$2 _at _count
  shift 2
  panel::_arguments "$_axis COUNT" '' "$@" && panel::_size _at "$_axis" "$1" && panel::_size _count COUNT "$2" || return "$?"
  if [[ $_change == insert ]]; then set -- "$_at" 0 "$_count"; else set -- "$_at" "$_count" 0; fi
  if [[ $_axis == Y ]]; then panel::_splice_rows "$@"; else panel::_splice_columns "$@"; fi
}

# panel::_resize WIDTH HEIGHT [align=ALIGN] [valign=VALIGN]
panel::_resize() {
  local _width _height _across _down
  panel::_arguments 'WIDTH HEIGHT' 'align= valign=' "$@" && panel::_size _width WIDTH "$1" && panel::_size _height HEIGHT "$2" &&
    panel::_shares _across _down || return "$?"
  panel::_window "$(((_panel_width - _width) * _across / 2))" "$(((${#_panel_rows[@]} - _height) * _down / 2))" "$_width" "$_height"
}

# panel::_add_right SOURCE [valign=VALIGN]
panel::_add_right() {
  local _across _down _left=$_panel_width _own=${#_panel_rows[@]}
  panel::_arguments SOURCE valign= "$@" && panel::_shares _across _down && panel::_open_source "$1" || return "$?"
  local _other=${#_panel_source_rows[@]}
  local _height=$((_own > _other ? _own : _other))
  panel::_window 0 "$(((_own - _height) * _down / 2))" "$((_left + _panel_source_width))" "$_height" &&
    panel::_paint "$_left" "$(((_height - _other) * _down / 2))" opaque
}

# panel::_add_below SOURCE [align=ALIGN]
panel::_add_below() {
  local _across _down _top=${#_panel_rows[@]} _own=$_panel_width
  panel::_arguments SOURCE align= "$@" && panel::_shares _across _down && panel::_open_source "$1" || return "$?"
  local _other=$_panel_source_width
  local _width=$((_own > _other ? _own : _other))
  panel::_window "$(((_own - _width) * _across / 2))" 0 "$_width" "$((_top + ${#_panel_source_rows[@]}))" &&
    panel::_paint "$(((_width - _other) * _across / 2))" "$_top" opaque
}
