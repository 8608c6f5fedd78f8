# box-frame.sh: Internal. The frame steps of box::exec.

# box::_step_frame_title THEME TITLE
box::_step_frame_title() {
  local _theme _side _label='' _label_width=0 _width _top _bottom
  box::_find_theme "$1" || return
  [[ -z $2 ]] || box::_make_label "$2" || return
  _width=$((string_widest > _label_width ? string_widest : _label_width))
  box::_allow $((_width + 2 * _side)) $((${#string_rows[@]} + 2)) || return
  string::_seal
  box::_even_out 0 "$_width"
  box::_surround "${_theme[5]}" "${_theme[5]}" $((2 * _side))
  string::_fill $((_label_width ? _width - _label_width + _side : _width)) "${_theme[4]}" "$_side"
  _top=${_theme[0]}$_label$string_result${_theme[1]}
  string::_fill "$_width" "${_theme[4]}" "$_side"
  _bottom=${_theme[2]}$string_result${_theme[3]}
  string_widest=$((_width + 2 * _side))
  string_rows=("$_top" ${string_rows[@]+"${string_rows[@]}"} "$_bottom")
  string_widths+=("$string_widest" "$string_widest")
}

# box::_make_label TITLE
# Sets the caller's _label, and _label_width, which has room for one more piece of the edge.
box::_make_label() {
  local string_rows string_widths string_widest
  [[ $1 != *$'\n'* ]] || string::_fail "$_who" 'the title must be one line' "$1" || return
  string::_rows "$1"
  string::_seal
  _label="${_theme[4]} ${string_rows[0]} " _label_width=$((string_widest + 2 + 2 * _side))
}

# box::_find_theme NAME
# Sets the caller's _theme to the six pieces, and _side to the width of each.
box::_find_theme() {
  local _variable="box_theme_$1[@]" _names='ascii, unicode, rounded, double, heavy'
  _theme=() _side=1
  if [[ $1 && $1 != *[![:word:]]* && ${!_variable+set} ]]; then
    box::_read_theme "${!_variable}" ||
      string::_fail "$_who" "Invalid frame theme: box_theme_$1 must be six characters of one width"
    return
  fi
  case $1 in
    ascii) _theme=(+ + + + - '|') ;;
    unicode) _theme=(┌ ┐ └ ┘ ─ │) ;;
    rounded) _theme=(╭ ╮ ╰ ╯ ─ │) ;;
    double) _theme=(╔ ╗ ╚ ╝ ═ ║) ;;
    heavy) _theme=(┏ ┓ ┗ ┛ ━ ┃) ;;
    *) string::_fail "$_who" "Invalid frame theme: it must be $_names or the NAME of a box_theme_NAME" "$1" ;;
  esac
}

# box::_read_theme TEXT...
# Takes the six characters, with their styles, from a string or from the elements of an array.
box::_read_theme() {
  local _text _index
  printf -v _text %s "$@"
  string::_cells "$_text"
  ((${#string_cells[@]} == 6)) || return
  _side=${string_cell_widths[0]}
  for _index in 0 1 2 3 4 5; do
    ((_side && string_cell_widths[_index] == _side)) || return
    string::_track "${string_cell_styles[_index]}"
    _theme+=("$string_open${string_cells[_index]}$string_close")
  done
}
