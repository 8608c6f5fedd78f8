# Puts two boxes together.

_module::load box/steps

# box::_stack_lr LEFT RIGHT [ALIGN]
box::_stack_lr() {
  _module::is_bytewise || local LC_ALL=C
  local IFS=' ' _left=${1-} _right=${2-} _align=${3-} _height _rows _width _row _index=0
  box_who=box::stack_lr box_pad=' '
  box::_get_height "$_left" && _height=$box_result && box::_get_height "$_right"
  if [[ -z $_align ]] && ((_height != box_result)); then
    string::_fail "$box_who" "the boxes have different heights, $_height and $box_result: add top, center or bottom"
    return 1
  fi
  ((_height >= box_result)) || _height=$box_result
  box::_open_sealed "$_right" "$_align" && box::_step_align_tb "${_align:-top}" "$_height" || return "$?"
  _rows=(${box_rows[@]+"${box_rows[@]}"}) _width=$box_width
  box::_open_sealed "$_left" even && box::_step_align_tb "${_align:-top}" "$_height" || return "$?"
  box::_check_size "$box_who" "$((box_width + _width))" "$_height" || return "$?"
  for _row in ${_rows[@]+"${_rows[@]}"}; do
    box_rows[_index]+=$_row _index=$((_index + 1))
  done
  box::_close
}

# box::_stack_tb TOP BOTTOM [ALIGN]
box::_stack_tb() {
  _module::is_bytewise || local LC_ALL=C
  local IFS=' ' _top=${1-} _bottom=${2-} _align=${3-} _rows _kinds _top_width _bottom_width
  box_who=box::stack_tb box_pad=' '
  box::_open_sealed "$_top" "$_align" || return "$?"
  _rows=(${box_rows[@]+"${box_rows[@]}"}) _kinds=(${box_kinds[@]+"${box_kinds[@]/*/0}"})
  _top_width=${box_widths[${box_kinds[0]-0}]-0}
  box::_open_sealed "$_bottom" "$_align" || return "$?"
  _bottom_width=${box_widths[${box_kinds[0]-0}]-0}
  if [[ -z $_align ]] && ((_top_width != _bottom_width)); then
    string::_fail "$box_who" "the boxes have different widths, $_top_width and $_bottom_width: add left, center or right"
    return 1
  fi
  box_rows=(${_rows[@]+"${_rows[@]}"} ${box_rows[@]+"${box_rows[@]}"})
  # The rows of the top are of kind 0, and the others of kind 1. Without ALIGN they may be uneven, but are not padded.
  box_kinds=(${_kinds[@]+"${_kinds[@]}"} ${box_kinds[@]+"${box_kinds[@]/*/1}"}) box_widths=("$_top_width" "$_bottom_width")
  ((_top_width <= box_width)) || box_width=$_top_width
  [[ -z $_align ]] || { string::_share "$box_who" "$_align" && box::_even_out "$string_result"; } || return "$?"
  box::_close
}

# box::_open_sealed BOX EVEN
# Opens BOX so that its styles cannot reach the other box. If EVEN is not empty, pads its rows to the widest.
box::_open_sealed() {
  box::_open "$1"
  box::_seal
  [[ -z $2 ]] || { box::_even_out 0 && box::_apply_padding; }
}
