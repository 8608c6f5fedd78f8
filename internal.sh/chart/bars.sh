# Draws bars, which lie along the lines of the box. The labels and the values stand in a margin at their base.

# _chart_value_width   the width of the widest value that is shown
# _chart_label         the label of the row that is being drawn, padded, and _chart_label_line where it goes
_module::state _chart_value_width _chart_label _chart_label_line

# chart::_draw_bars
# Gives the chart.
chart::_draw_bars() {
  local _row _fields _lanes=$(((_chart_across + 7) / 8)) _gap=$_chart_gap
  [[ -z $_chart_grouped ]] || _lanes=$((_chart_series * (_lanes + _chart_gap) - _chart_gap)) _gap=$_chart_group_gap
  chart::_fit_bars || return "$?"
  local _width=$((_chart_length + (${#_chart_labels} ? _chart_label_width + 1 : 0) + (_chart_values ? _chart_value_width + 1 : 0)))
  box::_check_size "$_chart_who" "$_width" $((${#_chart_rows[@]} * _lanes)) || return 1
  _chart_label_line=-1
  for _row in "${_chart_rows[@]}"; do
    ((_gap == 0 || ${#_chart_lines[@]} == 0)) || chart::_add_blank_lines "$_gap"
    string::_split "$_row" "$_chart_mark"
    _fields=("${string_parts[@]}")
    if [[ $_chart_labels ]]; then
      chart::_fit_label "${_fields[3]}" "${_fields[2]}" "$_chart_label_width"
      printf -v _chart_label '%s%*s' "$string_result" $((_chart_label_width - string_widest)) ''
      _chart_label_line=$((${#_chart_lines[@]} + (_lanes - 1) / 2))
    fi
    chart::_each_bar chart::_add_bar "${_fields[0]}" "${_fields[1]}"
  done
  chart::_finish "${_chart_from_below[7]}"
}

# chart::_fit_bars
# Sets _chart_value_width. On a screen, the labels get at most half of what the values leave, and the bars the rest.
chart::_fit_bars() {
  local _row _room=$_chart_screen
  _chart_value_width=0
  if [[ $_chart_values ]]; then
    for _row in "${_chart_rows[@]}"; do
      string::_split "$_row" "$_chart_mark"
      chart::_each_bar chart::_note_value "${string_parts[0]}" "${string_parts[1]}"
    done
    _room=$((_room - _chart_value_width - 1))
  fi
  [[ $_chart_screen ]] || return 0
  if [[ $_chart_labels ]]; then
    ((_chart_label_width <= _room / 2 || _room < 2)) || _chart_label_width=$((_room / 2))
    _room=$((_room - _chart_label_width - 1))
  fi
  ((_room > 0)) || string::_fail "$_chart_who" "a terminal of $_chart_screen columns leaves no room for the bars" || return "$?"
  _chart_length=$_room
}

# chart::_note_value SERIES TOP TEXT VALUE...
chart::_note_value() { ((${#3} <= _chart_value_width)) || _chart_value_width=${#3}; }

# chart::_add_bar SERIES TOP TEXT VALUE...
# Adds the lines of one bar. The one that is only partly filled is at the top.
chart::_add_bar() {
  local _series=$1 _top=$2 _text=$3 _solid=█ _lane _lanes=$(((_chart_across + 7) / 8)) _line=''
  shift 3
  [[ $_chart_draw != plain ]] || _solid=${_chart_from_below[7]}
  ((_series == 0 || _chart_gap == 0)) || chart::_add_blank_lines "$_chart_gap"
  chart::_make_runs bar "$_series" "$_top" "$@"
  for ((_lane = 0; _lane < _lanes; _lane++)); do
    if ((_lane == 0 && _chart_across % 8)); then
      chart::_paint_runs "${_chart_from_below[_chart_across % 8]}" "${_chart_runs[@]}"
    else
      [[ $_line ]] || { chart::_paint_runs "$_solid" "${_chart_runs[@]}" && _line=$chart_result; }
      chart_result=$_line
    fi
    if ((_lane == (_lanes - 1) / 2)); then chart::_add_lane "$chart_result" "$_text"; else chart::_add_lane "$chart_result" ''; fi
  done
}

# chart::_paint_runs SOLID [COUNT STYLE SYMBOL]...
# Gives the runs as a line.
chart::_paint_runs() {
  local _solid=$1 _line='' _style='' _run
  shift
  while (($#)); do
    # A reversed bar starts with its last run.
    if [[ $_chart_reverse ]]; then _run=("${@:$#-2}") && set -- "${@:1:$#-3}"; else _run=("$1" "$2" "$3") && shift 3; fi
    [[ -z $_style${_run[1]} ]] || { chart::_restyle "$_style" "${_run[1]}" && _line+=$chart_result _style=${_run[1]}; }
    string::_fill "${_run[0]}" "${_run[2]:-$_solid}" 1
    _line+=$string_result
  done
  chart::_restyle "$_style" ''
  chart_result=$_line$chart_result
}

# chart::_add_blank_lines COUNT
chart::_add_blank_lines() {
  local _count=$1 _blank
  printf -v _blank '%*s' "$_chart_length" ''
  while ((_count--)); do chart::_add_lane "$_blank" ''; done
}

# chart::_add_lane CELLS TEXT
# Adds a line: CELLS, with TEXT and, if this is its line, the label beside them.
chart::_add_lane() {
  local _line=$1 _text=$2 _label=$_chart_label
  if [[ $_chart_values ]]; then
    printf -v _text '%*s' "$_chart_value_width" "$_text"
    if [[ $_chart_reverse ]]; then _line+=" $_text"; else _line="$_text $_line"; fi
  fi
  if [[ $_chart_labels ]]; then
    ((${#_chart_lines[@]} == _chart_label_line)) || printf -v _label '%*s' "$_chart_label_width" ''
    if [[ $_chart_reverse ]]; then _line+=" $_label"; else _line="$_label $_line"; fi
  fi
  _chart_lines[${#_chart_lines[@]}]=$_line
}
