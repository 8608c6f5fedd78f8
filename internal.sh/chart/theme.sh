# Tells a chart's series apart, by a style and a symbol for each, and names them in a legend.

_chart_styles=()
_chart_symbols=() # an empty symbol is a solid block, of which a fraction can be drawn

# chart::_find_theme
# Fills _chart_styles and _chart_symbols.
chart::_find_theme() {
  local _variable="chart_theme_${_chart_theme}[@]" _entries _entry _index _shades=('' ░ ▓ '#' ▒ '=' x + o :)
  if [[ $_chart_theme ]] && string::_is_name "_$_chart_theme" && [[ ${!_variable+set} ]]; then
    _entries=("${!_variable}")
  else
    case $_chart_theme in
      default) _entries=($'\e['{36,35,33,34,32,31}m) ;;
      rainbow) _entries=($'\e[38;5;'{196,208,226,46,51,33,129}m) ;;
      ascii) _entries=($'\e['{36m#,35m=,33m+,34mo,32mx,31m:}) ;;
      *) string::_fail "$_chart_who" 'theme must be default, rainbow, ascii or the NAME of a chart_theme_NAME' "$_chart_theme" || return "$?" ;;
    esac
  fi
  _chart_styles=() _chart_symbols=()
  for ((_index = 0; _index == 0 || _index < _chart_series; _index++)); do
    _entry=${_entries[_index % ${#_entries[@]}]}
    string::_cells "$_entry "
    [[ ${#string_cells[@]} == 1 || (${#string_cells[@]} == 2 && ${string_cell_widths[0]} == 1) ]] ||
      string::_fail "$_chart_who" 'each entry of a theme must be a style, a symbol one cell wide, or both' "$_entry" || return "$?"
    _chart_styles+=("${_chart_color:+${string_cell_styles[0]}}") _entry=${string_cells[0]% }
    [[ $_entry || (${_chart_styles[_index]} && $_index -lt ${#_entries[@]}) ]] || _entry=${_shades[_index % ${#_shades[@]}]}
    _chart_symbols+=("$_entry")
  done
}

# chart::_finish PLAIN_BLOCK
# Gives _chart_lines as a box with the legend under it. The header makes one for several series.
chart::_finish() {
  local _solid=█ _names=()
  [[ $_chart_draw != plain ]] || _solid=$1
  if [[ $_chart_legend ]]; then
    box::_inline "$_chart_who" legend "$_chart_legend" || return "$?"
    string::_split "$box_result" ,
    _names=("${string_parts[@]}")
  elif ((_chart_series > 1 && ${#_chart_heading[@]} > 1)); then
    _names=("${_chart_heading[@]}")
    # A separator at the end of each line makes a last series with no name and no values.
    [[ ${_names[${#_names[@]} - 1]} ]] || unset -v "_names[$((${#_names[@]} - 1))]"
    [[ $_chart_side != first ]] || unset -v '_names[0]'
  fi
  string::_join "${_chart_lines[@]}"
  chart_result=$string_result
  ((${#_names[@]})) || return 0
  chart::_make_legend "$_solid" "${_names[@]}"
  box::_stack_tb "$chart_result" $'\n'"$string_result" left && chart_result=$box_result
}

# chart::_make_legend SOLID NAME...
# Gives, in string_result, each series' symbol and NAME. On a screen they go on to further lines.
chart::_make_legend() {
  local _solid=$1 _index=0 _name _legend='' _x=0 _screen=${_chart_screen:-$string_max_size}
  shift
  for _name; do
    ((_index < _chart_series)) || break
    _rows::measure "${_name//$'\n'/ }"
    chart::_fit_label "$string_result" "$string_widest" $((_screen > 2 ? _screen - 2 : 1))
    if ((_x && _x + 4 + string_widest > _screen)); then
      _legend+=$'\n' _x=0
    elif ((_x)); then
      _legend+='  ' _x=$((_x + 2))
    fi
    _legend+="${_chart_styles[_index]}${_chart_symbols[_index]:-$_solid}${_chart_styles[_index]:+$'\e[0m'} $string_result"
    _x=$((_x + 2 + string_widest)) _index=$((_index + 1))
  done
  string_result=$_legend
}

# chart::_fit_label TEXT WIDTH ROOM
# Gives TEXT, which is WIDTH wide, cut to ROOM: in string_result, and its width in string_widest.
chart::_fit_label() {
  local _text=$1 _width=$2 _room=$3
  if ((_width > _room)); then
    string::_truncate "$_text" "$_room" && _text=$string_result
    string::_length "$_text" && _width=$string_result
  fi
  string_result=$_text string_widest=$_width
}
