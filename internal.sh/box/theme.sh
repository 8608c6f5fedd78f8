# The characters of a frame.

box_pieces=() # the corners top left, top right, bottom left and bottom right, the horizontal and the vertical
_module::state box_piece_width

# box::_theme WHO NAME
# Sets box_pieces and box_piece_width. A global box_theme_NAME may be a string or an array.
box::_theme() {
  local _who=$1 _name=$2 _variable="box_theme_$2[@]" _characters IFS=' '
  if [[ $_name ]] && string::_is_name "_$_name" && [[ ${!_variable+set} ]]; then
    printf -v _characters %s "${!_variable}"
    box::_read_theme "$_characters" ||
      string::_fail "$_who" 'Invalid frame theme: it must be six characters of one width' "$_characters"
    return
  fi
  box_piece_width=1
  case $_name in
    ascii) box_pieces=(+ + + + - '|') ;;
    unicode) box_pieces=(┌ ┐ └ ┘ ─ │) ;;
    rounded) box_pieces=(╭ ╮ ╰ ╯ ─ │) ;;
    double) box_pieces=(╔ ╗ ╚ ╝ ═ ║) ;;
    heavy) box_pieces=(┏ ┓ ┗ ┛ ━ ┃) ;;
    *) string::_fail "$_who" 'Invalid frame theme: it must be ascii, unicode, rounded, double, heavy or a theme of your own' "$_name" ;;
  esac
}

# box::_read_theme CHARACTERS
# Takes the six CHARACTERS, each with its style, as the pieces.
box::_read_theme() {
  local _index
  string::_cells "$1"
  ((${#string_cells[@]} == 6)) || return
  box_pieces=() box_piece_width=${string_cell_widths[0]}
  for _index in 0 1 2 3 4 5; do
    ((box_piece_width && string_cell_widths[_index] == box_piece_width)) || return
    string::_track "${string_cell_styles[_index]}"
    box_pieces+=("$string_open${string_cells[_index]}$string_close")
  done
}
