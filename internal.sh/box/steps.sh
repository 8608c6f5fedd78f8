# Runs the steps of box::exec.
#
# The box is measured once. The steps then work on string_rows, string_widths and string_widest, and pad with _pad.
# Entry points set IFS: when it is empty, Bash before 4.4 joins the words of ${array[@]+"${array[@]}"}.

box_max_rows=100000
box_max_cells=10000000

# box::_exec BOX STEP...
box::_exec() {
  _module::is_bytewise || local LC_ALL=C
  local IFS=' ' _pad=' ' _step _operands _count _who string_rows string_widths string_widest
  box::_load "${1-}"
  shift "$(($# > 0))"
  while (($#)); do
    box::_find_step "$1" || return
    _who="box::exec: $_step"
    (($# > _count)) || string::_fail box::exec "$_step needs $_operands" || return
    if ((_count == 1)); then "box::_step_$_step" "$2"; else "box::_step_$_step" "${@:2:_count}"; fi || return
    shift "$((_count + 1))"
  done
  box::_make_lines ${string_rows[@]+"${string_rows[@]}"}
}

# box::_find_step NAME
# Sets the caller's _step to the full name, _operands to their names and _count to their number.
box::_find_step() {
  case $1 in
    normalize | norm | n) set -- normalize ALIGN ;;
    pad_lr | ph) set -- pad_lr LEFT RIGHT ;;
    pad_tb | pv) set -- pad_tb TOP BOTTOM ;;
    align_lr | ah) set -- align_lr ALIGN WIDTH ;;
    align_tb | av) set -- align_tb ALIGN HEIGHT ;;
    set_pad | sp) set -- set_pad CHAR ;;
    clean | c) set -- clean ;;
    extract | e) set -- extract FROM COUNT ;;
    frame | f) set -- frame THEME ;;
    frame_title | ft) set -- frame_title THEME TITLE ;;
    wrap | w) set -- wrap WIDTH ;;
    truncate | t) set -- truncate WIDTH ;;
    *)
      local _steps='normalize, pad_lr, pad_tb, align_lr, align_tb, set_pad, clean, extract, frame, frame_title, wrap'
      string::_fail box::exec "a step must be $_steps or truncate" "$1"
      return
      ;;
  esac
  _step=$1 _operands=${2-}${3:+ and $3} _count=$(($# - 1))
}

# box::_load BOX
# The empty string is a box of no rows.
box::_load() {
  string::_rows "$1"
  [[ $1 ]] || string_rows=() string_widths=()
}

# box::_get_width BOX
box::_get_width() {
  _module::is_bytewise || local LC_ALL=C
  local string_rows string_widths string_widest
  string::_lines "${1-}"
  string::_rows "${string_parts[0]}"
  box_result=$string_widest
}

# box::_get_height BOX
box::_get_height() {
  _module::is_bytewise || local LC_ALL=C
  string::_lines "${1-}"
  if [[ ${1-} ]]; then box_result=${#string_parts[@]}; else box_result=0; fi
}

# box::_allow WIDTH HEIGHT
# Refuses a size before any time is spent on it.
box::_allow() {
  (($2 <= box_max_rows && $1 * $2 <= box_max_cells)) ||
    string::_fail "$_who" "a box has at most $box_max_rows rows and $box_max_cells cells, and $1 by $2 is too large"
}

# box::_sizes NAME VALUE NAME VALUE
# Checks two sizes, and sets the caller's _first and _second.
box::_sizes() {
  string::_size "$_who" "$1" "$2" && _first=$string_result && string::_size "$_who" "$3" "$4" && _second=$string_result
}

# box::_one_line WHAT TEXT
# Gives TEXT made safe to put inside a row: tidied, and with its style closed. Its width is in string_result.
box::_one_line() {
  local string_rows string_widths string_widest
  [[ $2 != *$'\n'* ]] || string::_fail "$_who" "the $1 must be one line" "$2" || return
  string::_rows "$2"
  string::_seal
  box_result=${string_rows[0]} string_result=$string_widest
}

# box::_even_out SHARE WIDTH
# Pads each row to WIDTH, with SHARE halves of the padding on the left.
box::_even_out() {
  local _share=$1 _width=$2 _row _index=0 _missing _lefts=() _rights=() _padded=()
  box::_allow "$_width" "${#string_rows[@]}" || return
  for _row in ${string_rows[@]+"${string_rows[@]}"}; do
    ((_missing = _width - string_widths[_index], string_widths[_index] = _width, 1))
    if [[ -z ${_lefts[_missing]+known} ]]; then
      string::_fill "$((_missing * _share / 2))" "$_pad"
      _lefts[_missing]=$string_result
      string::_fill "$((_missing - _missing * _share / 2))" "$_pad"
      _rights[_missing]=$string_result
    fi
    _padded[_index++]=${_lefts[_missing]}$_row${_rights[_missing]}
  done
  string_rows=(${_padded[@]+"${_padded[@]}"}) string_widest=$((_index ? _width : 0))
}

# box::_surround LEFT RIGHT CELLS
# Puts LEFT and RIGHT, together CELLS wide, round each row.
box::_surround() {
  local _left=$1 _right=$2 _cells=$3 _row _index=0
  for _row in ${string_rows[@]+"${string_rows[@]}"}; do
    string_rows[_index]=$_left$_row$_right
    ((string_widths[_index] += _cells, ++_index))
  done
  string_widest=$((_index ? string_widest + _cells : 0))
}

# box::_add_columns LEFT RIGHT
box::_add_columns() {
  local _left
  box::_allow "$((string_widest + $1 + $2))" "${#string_rows[@]}" || return
  string::_fill "$1" "$_pad"
  _left=$string_result
  string::_fill "$2" "$_pad"
  box::_surround "$_left" "$string_result" "$(($1 + $2))"
}

# box::_add_rows TOP BOTTOM
# The new rows are as wide as the first.
box::_add_rows() {
  local _top=$1 _bottom=$2 _width=${string_widths[0]-0} _rows=() _widths=() _index
  box::_allow "$string_widest" "$((${#string_rows[@]} + _top + _bottom))" || return
  ((_top + _bottom)) || return 0
  string::_fill "$_width" "$_pad"
  for ((_index = 0; _index < _top; _index++)); do _rows+=("$string_result") _widths+=("$_width"); done
  _rows+=(${string_rows[@]+"${string_rows[@]}"}) _widths+=(${string_widths[@]+"${string_widths[@]}"})
  for ((_index = 0; _index < _bottom; _index++)); do _rows+=("$string_result") _widths+=("$_width"); done
  string_rows=("${_rows[@]}") string_widths=("${_widths[@]}")
}

# box::_redo FUNCTION [ARG...]
# Passes the box as text through a string:: function, and measures it again.
box::_redo() {
  ((${#string_rows[@]})) || return 0
  box::_make_lines "${string_rows[@]}"
  "$1" "$box_result" "${@:2}"
  string::_rows "$string_result"
}

box::_step_normalize() { string::_share "$_who" "$1" && box::_even_out "$string_result" "$string_widest"; }
box::_step_clean() { box::_redo string::_clean; }
box::_step_wrap() { string::_size "$_who" width "$1" 1 && box::_redo string::_wrap "$string_result"; }
box::_step_truncate() { string::_size "$_who" width "$1" && box::_redo string::_truncate "$string_result"; }

box::_step_pad_lr() {
  local _first _second
  box::_sizes left "$1" right "$2" && box::_add_columns "$_first" "$_second"
}

box::_step_pad_tb() {
  local _first _second
  box::_sizes top "$1" bottom "$2" && box::_add_rows "$_first" "$_second"
}

box::_step_align_lr() {
  local _share _missing
  string::_share "$_who" "$1" && _share=$string_result && string::_size "$_who" width "$2" || return
  ((_missing = string_result - ${string_widths[0]-0}, _missing > 0)) || return 0
  box::_add_columns "$((_missing * _share / 2))" "$((_missing - _missing * _share / 2))"
}

box::_step_align_tb() {
  local _share _missing
  case $1 in
    top | t) _share=0 ;;
    center | c) _share=1 ;;
    bottom | b) _share=2 ;;
    *) string::_fail "$_who" 'alignment must be top, center or bottom' "$1" || return ;;
  esac
  string::_size "$_who" height "$2" || return
  ((_missing = string_result - ${#string_rows[@]}, _missing > 0)) || return 0
  box::_add_rows "$((_missing * _share / 2))" "$((_missing - _missing * _share / 2))"
}

box::_step_set_pad() {
  box::_one_line pad "$1" && _pad=$box_result
}

box::_step_extract() {
  local _first _second _width
  box::_sizes from "$1" count "$2" || return
  string::_seal
  if ((_first < ${#string_rows[@]} && _second)); then
    string_rows=("${string_rows[@]:_first:_second}") string_widths=("${string_widths[@]:_first:_second}")
    ((${#string_rows[@]})) || string_rows=('')
  else
    string_rows=() string_widths=()
  fi
  string_widest=0
  for _width in ${string_widths[@]+"${string_widths[@]}"}; do
    ((_width <= string_widest)) || string_widest=$_width
  done
}

box::_step_frame() { box::_step_frame_title "$1" ''; }

_module::part box/frame box::_step_frame_title
