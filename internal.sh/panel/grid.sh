# How a panel is stored, and the panel that an operation works on.
#
# A panel is "<US>panel WIDTH", then a newline and a row for each row. A row is its cells, each followed by <US>.
# A cell is empty, or "STYLE<RS>SYMBOL". A wide symbol is in every cell it covers, followed by <GS>, a dot for each cell
# of its width, and the number of the piece. So cells can be moved blindly, and panel::_pack finds what was broken.

_module::load box/checks
_module::load panel/arguments

_module::state _panel_cell_end _panel_style_end _panel_piece_mark
_panel_cell_end=$'\x1f' _panel_style_end=$'\x1e' _panel_piece_mark=$'\x1d'

#   _panel_who                               the public function that is running, for errors
#   _panel_rows, _panel_width                the open panel, which operations read and change
#   _panel_source_rows, _panel_source_width  a second one, which they draw on the first
#   _panel_cells                             the row that was unpacked last
_module::state _panel_who _panel_width _panel_source_width
_panel_rows=() _panel_source_rows=() _panel_cells=()

# panel::_run SOURCE OPERATION PANEL ARG...
# Opens SOURCE, and calls OPERATION with the ARGs, in byte mode.
panel::_run() {
  _module::is_bytewise || local LC_ALL=C
  local _source=$1 _operation=$2 IFS=' '
  shift 3
  _panel_who=${_operation/::_/::}
  panel::_open "$_source" && "$_operation" "$@"
}

# panel::_is_panel VALUE
panel::_is_panel() { [[ $1 == "${_panel_cell_end}panel "* ]]; }

# panel::_allow WIDTH HEIGHT
panel::_allow() {
  local _width=$1 _height=$2
  ((_width * _height <= panel_max_cells && _width <= box_max_rows && _height <= box_max_rows)) || string::_fail "$_panel_who" \
    "a panel has at most $panel_max_cells cells and $box_max_rows on a side, and $_width by $_height is too large"
}

# panel::_make SOURCE [transparent=CHAR]
panel::_make() { panel::_arguments SOURCE transparent= "$@" && panel::_open "$1" "$_panel_given_transparent"; }

# panel::_open SOURCE [TRANSPARENT]
# Opens a panel or a box. In a box, the symbol TRANSPARENT and the ends of short lines are empty.
panel::_open() {
  local _source=$1 _transparent=${2-} _line
  _panel_rows=() _panel_width=0
  [[ $_source ]] || return 0
  if panel::_is_panel "$_source"; then
    string::_lines "$_source"
    ((${#string_parts[@]} == 1)) || _panel_rows=("${string_parts[@]:1}")
    string::_size "$_panel_who" "the panel's width" "${string_parts[0]#* }" && _panel_width=$string_result
    return "$?"
  fi
  string::_rows "$_source"
  _panel_width=$string_widest
  panel::_allow "$_panel_width" "${#string_rows[@]}" || return "$?"
  string::_seal
  for _line in "${string_rows[@]}"; do
    panel::_row_of_text "$_line" "$_panel_width" "$_transparent"
    _panel_rows+=("$panel_result")
  done
}

# panel::_open_source SOURCE [TRANSPARENT]
panel::_open_source() { panel::_swap && panel::_open "$@" && panel::_swap; }

# panel::_swap
# Exchanges the open panel and the source.
panel::_swap() {
  local _rows=(${_panel_rows[@]+"${_panel_rows[@]}"}) _width=$_panel_width
  _panel_rows=(${_panel_source_rows[@]+"${_panel_source_rows[@]}"}) _panel_width=$_panel_source_width
  _panel_source_rows=(${_rows[@]+"${_rows[@]}"}) _panel_source_width=$_width
}

# panel::_save
# Gives the open panel as a value.
panel::_save() {
  local IFS=$'\n'
  panel_result="${_panel_cell_end}panel $_panel_width"
  ((${#_panel_rows[@]} == 0)) || panel_result+=$'\n'"${_panel_rows[*]}"
}

# panel::_row_of_text LINE WIDTH TRANSPARENT
# Gives LINE as a row of WIDTH cells. Controls and other characters without width take none.
panel::_row_of_text() {
  local _line=$1 _missing=$2 _transparent=$3 _index _row='' _size _cell _piece
  string::_cells "$_line"
  for ((_index = 0; _index < ${#string_cells[@]}; _index++)); do
    _size=${string_cell_widths[_index]} _cell=${string_cell_styles[_index]}$_panel_style_end${string_cells[_index]}
    _missing=$((_missing - _size))
    if [ "${string_cells[_index]}" = "$_transparent" ]; then
      for ((_piece = 0; _piece < _size; _piece++)); do _row+=$_panel_cell_end; done
    elif ((_size == 1)); then
      _row+=$_cell$_panel_cell_end
    else
      string::_make_pad "$_size" .
      for ((_piece = 0; _piece < _size; _piece++)); do _row+=$_cell$_panel_piece_mark$string_result$_piece$_panel_cell_end; done
    fi
  done
  panel::_empty_row "$((_missing > 0 ? _missing : 0))"
  panel_result=$_row$panel_result
}

# panel::_empty_row WIDTH
panel::_empty_row() { string::_make_pad "$1" "$_panel_cell_end" && panel_result=$string_result; }

# panel::_unpack ROW
# Fills _panel_cells.
panel::_unpack() {
  local _row=$1
  _panel_cells=()
  [[ $_row ]] || return 0
  string::_split "${_row:0:${#_row}-1}" "$_panel_cell_end"
  _panel_cells=("${string_parts[@]}")
}

# panel::_pack
# Gives _panel_cells as a row, with spaces for what is left of a wide symbol that has lost a piece.
panel::_pack() {
  local _column
  panel_result=''
  ((${#_panel_cells[@]})) || return 0
  printf -v panel_result "%s$_panel_cell_end" "${_panel_cells[@]}"
  [[ $panel_result == *"$_panel_piece_mark"* ]] || return 0
  for ((_column = 0; _column < ${#_panel_cells[@]}; _column++)); do
    [[ ${_panel_cells[_column]-} == *"$_panel_piece_mark"* ]] || continue
    panel::_mend "$_column"
    _column=$panel_result
  done
  printf -v panel_result "%s$_panel_cell_end" "${_panel_cells[@]}"
}

# panel::_mend COLUMN
# Gives the last column of the wide symbol that starts there, and its pieces one style. A stray piece becomes a space.
panel::_mend() {
  local _column=$1 _cell=${_panel_cells[$1]} _piece _other
  local _style=${_cell%%"$_panel_style_end"*} _symbol=${_cell#*"$_panel_style_end"} _dots=${_cell##*"$_panel_piece_mark"}
  _symbol=${_symbol%.*}. _dots=${_dots%%[!.]*}
  for ((_piece = 0; _piece < ${#_dots}; _piece++)); do
    _other=${_panel_cells[_column + _piece]-}
    if [ "${_other#*"$_panel_style_end"}" != "$_symbol$_piece" ]; then
      _panel_cells[_column]="$_style$_panel_style_end " panel_result=$_column
      return "$?"
    fi
  done
  for ((_piece = 1; _piece < ${#_dots}; _piece++)); do _panel_cells[_column + _piece]=$_style$_panel_style_end$_symbol$_piece; done
  panel_result=$((_column + ${#_dots} - 1))
}
