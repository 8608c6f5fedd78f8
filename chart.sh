# chart.sh: bar and column charts, stacked or grouped, as boxes.

if [ -z "${BASH_SOURCE-}" ] || [[ -z ${_module_dir[1]-} ]]; then
  _module_path=${BASH_SOURCE-}
  while [ -L "$_module_path" ] && _module_link=$(PATH=${PATH-}:/usr/bin:/bin readlink -- "$_module_path"); do
    [[ $_module_link == /* ]] && _module_path=$_module_link || _module_path=${_module_path%"${_module_path##*/}"}$_module_link
  done
  _module_path=${_module_path%"${_module_path##*/}"}internal.sh/module.sh
  if [ -z "${BASH_SOURCE-}" ] || [ ! -f "$_module_path" ]; then
    echo "options-bash needs Bash${BASH_SOURCE:+, and cannot find $_module_path: copy the modules with cp -R}" >&2
    case $- in *i*) return 1 ;; *) exit 1 ;; esac
  fi
  source "$_module_path" || return
fi
_module::begin chart || return "$_module_status"

source "$_module_dir/number.sh"
source "$_module_dir/panel.sh"
_module::settings chart_theme_
_module::load string/core
_module::load box/checks
_module::load box/input
_module::load number/decimal
_module::load rows/read
_module::load chart/data
_module::load chart/scale
_module::load chart/runs
_module::load chart/theme

# The attributes of the chart that is being made, and the name of the function that was called.
_module::state _chart_who _chart_width _chart_height _chart_draw _chart_grouped _chart_max _chart_thickness _chart_gap
_module::state _chart_group_gap _chart_reverse _chart_labels _chart_legend _chart_theme _chart_color _chart_empty
_module::state _chart_input _chart_separator _chart_header _chart_values
# What chart::_check works out from them:
#   _chart_length   the cells of a full bar
#   _chart_across   its thickness, in eighths of a cell
#   _chart_screen   with width=terminal, the cells that the whole chart may take
_module::state _chart_length _chart_across _chart_screen
_chart_lines=() # the lines of the box so far
_module::state chart_result _chart_max_length
_chart_max_length=10000

# chart::bars [ATTRIBUTE...] [-- ROW...], chart::columns [ATTRIBUTE...] [-- ROW...]
# Print the ROWs, or the lines of stdin, as a chart. Without rows they print nothing.
chart::bars() { chart::_bars "$@" && printf %s "$chart_result${chart_result:+$'\n'}"; }
chart::bars_to() { string::_store chart::_bars "$@"; }
chart::columns() { chart::_columns "$@" && printf %s "$chart_result${chart_result:+$'\n'}"; }
chart::columns_to() { string::_store chart::_columns "$@"; }

# chart::_bars [ATTRIBUTE...] [-- ROW...]
chart::_bars() {
  _module::is_bytewise || local LC_ALL=C
  local IFS=' '
  chart::_take_arguments chart::bars width= "$@" || return "$?"
  chart::_check width "${_chart_screen:-$_chart_width}" 0 && chart::_read_data && chart::_find_theme || return "$?"
  ((${#_chart_rows[@]} == 0)) || chart::_draw_bars
}

# chart::_columns [ATTRIBUTE...] [-- ROW...]
chart::_columns() {
  _module::is_bytewise || local LC_ALL=C
  local IFS=' ' _gap=0
  chart::_take_arguments chart::columns 'height= width=terminal' "$@" || return "$?"
  [[ $_chart_values || ($_chart_labels && -z $_chart_grouped) ]] && _gap=1
  chart::_check height "$_chart_height" "$_gap" && chart::_read_data && chart::_find_theme || return "$?"
  ((${#_chart_rows[@]} == 0)) || chart::_draw_columns
}

# chart::_take_arguments WHO SIZE_NAMES [ATTRIBUTE...] [-- ROW...]
chart::_take_arguments() {
  local _names="$2 draw= grouped max= thickness= gap= group_gap= reverse labels labels=first labels=last values legend="
  _chart_who=$1 _chart_width=40 _chart_height=10 _chart_draw=plain _chart_grouped='' _chart_max='' _chart_thickness=auto
  _chart_gap='' _chart_group_gap=1 _chart_reverse='' _chart_labels='' _chart_legend='' _chart_theme=default _chart_color=auto
  _chart_empty=' ' _chart_input='' _chart_separator='' _chart_header='' _chart_values='' _chart_screen='' _chart_lines=() chart_result=''
  shift 2
  _rows::take_arguments "$_chart_who" _chart_ "$_names theme= color= empty= input= separator= header" "$@" || return "$?"
  [[ $_chart_width == terminal ]] || return 0
  string::_terminal_width 1
  _chart_screen=$((string_result < _chart_max_length ? string_result : _chart_max_length))
}

# chart::_check LENGTH_NAME LENGTH DEFAULT_GAP
# Checks the attributes, and makes _chart_color 1 or empty.
chart::_check() {
  local _length_name=$1 _length=$2 _gap=${_chart_gap:-$3}
  string::_size "$_chart_who" "$_length_name" "$_length" 1 "$_chart_max_length" && _chart_length=$string_result || return "$?"
  box::_whole _chart_gap "$_chart_who" gap "$_gap" || return "$?"
  box::_whole _chart_group_gap "$_chart_who" group_gap "$_chart_group_gap" || return "$?"
  _rows::check "$_chart_who" "$_chart_input" "$_chart_separator" || return "$?"
  string::_length "$_chart_empty"
  [[ $string_result == 1 && $_chart_empty != *[[:cntrl:]]* ]] ||
    string::_fail "$_chart_who" 'empty must be one character, one cell wide' "$_chart_empty" || return "$?"
  case $_chart_draw in
    plain | eighths | blocks) ;;
    *) string::_fail "$_chart_who" 'draw must be plain, eighths or blocks' "$_chart_draw" || return "$?" ;;
  esac
  case $_chart_color in
    yes) _chart_color=1 ;;
    no) _chart_color='' ;;
    auto) if string::_takes_color 1; then _chart_color=1; else _chart_color=''; fi ;;
    *) string::_fail "$_chart_who" 'color must be yes, no or auto' "$_chart_color" || return "$?" ;;
  esac
  chart::_check_thickness "$_chart_thickness"
}

# chart::_check_thickness THICKNESS
# Sets _chart_across.
chart::_check_thickness() {
  local _thickness=$1
  if [[ $_thickness == auto ]]; then
    _chart_across=8
  elif [[ $_chart_draw == blocks ]]; then
    number::_parse "$_chart_who: thickness" "$_thickness" && number::_fix 4 || return "$?"
    [[ -z $number_sign && $number_digits && ${#number_whole} -le 4 ]] ||
      string::_fail "$_chart_who" 'thickness must be above 0 and below 10000' "$_thickness" || return "$?"
    _chart_across=$(((10#$number_whole$number_fraction * 8 + 5000) / 10000))
    ((_chart_across)) || _chart_across=1
  else
    [[ $_thickness != *.* ]] || string::_fail "$_chart_who" 'thickness must be a whole number unless draw=blocks' "$_thickness" || return "$?"
    string::_size "$_chart_who" thickness "$_thickness" 1 && _chart_across=$((string_result * 8))
  fi
}

_module::part chart/bars chart::_draw_bars
_module::part chart/columns chart::_draw_columns

_module::end chart
