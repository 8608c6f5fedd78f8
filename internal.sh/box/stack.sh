# Puts two boxes together.

_module::load box/steps

# box::_stack_lr LEFT RIGHT [ALIGN]
box::_stack_lr() {
  _module::is_bytewise || local LC_ALL=C
  local _left=${1-} _right=${2-} _align=${3-} _who=box::stack_lr _pad=' ' _height _rows _width _row _index=0
  local IFS=' ' string_rows string_widths string_widest
  box::_get_height "$_left" && _height=$box_result && box::_get_height "$_right"
  if [[ -z $_align ]] && ((_height != box_result)); then
    string::_fail "$_who" "the boxes have different heights, $_height and $box_result: add top, center or bottom"
    return
  fi
  ((_height >= box_result)) || _height=$box_result
  box::_load_sealed "$_right" "$_align" && box::_step_align_tb "${_align:-top}" "$_height" || return
  _rows=(${string_rows[@]+"${string_rows[@]}"}) _width=$string_widest
  box::_load_sealed "$_left" even && box::_step_align_tb "${_align:-top}" "$_height" || return
  box::_allow "$((string_widest + _width))" "$_height" || return
  for _row in ${_rows[@]+"${_rows[@]}"}; do
    string_rows[_index]+=$_row _index=$((_index + 1))
  done
  box::_make_lines ${string_rows[@]+"${string_rows[@]}"}
}

# box::_stack_tb TOP BOTTOM [ALIGN]
box::_stack_tb() {
  _module::is_bytewise || local LC_ALL=C
  local _top=${1-} _bottom=${2-} _align=${3-} _who=box::stack_tb _pad=' ' _rows _widths _width
  local IFS=' ' string_rows string_widths string_widest
  box::_load_sealed "$_top" "$_align" || return
  _rows=(${string_rows[@]+"${string_rows[@]}"}) _widths=(${string_widths[@]+"${string_widths[@]}"})
  _width=${string_widths[0]-0}
  box::_load_sealed "$_bottom" "$_align" || return
  if [[ -z $_align ]] && ((_width != ${string_widths[0]-0})); then
    string::_fail "$_who" "the boxes have different widths, $_width and ${string_widths[0]-0}: add left, center or right"
    return
  fi
  string_rows=(${_rows[@]+"${_rows[@]}"} ${string_rows[@]+"${string_rows[@]}"})
  string_widths=(${_widths[@]+"${_widths[@]}"} ${string_widths[@]+"${string_widths[@]}"})
  ((_width <= string_widest)) || string_widest=$_width
  [[ -z $_align ]] || box::_step_normalize "$_align" || return
  box::_make_lines ${string_rows[@]+"${string_rows[@]}"}
}

# box::_load_sealed BOX EVEN
# Loads BOX so that its styles cannot reach the other box. If EVEN is not empty, pads its rows to the widest.
box::_load_sealed() {
  box::_load "$1"
  string::_seal
  [[ -z $2 ]] || box::_even_out 0 "$string_widest"
}
