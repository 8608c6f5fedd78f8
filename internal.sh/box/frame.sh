# The frame steps of box::exec.

# box::_step_frame_title THEME TITLE
box::_step_frame_title() {
  local _theme _side _label='' _label_width=0 _width _top _bottom
  box::_find_theme "$1" || return
  if [[ $2 ]]; then
    box::_one_line title "$2" || return
    # The title has a space and at least one piece of the edge on each side.
    _label="${_theme[4]} $box_result " _label_width=$((string_result + 2 + 2 * _side))
  fi
  _width=$((string_widest > _label_width ? string_widest : _label_width))
  box::_allow "$((_width + 2 * _side))" "$((${#string_rows[@]} + 2))" || return
  string::_seal
  box::_even_out 0 "$_width"
  box::_surround "${_theme[5]}" "${_theme[5]}" "$((2 * _side))"
  string::_fill "$((_label_width ? _width - _label_width + _side : _width))" "${_theme[4]}" "$_side"
  _top=${_theme[0]}$_label$string_result${_theme[1]}
  string::_fill "$_width" "${_theme[4]}" "$_side"
  _bottom=${_theme[2]}$string_result${_theme[3]}
  string_widest=$((_width + 2 * _side))
  string_rows=("$_top" ${string_rows[@]+"${string_rows[@]}"} "$_bottom")
  # Every row is as wide as the edges, so the place of their widths does not matter.
  string_widths+=("$string_widest" "$string_widest")
}

# box::_find_theme NAME
# Sets the caller's _theme to the six pieces, and _side to the width of each. A global may be a string or an array.
box::_find_theme() {
  local _variable="box_theme_$1[@]" _characters _names='ascii, unicode, rounded, double, heavy'
  _theme=() _side=1
  if [[ $1 ]] && string::_is_name "_$1" && [[ ${!_variable+set} ]]; then
    printf -v _characters %s "${!_variable}"
    box::_read_theme "$_characters" ||
      string::_fail "$_who" 'Invalid frame theme: it must be six characters of one width' "$_characters"
    return
  fi
  case $1 in
    ascii) _theme=(+ + + + - '|') ;;
    unicode) _theme=(┌ ┐ └ ┘ ─ │) ;;
    rounded) _theme=(╭ ╮ ╰ ╯ ─ │) ;;
    double) _theme=(╔ ╗ ╚ ╝ ═ ║) ;;
    heavy) _theme=(┏ ┓ ┗ ┛ ━ ┃) ;;
    *) string::_fail "$_who" "Invalid frame theme: it must be $_names or a theme of your own" "$1" ;;
  esac
}

# box::_read_theme CHARACTERS
# Adds the six characters, each with its style, to the caller's _theme.
box::_read_theme() {
  local _index
  string::_cells "$1"
  ((${#string_cells[@]} == 6)) || return
  _side=${string_cell_widths[0]}
  for _index in 0 1 2 3 4 5; do
    ((_side && string_cell_widths[_index] == _side)) || return
    string::_track "${string_cell_styles[_index]}"
    _theme+=("$string_open${string_cells[_index]}$string_close")
  done
}
