# The steps of box::exec that most boxes do without. They work on the box of rows.sh.

_module::load box/rows

# box::_step_pad_tb TOP BOTTOM
box::_step_pad_tb() {
  local _top
  string::_size "$box_who" top "$1" && _top=$string_result && string::_size "$box_who" bottom "$2" || return "$?"
  box::_add_rows "$_top" "$string_result"
}

# box::_step_align_lr ALIGN WIDTH
box::_step_align_lr() {
  local _share _missing
  string::_share "$box_who" "$1" && _share=$string_result && string::_size "$box_who" width "$2" || return "$?"
  _missing=$((string_result - ${box_widths[${box_kinds[0]-0}]-0}))
  ((_missing <= 0)) || box::_add_columns "$((_missing * _share / 2))" "$((_missing - _missing * _share / 2))"
}

# box::_step_align_tb ALIGN HEIGHT
box::_step_align_tb() {
  local _align=$1 _height=$2 _share _missing
  case $_align in
    top | t) _share=0 ;;
    center | c) _share=1 ;;
    bottom | b) _share=2 ;;
    *) string::_fail "$box_who" 'alignment must be top, center or bottom' "$_align" || return "$?" ;;
  esac
  string::_size "$box_who" height "$_height" || return "$?"
  _missing=$((string_result - ${#box_rows[@]}))
  ((_missing <= 0)) || box::_add_rows "$((_missing * _share / 2))" "$((_missing - _missing * _share / 2))"
}

# box::_step_set_pad CHAR
box::_step_set_pad() { box::_inline "$box_who" pad "$1" && box_pad=$box_result; }

# box::_step_extract FROM COUNT
box::_step_extract() {
  local _from _count _kind _widths=()
  string::_size "$box_who" from "$1" && _from=$string_result && string::_size "$box_who" count "$2" || return "$?"
  _count=$string_result
  if ((_from >= ${#box_rows[@]} || _count == 0)); then
    box::_open ''
    return "$?"
  fi
  box::_seal
  box::_apply_padding
  box_rows=("${box_rows[@]:_from:_count}") box_kinds=("${box_kinds[@]:_from:_count}")
  # Older Bash makes no element of one empty row.
  ((${#box_rows[@]})) || box_rows=('')
  for _kind in "${box_kinds[@]}"; do _widths[_kind]=${box_widths[_kind]}; done
  box_widths=() box_width=0
  for _kind in "${!_widths[@]}"; do
    box_widths[_kind]=${_widths[_kind]} box_width=$((_widths[_kind] > box_width ? _widths[_kind] : box_width))
  done
}

# box::_step_clean, box::_step_wrap WIDTH, box::_step_truncate WIDTH
box::_step_clean() { box::_rewrite string::_clean ''; }
box::_step_wrap() { string::_size "$box_who" width "$1" 1 && box::_rewrite string::_wrap "$string_result"; }
box::_step_truncate() { string::_size "$box_who" width "$1" && box::_rewrite string::_truncate "$string_result"; }

# box::_rewrite FUNCTION WIDTH
# Passes the box as text through a string:: FUNCTION, and measures it again.
box::_rewrite() {
  local _function=$1 _width=$2
  ((${#box_rows[@]})) || return 0
  box::_close
  "$_function" "$box_result" "$_width"
  box::_take_lines "$string_result"
}

# box::_add_rows TOP BOTTOM
# The new rows are as wide as the first.
box::_add_rows() {
  local _top=$1 _bottom=$2 _kind=${box_kinds[0]-0} _rows=() _kinds=() _index
  box::_check_size "$box_who" "$box_width" "$((${#box_rows[@]} + _top + _bottom))" || return "$?"
  ((_top + _bottom)) || return 0
  box::_apply_padding
  box_widths[_kind]=${box_widths[_kind]-0}
  string::_fill "${box_widths[_kind]}" "$box_pad"
  for ((_index = 0; _index < _top; _index++)); do _rows+=("$string_result") _kinds+=("$_kind"); done
  _rows+=(${box_rows[@]+"${box_rows[@]}"}) _kinds+=(${box_kinds[@]+"${box_kinds[@]}"})
  for ((_index = 0; _index < _bottom; _index++)); do _rows+=("$string_result") _kinds+=("$_kind"); done
  box_rows=("${_rows[@]}") box_kinds=("${_kinds[@]}")
}
