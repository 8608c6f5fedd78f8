# The operations that read a panel.

_module::load panel/grid

panel::_get_width() { panel::_arguments '' '' "$@" && panel_result=$_panel_width; }
panel::_get_height() { panel::_arguments '' '' "$@" && panel_result=${#_panel_rows[@]}; }

# panel::_render [empty=CHAR] [empty_style=STYLE]
panel::_render() {
  local _empty_cell _row _lines=()
  panel::_arguments '' 'empty= empty_style=' "$@" || return "$?"
  string::_length "$_panel_given_empty"
  [[ $string_result == 1 && $_panel_given_empty != *[[:cntrl:]]* ]] ||
    string::_fail "$_panel_who" 'empty must be one character, one cell wide' "$_panel_given_empty" || return "$?"
  box::_style "$_panel_who" empty_style "$_panel_given_empty_style" && string::_track "$_panel_given_empty_style" || return "$?"
  _empty_cell=$string_open$_panel_style_end$_panel_given_empty
  for _row in ${_panel_rows[@]+"${_panel_rows[@]}"}; do
    panel::_render_row "$_row" "$_empty_cell"
    _lines+=("$panel_result")
  done
  string::_join ${_lines[@]+"${_lines[@]}"}
  panel_result=$string_result
}

# panel::_render_row ROW EMPTY_CELL
# Gives ROW as a line. A style is written where it changes.
panel::_render_row() {
  local _row=$1 _empty_cell=$2 _cell _style='' _close='' _line=''
  panel::_unpack "$_row"
  for _cell in ${_panel_cells[@]+"${_panel_cells[@]}"}; do
    _cell=${_cell:-$_empty_cell}
    if [[ $_cell == *"$_panel_piece_mark"* ]]; then
      [[ $_cell == *.0 ]] || continue
      _cell=${_cell%"$_panel_piece_mark"*}
    fi
    if [ "${_cell%"$_panel_style_end"*}" != "$_style" ]; then
      _style=${_cell%"$_panel_style_end"*}
      _line+=$_close$_style _close=${_style:+$'\e[0m'}
      [[ $_style != *$'\e]8;'* ]] || _close+=$'\e]8;;\e\\'
    fi
    _line+=${_cell#*"$_panel_style_end"}
  done
  panel_result=$_line$_close
}
