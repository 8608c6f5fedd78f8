# Draws columns. _chart_lines grow to the right, a column at a time, and are counted from the base until the end.

_chart_open=()   # the style that is open at the end of each line
_chart_starts=() # the start of each line, which is kept apart because adding to a text copies it
_chart_texts=()  # the pieces of the line of values
# _chart_x             the width of the lines so far
# _chart_next_x        where the next column may start
# _chart_texts_end     the width of the line of values so far
# _chart_group_width   the cells that a row's columns take
_module::state _chart_x _chart_next_x _chart_texts_end _chart_group_width

# chart::_draw_columns
# Gives the chart.
chart::_draw_columns() {
  local _row _fields _gap=$_chart_gap _room=$_chart_label_width _label _label_width _labels='' _labels_end=0 _start _slot
  [[ -z $_chart_grouped ]] || _gap=$_chart_group_gap
  [[ -z $_chart_screen ]] || { chart::_fit_columns "$_gap" && _room=$chart_result; } || return "$?"
  _chart_open=() _chart_starts=() _chart_x=0 _chart_next_x=0 _chart_texts=() _chart_texts_end=0
  for _row in "${_chart_rows[@]}"; do
    string::_split "$_row" "$_chart_mark"
    _fields=("${string_parts[@]}") _start=$_chart_next_x _chart_group_width=-$_chart_gap
    chart::_fit_label "${_fields[3]}" "${_fields[2]}" "$_room"
    _label=$string_result _label_width=$string_widest
    # Columns move apart to make room for a label that is wider than they are.
    chart::_each_bar chart::_note_column "${_fields[0]}" "${_fields[1]}"
    _slot=$((_label_width > _chart_group_width ? _label_width : _chart_group_width))
    box::_check_size "$_chart_who" $((_start + _slot)) "$_chart_length" || return "$?"
    _chart_next_x=$((_start + (_slot - _chart_group_width) / 2))
    chart::_each_bar chart::_add_column "${_fields[0]}" "${_fields[1]}"
    printf -v _label '%*s%s' $((_start + (_slot - _label_width) / 2 - _labels_end)) '' "$_label"
    _labels+=$_label _labels_end=$((_start + (_slot - _label_width) / 2 + _label_width)) _chart_next_x=$((_start + _slot + _gap))
    ((${#_chart_lines[0]} < 1000)) || chart::_set_aside
  done
  local _width=$((_chart_next_x - _gap))
  ((_width <= ${_chart_screen:-_width})) ||
    string::_fail "$_chart_who" "the columns need $_width cells, and the terminal has $_chart_screen; chart::bars has room for more" || return "$?"
  printf -v _labels '%s%*s' "$_labels" $((_width - _labels_end)) ''
  chart::_stand_up "$_width" "$_labels"
  chart::_finish "${_chart_from_left[7]}"
}

# chart::_fit_columns GAP
# Gives each row's equal share of the screen. Unless thickness is given, makes the columns fill it.
chart::_fit_columns() {
  local _gap=$1 _bars=$((_chart_grouped ? _chart_series : 1))
  local _share=$(((_chart_screen + _gap) / ${#_chart_rows[@]} - _gap))
  local _thickness=$(((_share + _chart_gap) / _bars - _chart_gap))
  [[ $_chart_thickness != auto ]] || _chart_across=$((_thickness > 0 ? 8 * _thickness : 8))
  chart::_check_size "${#_chart_rows[@]}" && chart_result=$((_share > 0 ? _share : 1))
}

# chart::_note_column SERIES TOP TEXT VALUE...
chart::_note_column() {
  local _lanes=$(((_chart_across + 7) / 8))
  _chart_group_width=$((_chart_group_width + _chart_gap + (${#3} > _lanes ? ${#3} : _lanes)))
}

# chart::_add_column SERIES TOP TEXT VALUE...
# Adds one column, in the middle of the room that its TEXT needs.
chart::_add_column() {
  local _series=$1 _top=$2 _text=$3 _lanes=$(((_chart_across + 7) / 8))
  shift 3
  local _room=$((${#_text} > _lanes ? ${#_text} : _lanes))
  local _left=$((_chart_next_x + (_room - _lanes) / 2))
  chart::_make_runs column "$_series" "$_top" "$@"
  chart::_paint_column $((_left - _chart_x)) "${_chart_runs[@]}"
  if [[ $_text ]]; then
    printf -v _text '%*s' $((_chart_next_x + (_room + ${#_text}) / 2 - _chart_texts_end)) "$_text"
    _chart_texts[${#_chart_texts[@]}]=$_text _chart_texts_end=$((_chart_texts_end + ${#_text}))
  fi
  _chart_x=$((_left + _lanes)) _chart_next_x=$((_chart_next_x + _room + _chart_gap))
}

# chart::_paint_column BLANKS [COUNT STYLE SYMBOL]...
# Adds BLANKS spaces and the column's cells to each line. The cell that is only partly filled is on the right.
chart::_paint_column() {
  local _blanks _solid=█ _y=0 _count _style _cells _between
  printf -v _blanks '%*s' "$1" ''
  shift
  [[ $_chart_draw != plain ]] || _solid=${_chart_from_left[7]}
  while (($#)); do
    _count=$1 _style=$2
    string::_fill $((_chart_across / 8)) "${3:-$_solid}" 1
    _cells=$string_result
    ((_chart_across % 8 == 0)) || _cells+=${3:-${_chart_from_left[_chart_across % 8]}}
    shift 3
    while ((_count--)); do
      _between=$_blanks
      if [[ $_style${_chart_open[_y]-} ]]; then
        [[ -z $_blanks ]] || { chart::_restyle "${_chart_open[_y]-}" '' && _between=$chart_result$_blanks _chart_open[_y]=''; }
        chart::_restyle "${_chart_open[_y]-}" "$_style"
        _between+=$chart_result _chart_open[_y]=$_style
      fi
      _chart_lines[_y]+=$_between$_cells _y=$((_y + 1))
    done
  done
}

# chart::_set_aside
# Moves what the lines hold to _chart_starts.
chart::_set_aside() {
  local _y
  for _y in "${!_chart_lines[@]}"; do _chart_starts[_y]+=${_chart_lines[_y]} _chart_lines[_y]=''; done
}

# chart::_stand_up WIDTH LABELS
# Ends each line at WIDTH, puts the values and the line of LABELS at the base, and orders the lines from the top.
chart::_stand_up() {
  local _width=$1 _labels=$2 _line _lines=() _y=0
  [[ -z $_chart_labels ]] || _lines+=("$_labels")
  if [[ $_chart_values ]]; then
    printf -v _line %s "${_chart_texts[@]-}"
    printf -v _line '%-*s' "$_width" "$_line"
    _lines+=("$_line")
  fi
  for _line in "${_chart_lines[@]}"; do
    chart::_restyle "${_chart_open[_y]-}" ''
    printf -v _line '%s%*s' "${_chart_starts[_y]-}$_line$chart_result" $((_width - _chart_x)) ''
    _lines[${#_lines[@]}]=$_line _y=$((_y + 1))
  done
  _chart_lines=("${_lines[@]}")
  [[ -z $_chart_reverse ]] || return 0
  _y=${#_lines[@]}
  for _line in "${_lines[@]}"; do _chart_lines[--_y]=$_line; done
}
