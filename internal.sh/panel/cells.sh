# How a panel is stored, made from a box, and rendered.
#
# A panel is "<US>panel WIDTH", then a newline and a row for each row. A row is its cells, each followed by <US>.
# A cell is empty, or "STYLE<RS>SYMBOL". A wide symbol is in every cell it covers, followed by <GS>, a dot for each cell
# of its width, and the number of the piece. So cells can be moved blindly, and panel::_pack finds what was broken.

panel_max_cells=1000000

# panel::_is_panel VALUE
panel::_is_panel() { [[ $1 == $'\x1f'panel\ * ]]; }

# panel::_allow WIDTH HEIGHT
panel::_allow() {
  (($1 * $2 <= panel_max_cells && $1 <= box_max_rows && $2 <= box_max_rows)) ||
    string::_fail "$_who" "a panel has at most $panel_max_cells cells and $box_max_rows on a side, and $1 by $2 is too large"
}

# panel::_load SOURCE [TRANSPARENT]
# Sets _grid and _span from a panel or a box. In a box, the symbol TRANSPARENT and the ends of short lines are empty.
panel::_load() {
  local _source=$1 _transparent=${2-} _line
  _grid=()
  if panel::_is_panel "$_source"; then
    string::_lines "$_source"
    _grid=("${string_parts[@]:1}")
    string::_size "$_who" "the panel's width" "${string_parts[0]#* }" && _span=$string_result
    return
  fi
  box::_load "$_source"
  _span=$string_widest
  panel::_allow "$_span" "${#string_rows[@]}" || return
  string::_seal
  for _line in ${string_rows[@]+"${string_rows[@]}"}; do panel::_add_line "$_line" "$_transparent"; done
}

# panel::_add_line LINE TRANSPARENT
panel::_add_line() {
  local _transparent=$2 _index _row='' _missing=$_span _size _cell _piece _dots
  string::_cells "$1"
  for ((_index = 0; _index < ${#string_cells[@]}; _index++)); do
    _size=${string_cell_widths[_index]} _cell=${string_cell_styles[_index]}$'\x1e'${string_cells[_index]}
    _missing=$((_missing - _size))
    if [ "${string_cells[_index]}" = "$_transparent" ]; then
      for ((_piece = 0; _piece < _size; _piece++)); do _row+=$'\x1f'; done
    elif ((_size == 1)); then
      _row+=$_cell$'\x1f'
    else
      string::_make_pad "$_size" . && _dots=$string_result
      for ((_piece = 0; _piece < _size; _piece++)); do _row+=$_cell$'\x1d'$_dots$_piece$'\x1f'; done
    fi
  done
  string::_make_pad $((_missing > 0 ? _missing : 0)) $'\x1f'
  _grid+=("$_row$string_result")
}

# panel::_save
# Gives _grid and _span as a panel.
panel::_save() {
  box::_make_lines $'\x1f'"panel $_span" ${_grid[@]+"${_grid[@]}"}
  panel_result=$box_result
}

# panel::_unpack ROW
# Fills the caller's _cells.
panel::_unpack() {
  _cells=()
  [[ $1 ]] || return 0
  string::_split "${1:0:${#1}-1}" $'\x1f'
  _cells=("${string_parts[@]}")
}

# panel::_pack
# Gives _cells as a row, with spaces for what is left of a wide symbol that has lost a piece.
panel::_pack() {
  local _index
  panel_result=''
  ((${#_cells[@]})) || return 0
  printf -v panel_result '%s\x1f' "${_cells[@]}"
  [[ $panel_result == *$'\x1d'* ]] || return 0
  for ((_index = 0; _index < ${#_cells[@]}; _index++)); do
    [[ ${_cells[_index]-} != *$'\x1d'* ]] || panel::_mend "${_cells[_index]}"
  done
  printf -v panel_result '%s\x1f' "${_cells[@]}"
}

# panel::_mend CELL
# Steps _index over the wide symbol that starts there, and gives its pieces one style. A stray piece becomes a space.
panel::_mend() {
  local _style=${1%%$'\x1e'*} _symbol=${1#*$'\x1e'} _dots=${1##*$'\x1d'} _piece _other
  _symbol=${_symbol%.*}. _dots=${_dots%%[!.]*}
  for ((_piece = 0; _piece < ${#_dots}; _piece++)); do
    _other=${_cells[_index + _piece]-}
    if [ "${_other#*$'\x1e'}" != "$_symbol$_piece" ]; then
      _cells[_index]=$_style$'\x1e '
      return
    fi
  done
  for ((_piece = 1; _piece < ${#_dots}; _piece++)); do _cells[++_index]=$_style$'\x1e'$_symbol$_piece; done
}

# panel::_narrow_symbol WHAT TEXT
# Checks that TEXT is one cell wide.
panel::_narrow_symbol() {
  local IFS=' '
  string::_length "$2"
  [[ $string_result == 1 && $2 != *[[:cntrl:]]* ]] || string::_fail "$_who" "$1 must be one character, one cell wide" "$2"
}

# panel::_render [empty=CHAR] [empty_style=STYLE]
panel::_render() {
  local _empty=' ' _empty_style='' _row _cells _lines=()
  panel::_operands '' 'empty= empty_style=' "$@" && panel::_narrow_symbol empty "$_empty" || return
  box::_style "$_who" empty_style "$_empty_style" && string::_track "$_empty_style" || return
  _empty=$string_open$'\x1e'$_empty
  for _row in ${_grid[@]+"${_grid[@]}"}; do
    panel::_unpack "$_row"
    panel::_render_cells "$_empty"
    _lines+=("$panel_result")
  done
  box::_make_lines ${_lines[@]+"${_lines[@]}"}
  panel_result=$box_result
}

# panel::_render_cells EMPTY
# Gives _cells as a line, with the cell EMPTY for the empty ones. A style is written where it changes.
panel::_render_cells() {
  local _cell _style='' _close='' _line=''
  for _cell in ${_cells[@]+"${_cells[@]}"}; do
    : "${_cell:=$1}"
    if [[ $_cell == *$'\x1d'* ]]; then
      [[ $_cell == *.0 ]] || continue
      _cell=${_cell%$'\x1d'*}
    fi
    if [ "${_cell%$'\x1e'*}" != "$_style" ]; then
      _style=${_cell%$'\x1e'*}
      _line+=$_close$_style _close=${_style:+$'\e[0m'}
      [[ $_style != *$'\e]8;'* ]] || _close+=$'\e]8;;\e\\'
    fi
    _line+=${_cell#*$'\x1e'}
  done
  panel_result=$_line$_close
}
