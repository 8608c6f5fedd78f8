# The box that steps work on. It is measured once. Rows of one width are of one kind, and are padded alike, so a step notes
# its padding once for each kind, and box::_apply_padding adds it all in one pass.
# Callers are in byte mode and set IFS: when it is empty, Bash before 4.4 joins the words of ${array[@]+"${array[@]}"}.

# Loading these before string/core saves it their declarations.
_module::load string/escape
_module::load string/fill
_module::load string/rows
_module::load string/split
_module::load box/checks

#   box_rows, box_kinds      its rows, and the kind of each, which is a number
#   box_widths               by kind, the width of a row with its padding
#   box_lefts, box_rights    by kind, the padding that is not yet in the rows
#   box_width                the width of the widest
#   box_pad                  what padding is made of
#   box_who                  what an error starts with
box_rows=() box_kinds=() box_widths=() box_lefts=() box_rights=()
_module::state box_width box_pad box_who

# box::_open BOX
# Makes BOX the one to work on. The empty string is a box of no rows.
box::_open() {
  box_rows=() box_kinds=() box_widths=() box_lefts=() box_rights=() box_width=0
  [[ -z $1 ]] || box::_take_lines "$1"
}

# box::_take_lines TEXT
# The padding of the box before it has been applied.
box::_take_lines() {
  local _width
  string::_rows "$1"
  box_rows=("${string_rows[@]}") box_kinds=("${string_widths[@]}") box_widths=() box_width=$string_widest
  for _width in "${!string_found_widths[@]}"; do box_widths[_width]=$_width; done
}

# box::_close
# Leaves the box as text in box_result.
box::_close() {
  box::_apply_padding
  local IFS=$'\n'
  box_result="${box_rows[*]-}"
}

# box::_apply_padding
# Puts the padding into the rows.
box::_apply_padding() {
  local _row _kind _index=0
  ((${#box_lefts[@]} && ${#box_rows[@]})) || return 0
  for _row in "${box_rows[@]}"; do
    _kind=${box_kinds[_index]} box_rows[_index++]=${box_lefts[_kind]-}$_row${box_rights[_kind]-}
  done
  box_lefts=() box_rights=()
}

# box::_seal
# Keeps each row's style from what is put beside or below it. Padding leaves no style open.
box::_seal() {
  local IFS=$'\n'
  string::_is_sealed "${box_rows[*]-}"$'\n' && return 0
  box::_apply_padding
  string_rows=("${box_rows[@]}")
  string::_seal
  box_rows=("${string_rows[@]}")
}

# box::_pad_kind KIND LEFT RIGHT CELLS
# Puts LEFT and RIGHT, together CELLS wide, round the rows of that KIND.
box::_pad_kind() {
  local _kind=$1 _left=$2 _right=$3 _cells=$4
  box_lefts[_kind]=$_left${box_lefts[_kind]-} box_rights[_kind]+=$_right box_widths[_kind]=$((box_widths[_kind] + _cells))
}

# box::_even_out SHARE
# Pads each row to box_width, with SHARE halves of the padding on the left.
box::_even_out() {
  local _share=$1 _kind _gap _left
  box::_check_size "$box_who" "$box_width" "${#box_rows[@]}" || return "$?"
  for _kind in "${!box_widths[@]}"; do
    ((_gap = box_width - box_widths[_kind])) || continue
    string::_fill "$((_gap * _share / 2))" "$box_pad"
    _left=$string_result
    string::_fill "$((_gap - _gap * _share / 2))" "$box_pad"
    box::_pad_kind "$_kind" "$_left" "$string_result" "$_gap"
  done
}

# box::_surround LEFT RIGHT CELLS
# Puts LEFT and RIGHT, together CELLS wide, round each row.
box::_surround() {
  local _kind
  ((${#box_rows[@]})) || return 0
  for _kind in "${!box_widths[@]}"; do box::_pad_kind "$_kind" "$@"; done
  box_width=$((box_width + $3))
}

# box::_add_columns LEFT RIGHT
box::_add_columns() {
  local _left=$1 _right=$2 _margin
  box::_check_size "$box_who" "$((box_width + _left + _right))" "${#box_rows[@]}" || return "$?"
  string::_fill "$_left" "$box_pad"
  _margin=$string_result
  string::_fill "$_right" "$box_pad"
  box::_surround "$_margin" "$string_result" "$((_left + _right))"
}
