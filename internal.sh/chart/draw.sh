# Draws a chart's bars on a panel, and adds the labels and the legend.
# A lane is one row of that panel: a line of a bar, or a column of cells once the panel is turned.

# chart::_find_theme
# Fills _styles and _symbols for each series. An empty symbol is a solid block, of which a fraction can be drawn.
chart::_find_theme() {
  local _variable="chart_theme_${_theme}[@]" _entries _entry _index _shades=('' ░ ▓ '#' ▒ '=' x + o :)
  if [[ $_theme ]] && string::_is_name "_$_theme" && [[ ${!_variable+set} ]]; then
    _entries=("${!_variable}")
  else
    case $_theme in
      default) _entries=($'\e['{36,35,33,34,32,31}m) ;;
      rainbow) _entries=($'\e[38;5;'{196,208,226,46,51,33,129}m) ;;
      ascii) _entries=($'\e['{36m#,35m=,33m+,34mo,32mx,31m:}) ;;
      *) string::_fail "$_who" 'theme must be default, rainbow, ascii or the NAME of a chart_theme_NAME' "$_theme" || return ;;
    esac
  fi
  ((_series)) || _series=1
  for ((_index = 0; _index < _series; _index++)); do
    _entry=${_entries[_index % ${#_entries[@]}]}
    string::_cells "$_entry "
    [[ ${string_cell_widths[*]: -2:1}${#string_cells[@]} == 12 || ${#string_cells[@]} == 1 ]] ||
      string::_fail "$_who" 'each entry of a theme must be a style, a symbol one cell wide, or both' "$_entry" || return
    _styles+=("${_color:+${string_cell_styles[0]}}") _entry=${string_cells[0]% }
    [[ $_entry || (${_styles[_index]} && $_index -lt ${#_entries[@]}) ]] || _entry=${_shades[_index % ${#_shades[@]}]}
    _symbols+=("$_entry")
  done
}

# chart::_draw
# Gives the chart.
chart::_draw() {
  local _grid=() _span=$_length _row _index=0 _slots=() _eighths _solid=█ _blank
  if ((_upright)); then _eighths=('' ▁ ▂ ▃ ▄ ▅ ▆ ▇ '' ▏ ▎ ▍ ▌ ▋ ▊ ▉); else _eighths=('' ▏ ▎ ▍ ▌ ▋ ▊ ▉ '' ▁ ▂ ▃ ▄ ▅ ▆ ▇); fi
  [[ $_draw != plain ]] || _solid=${_eighths[15]}
  panel::_allow "$_length" $((${#_values[@]} * ((_grouped ? _series : 1) * ((_thickness + 7) / 8 + _gap) + _grouped * _group_gap))) || return
  string::_make_pad "$_length" $'\x1f' && _blank=$string_result
  for _row in "${_values[@]}"; do
    ((_index == 0)) || chart::_add_gap $((_grouped ? _group_gap : _gap))
    chart::_draw_row "$_row" "${_names[_index]-}"
    _index=$((_index + 1))
  done
  [[ -z $_reverse ]] || panel::_flip horizontal
  ((!_upright)) || panel::_rotate left
  panel::_render || return
  chart_result=$panel_result
  [[ -z $_labels ]] || chart::_add_labels || return
  [[ -z $_legend ]] || chart::_add_legend
}

# chart::_add_gap LANES
chart::_add_gap() {
  local _lane
  for ((_lane = 0; _lane < $1; _lane++)); do _grid+=("$_blank"); done
}

# chart::_draw_row VALUES NAME
# Adds the stack or the group of one row, and notes in _slots where its label starts, as "LANE WIDTH TEXT".
chart::_draw_row() {
  local _whole=$_top _numbers _index _lanes=$(((_thickness + 7) / 8)) _spare=0 _sizes _label_width=${2%% *}
  [[ $_max != full ]] || { chart::_reach "$1" && _whole=$chart_result; }
  [[ -z $_grouped ]] || _lanes=$((_series * (_lanes + _gap) - _gap))
  if [[ $_labels ]]; then
    # Columns move apart to make room for a label that is wider than they are.
    ((!_upright || _label_width <= _lanes)) || _spare=$((_label_width - _lanes))
    _slots+=("$((${#_grid[@]} + (_lanes + _spare - (_upright ? _label_width : 1)) / 2)) $2")
  fi
  chart::_add_gap $((_spare / 2))
  string::_split "$1" , && _numbers=("${string_parts[@]}")
  if [[ $_grouped ]]; then
    for ((_index = 0; _index < _series; _index++)); do
      ((_index == 0)) || chart::_add_gap "$_gap"
      chart::_draw_bar "$_index" "${_numbers[_index]-0}"
    done
  else
    chart::_draw_bar 0 "${_numbers[@]}"
  fi
  chart::_add_gap $((_spare - _spare / 2))
}

# chart::_draw_bar SERIES VALUE...
# Adds the lanes of one bar, whose VALUEs belong to the series from SERIES on.
chart::_draw_bar() {
  local _first=$1 _step=8 _lane _edge=${_eighths[8 + _thickness % 8]}
  [[ $_draw != eighths ]] || _step=1
  chart::_allocate $((_length * 8 / _step)) "$_whole" "${@:2}"
  unset -v "_sizes[$# - 1]"
  # The lane that is only partly filled is the top one of a bar, and the right one of a column.
  [[ -z $_edge ]] || ((_upright)) || { chart::_lane "$_edge" && _grid+=("$chart_result"); }
  chart::_lane "$_solid"
  for ((_lane = 8; _lane <= _thickness; _lane += 8)); do _grid+=("$chart_result"); done
  [[ -z $_edge ]] || ((!_upright)) || { chart::_lane "$_edge" && _grid+=("$chart_result"); }
}

# chart::_lane SOLID
# Gives a row of the panel for _sizes, in units of _step eighths. Series meet at whole cells. Only the last cell is a
# fraction, and it goes to the series that is at its middle.
chart::_lane() {
  local _glyph=$1 _index _end=0 _total=0 _drawn=0 _cells _style _symbol _tip='' _middle
  chart_result=''
  for _index in "${_sizes[@]}"; do _total=$((_total + _index * _step)); done
  _middle=$((_total - (_total % 8 + 1) / 2))
  for _index in "${!_sizes[@]}"; do
    _style=${_styles[_first + _index]} _symbol=${_symbols[_first + _index]} _end=$((_end + _sizes[_index] * _step))
    _cells=$(((_end + 4 < _total ? _end + 4 : _total) / 8))
    string::_make_pad $((_cells - _drawn)) "$_style"$'\x1e'"${_symbol:-$_glyph}"$'\x1f'
    chart_result+=$string_result _drawn=$_cells
    ((_end > _middle)) || continue
    chart::_tip "$_style" "$_symbol" $((_total % 8))
    break
  done
  string::_make_pad $((_length - _drawn - (${#_tip} > 0))) $'\x1e'"$_empty"$'\x1f'
  chart_result+=$_tip$string_result
}

# chart::_tip STYLE SYMBOL EIGHTHS
# Sets the caller's _tip to a cell that is filled that far. Unicode has eighths only from the left and from below, so a
# reversed tip is its complement in reverse video, or without color the nearest of three blocks.
chart::_tip() {
  local _style=$1 _symbol=$2 _filled=$3 _glyph=${_eighths[$3]} _nearest=(▕ ▐ █ ▔ ▀ █)
  if [[ $_symbol ]]; then
    ((_filled >= 4)) || return 0
    _glyph=$_symbol
  elif [[ $_reverse && $_color ]]; then
    _style+=$'\e[7m' _glyph=${_eighths[8 - _filled]}
  elif [[ $_reverse ]]; then
    _glyph=${_nearest[3 * _upright + (_filled > 2) + (_filled > 6)]}
  fi
  _tip=$_style$'\x1e'$_glyph$'\x1f'
}

# chart::_add_labels
# Puts the labels of _slots along the base of the chart in chart_result.
chart::_add_labels() {
  local _slot _at _next=0 _margin='' _filler=$'\n' _sides
  ((!_upright)) || _filler=' '
  for _slot in "${_slots[@]}"; do
    _at=${_slot%% *} _slot=${_slot#* }
    string::_make_pad $((_at - _next)) "$_filler"
    _margin+=$string_result${_slot#* } _next=$((_at + _upright * ${_slot%% *}))
  done
  if ((_upright)); then
    _sides=("$chart_result" "${_margin:- }")
    box::_stack_tb "${_sides[_reverse]}" "${_sides[!_reverse]}" left
  else
    box::_exec "$_margin" normalize left pad_lr $((_reverse)) $((!_reverse)) || return
    _sides=("$box_result" "$chart_result")
    box::_stack_lr "${_sides[_reverse]}" "${_sides[!_reverse]}" top
  fi && chart_result=$box_result
}

# chart::_add_legend
# Puts a blank line under the chart in chart_result, and one that names each series after its symbol.
chart::_add_legend() {
  local _index=0 _name _line=''
  box::_one_line legend "$_legend" || return
  string::_split "$box_result" ,
  for _name in "${string_parts[@]}"; do
    ((_index < _series)) || break
    _line+="${_line:+  }${_styles[_index]}${_symbols[_index]:-$_solid}${_styles[_index]:+$'\e[0m'} $_name"
    _index=$((_index + 1))
  done
  box::_stack_tb "$chart_result" $'\n'"$_line" left && chart_result=$box_result
}
