# The characters of a frame.

box_pieces=() # the corners top left, top right, bottom left and bottom right, the horizontal and the vertical
_module::state box_piece_width

# box::_theme WHO NAME
# Sets box_pieces and box_piece_width. A global box_theme_NAME may be a string or an array.
box::_theme() {
  local _who=$1 _name=$2 _variable="box_theme_$2[@]" IFS=' '
  if [[ $_name ]] && string::_is_name "_$_name" && [[ ${!_variable+set} ]]; then
    box::_read_theme "$_who" "${!_variable}"
    return "$?"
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

_module::part box/own-theme box::_read_theme
