# The frame steps of box::exec. They work on the box of rows.sh.

_module::load box/theme

# box::_step_frame THEME
box::_step_frame() { box::_step_frame_title "$1" ''; }

# box::_step_frame_title THEME TITLE
box::_step_frame_title() {
  local _theme=$1 _title=$2 _label='' _label_width=0 _side _inner _top _kind
  box::_theme "$box_who" "$_theme" || return "$?"
  _side=$box_piece_width _inner=$box_width
  if [[ $_title ]]; then
    box::_inline "$box_who" title "$_title" || return "$?"
    # The title has a space and at least one piece of the edge on each side.
    _label="${box_pieces[4]} $box_result " _label_width=$((_side + string_result + 2))
    ((_inner >= _label_width + _side)) || _inner=$((_label_width + _side))
  fi
  box::_check_size "$box_who" "$((_inner + 2 * _side))" "$((${#box_rows[@]} + 2))" || return "$?"
  box::_seal
  box_width=$_inner
  box::_even_out 0
  box::_surround "${box_pieces[5]}" "${box_pieces[5]}" "$((2 * _side))"
  box::_apply_padding
  string::_fill "$((_inner - _label_width))" "${box_pieces[4]}" "$_side"
  _top=${box_pieces[0]}$_label$string_result${box_pieces[1]}
  string::_fill "$_inner" "${box_pieces[4]}" "$_side"
  box_rows=("$_top" ${box_rows[@]+"${box_rows[@]}"} "${box_pieces[2]}$string_result${box_pieces[3]}")
  box_width=$((_inner + 2 * _side))
  # Every kind is now as wide as the edges, so any will do for them.
  _kind=${box_kinds[0]-0}
  box_kinds+=("$_kind" "$_kind") box_widths[_kind]=$box_width
}
