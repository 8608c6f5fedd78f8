# Reads a theme that the script has defined.

# box::_read_theme WHO TEXT...
# Takes the six characters of the TEXTs, each with its style, as the pieces.
box::_read_theme() {
  local _who=$1 _characters _index
  shift
  printf -v _characters %s "$@"
  string::_cells "$_characters"
  box_pieces=() box_piece_width=${string_cell_widths[0]-0}
  for ((_index = 0; _index < ${#string_cells[@]}; _index++)); do
    ((box_piece_width && string_cell_widths[_index] == box_piece_width)) || break
    string::_track "${string_cell_styles[_index]}"
    box_pieces+=("$string_open${string_cells[_index]}$string_close")
  done
  ((${#box_pieces[@]} == 6 && ${#string_cells[@]} == 6)) ||
    string::_fail "$_who" 'Invalid frame theme: it must be six characters of one width' "$_characters"
}
