# The operations that change a panel's size or move its cells.

# panel::_splice_rows AT REMOVE INSERT
# Removes rows from AT on, and inserts empty ones there. What lies past the end is not removed.
panel::_splice_rows() {
  local _at=$(($1 < ${#_grid[@]} ? $1 : ${#_grid[@]})) _remove=$2 _insert=$3 _line _kept=()
  ((_remove <= ${#_grid[@]} - _at)) || _remove=$((${#_grid[@]} - _at))
  panel::_allow "$_span" $((${#_grid[@]} - _remove + _insert)) || return
  string::_make_pad "$_span" $'\x1f'
  for ((_line = 0; _line < _at; _line++)); do _kept+=("${_grid[_line]}"); done
  for ((_line = 0; _line < _insert; _line++)); do _kept+=("$string_result"); done
  for ((_line = _at + _remove; _line < ${#_grid[@]}; _line++)); do _kept+=("${_grid[_line]}"); done
  _grid=(${_kept[@]+"${_kept[@]}"})
}

# panel::_splice_columns AT REMOVE INSERT
# The same for columns: the cells of each row are spliced as if they were rows of no width.
panel::_splice_columns() {
  local _at=$(($1 < _span ? $1 : _span)) _remove=$2 _insert=$3 _line _cells
  ((_remove <= _span - _at)) || _remove=$((_span - _at))
  ((_remove + _insert)) || return 0
  _span=$((_span - _remove + _insert))
  panel::_allow "$_span" "${#_grid[@]}" || return
  for ((_line = 0; _line < ${#_grid[@]}; _line++)); do
    panel::_unpack "${_grid[_line]}"
    panel::_splice_cells "$_at" "$_remove" "$_insert"
    panel::_pack
    _grid[_line]=$panel_result
  done
}

# panel::_splice_cells AT REMOVE INSERT
panel::_splice_cells() {
  local _grid=(${_cells[@]+"${_cells[@]}"}) _span=0
  panel::_splice_rows "$@"
  _cells=(${_grid[@]+"${_grid[@]}"})
}

# panel::_window X Y WIDTH HEIGHT
# Makes this rectangle the panel. What lies outside the old one is empty.
panel::_window() {
  local _left=$1 _top=$2 _across=$3 _down=$4
  panel::_allow "$_across" "$_down" &&
    panel::_splice_rows 0 $((_top > 0 ? _top : 0)) $((_top < 0 ? -_top : 0)) &&
    panel::_splice_rows "$_down" "${#_grid[@]}" 0 &&
    panel::_splice_columns 0 $((_left > 0 ? _left : 0)) $((_left < 0 ? -_left : 0)) &&
    panel::_splice_columns "$_across" "$_span" $((_across > _span ? _across - _span : 0)) &&
    panel::_splice_rows "$_down" 0 $((_down - ${#_grid[@]}))
}

# panel::_two NAMES ATTRIBUTES WORD...
# Reads the operands of an operation that takes two sizes, into the caller's _first and _second.
panel::_two() { panel::_operands "$@" && box::_sizes "${1% *}" "$3" "${1#* }" "$4"; }

# panel::_shares
# Turns the caller's _align and _valign into how many halves of the spare room go before the content.
panel::_shares() {
  string::_share "$_who" "$_align" && _align=$string_result || return
  case $_valign in
    top | t) _valign=0 ;;
    center | c) _valign=1 ;;
    bottom | b) _valign=2 ;;
    *) string::_fail "$_who" 'valign must be top, center or bottom' "$_valign" ;;
  esac
}

# panel::_new WIDTH HEIGHT
panel::_new() {
  local _first _second
  panel::_two 'WIDTH HEIGHT' '' "$@" && panel::_window 0 0 "$_first" "$_second"
}

# panel::_extract SOURCE [REGION]
panel::_extract() {
  local _x='' _y='' _width='' _height=''
  panel::_operands SOURCE 'x= y= width= height=' "$@" && panel::_load "$1" && panel::_region || return
  panel::_window "$_x" "$_y" "$_width" "$_height"
}

# panel::_pad TOP [RIGHT [BOTTOM [LEFT]]]
panel::_pad() {
  local _top=${1-} _right=${2-${1-}} _bottom=${3-${1-}} _left=${4-${2-${1-}}}
  (($# <= 4)) || string::_fail "$_who" 'expected at most four sizes' "$5" || return
  box::_whole _top "$_who" top "$_top" && box::_whole _right "$_who" right "$_right" && box::_whole _bottom "$_who" bottom "$_bottom" && box::_whole _left "$_who" left "$_left" || return
  panel::_window $((-_left)) $((-_top)) $((_left + _span + _right)) $((_top + ${#_grid[@]} + _bottom))
}

# panel::_splice rows|columns NAMES REMOVES AT COUNT
panel::_splice() {
  local _axis=$1 _names=$2 _removes=$3 _first _second
  panel::_two "$_names" '' "${@:4}" && "panel::_splice_$_axis" "$_first" $((_removes * _second)) $((!_removes * _second))
}
panel::_insert_rows() { panel::_splice rows 'Y COUNT' 0 "$@"; }
panel::_remove_rows() { panel::_splice rows 'Y COUNT' 1 "$@"; }
panel::_insert_columns() { panel::_splice columns 'X COUNT' 0 "$@"; }
panel::_remove_columns() { panel::_splice columns 'X COUNT' 1 "$@"; }

# panel::_resize WIDTH HEIGHT [align=ALIGN] [valign=VALIGN]
panel::_resize() {
  local _first _second _align=left _valign=top
  panel::_two 'WIDTH HEIGHT' 'align= valign=' "$@" && panel::_shares || return
  panel::_window $(((_span - _first) * _align / 2)) $(((${#_grid[@]} - _second) * _valign / 2)) "$_first" "$_second"
}

# panel::_add_right SOURCE [valign=VALIGN]
panel::_add_right() {
  local _align=left _valign=top _other_grid _other_span _left=$_span _down
  panel::_operands SOURCE valign= "$@" && panel::_shares && panel::_lend panel::_load "$1" || return
  _down=$((${#_grid[@]} > ${#_other_grid[@]} ? ${#_grid[@]} : ${#_other_grid[@]}))
  panel::_window 0 $(((${#_grid[@]} - _down) * _valign / 2)) $((_span + _other_span)) "$_down" &&
    panel::_paint "$_left" $(((_down - ${#_other_grid[@]}) * _valign / 2)) 1
}

# panel::_add_below SOURCE [align=ALIGN]
panel::_add_below() {
  local _align=left _valign=top _other_grid _other_span _top=${#_grid[@]} _across
  panel::_operands SOURCE align= "$@" && panel::_shares && panel::_lend panel::_load "$1" || return
  _across=$((_span > _other_span ? _span : _other_span))
  panel::_window $(((_span - _across) * _align / 2)) 0 "$_across" $((_top + ${#_other_grid[@]})) &&
    panel::_paint $(((_across - _other_span) * _align / 2)) "$_top" 1
}

panel::_transpose() { panel::_operands '' '' "$@" && panel::_swap_axes; }

# panel::_swap_axes
panel::_swap_axes() {
  local _row _cells _column _turned=()
  for _row in ${_grid[@]+"${_grid[@]}"}; do
    panel::_unpack "$_row"
    for ((_column = 0; _column < _span; _column++)); do
      _row=${_cells[_column]-}
      # A wide symbol cannot stand on end.
      [[ $_row != *$'\x1d'* ]] || _row=${_row%$'\x1e'*}$'\x1e '
      _turned[_column]+=$_row$'\x1f'
    done
  done
  for ((_column = ${#_turned[@]}; _column < _span; _column++)); do _turned+=(''); done
  _span=${#_grid[@]} _grid=(${_turned[@]+"${_turned[@]}"})
}

# panel::_rotate left|right
panel::_rotate() {
  panel::_operands 'left|right' '' "$@" || return
  case $1 in
    left) panel::_swap_axes && panel::_flip vertical ;;
    right) panel::_flip vertical && panel::_swap_axes ;;
    *) string::_fail "$_who" 'the direction must be left or right' "$1" ;;
  esac
}

# panel::_flip horizontal|vertical
panel::_flip() {
  panel::_operands 'horizontal|vertical' '' "$@" || return
  local _line _flipped=() _last=$((${#_grid[@]} - 1))
  case $1 in
    horizontal) for ((_line = 0; _line <= _last; _line++)); do panel::_mirror "${_grid[_line]}" && _flipped+=("$panel_result"); done ;;
    vertical) for ((_line = _last; _line >= 0; _line--)); do _flipped+=("${_grid[_line]}"); done ;;
    *) string::_fail "$_who" 'the direction must be horizontal or vertical' "$1" || return ;;
  esac
  _grid=(${_flipped[@]+"${_flipped[@]}"})
}

# panel::_mirror ROW
# Gives ROW from right to left. The pieces of a wide symbol stay in their order.
panel::_mirror() {
  local _cells _column _pieces=''
  panel::_unpack "$1"
  panel_result=''
  for ((_column = ${#_cells[@]} - 1; _column >= 0; _column--)); do
    _pieces=${_cells[_column]}$'\x1f'$_pieces
    [[ ${_cells[_column]} == *$'\x1d'* && ${_cells[_column]} != *.0 ]] || panel_result+=$_pieces _pieces=''
  done
}
