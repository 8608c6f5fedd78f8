# The box that steps work on. It is measured once, and each change keeps its widths right.
# Callers are in byte mode and set IFS: when it is empty, Bash before 4.4 joins the words of ${array[@]+"${array[@]}"}.

_module::load box/checks

#   box_rows     its rows
#   box_widths   the width of each, less box_margin
#   box_margin   the cells that were added to every row since they were measured
#   box_width    the width of the widest
#   box_even     the one value of box_widths, once the rows have been evened out
#   box_pad      what padding is made of
#   box_who      what an error starts with
box_rows=() box_widths=()
_module::state box_margin box_width box_even box_pad box_who

# box::_open BOX
# Makes BOX the one to work on. The empty string is a box of no rows.
box::_open() {
  box_rows=() box_widths=() box_margin=0 box_width=0 box_even=''
  [[ -z $1 ]] || box::_take_lines "$1"
}

# box::_take_lines TEXT
box::_take_lines() {
  local string_rows string_widths string_widest
  string::_rows "$1"
  box_rows=("${string_rows[@]}") box_widths=("${string_widths[@]}") box_margin=0 box_width=$string_widest box_even=''
}

# box::_close
# Leaves the box as text in box_result.
box::_close() {
  local IFS=$'\n'
  box_result="${box_rows[*]-}"
}

# box::_seal
# Keeps each row's style from what is put beside or below it.
box::_seal() {
  local string_rows
  box::_close
  string::_is_sealed "$box_result"$'\n' && return
  string_rows=("${box_rows[@]}")
  string::_seal
  box_rows=("${string_rows[@]}")
}

# box::_even_out SHARE
# Pads each row to box_width, with SHARE halves of the padding on the left.
box::_even_out() {
  local _share=$1 _full=$((box_width - box_margin)) _row _width _gap _index=0 _lefts=() _rights=()
  box::_check_size "$box_who" "$box_width" "${#box_rows[@]}" || return
  [[ $box_even != "$_full" && ${#box_rows[@]} != 0 ]] || return 0
  for _width in "${box_widths[@]}"; do _lefts[_width]=''; done
  for _width in "${!_lefts[@]}"; do
    _gap=$((_full - _width))
    string::_fill "$((_gap * _share / 2))" "$box_pad"
    _lefts[_width]=$string_result
    string::_fill "$((_gap - _gap * _share / 2))" "$box_pad"
    _rights[_width]=$string_result
  done
  for _row in "${box_rows[@]}"; do
    _width=${box_widths[_index]} box_rows[_index++]=${_lefts[_width]}$_row${_rights[_width]}
  done
  box_widths=("${box_widths[@]/*/$_full}") box_even=$_full
}

# box::_surround LEFT RIGHT CELLS
# Puts LEFT and RIGHT, together CELLS wide, round each row.
box::_surround() {
  local _left=$1 _right=$2 _cells=$3 _row _index=0
  ((${#box_rows[@]})) || return 0
  for _row in "${box_rows[@]}"; do box_rows[_index++]=$_left$_row$_right; done
  box_margin=$((box_margin + _cells)) box_width=$((box_width + _cells))
}

# box::_add_columns LEFT RIGHT
box::_add_columns() {
  local _left=$1 _right=$2 _margin
  box::_check_size "$box_who" "$((box_width + _left + _right))" "${#box_rows[@]}" || return
  string::_fill "$_left" "$box_pad"
  _margin=$string_result
  string::_fill "$_right" "$box_pad"
  box::_surround "$_margin" "$string_result" "$((_left + _right))"
}
