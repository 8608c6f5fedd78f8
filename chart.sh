# chart.sh: bar and column charts, stacked or grouped, as boxes.
#
# Every variant is drawn one way: as bars that grow to the right on a panel, which is then flipped or turned.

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
_module::load chart/data
_module::load chart/draw

# chart::bars [ATTRIBUTE...] [-- ROW...], chart::columns [ATTRIBUTE...] [-- ROW...]
# Print the ROWs, or the lines of stdin, as a chart. Without rows they print nothing.
chart::bars() { chart::_print bars "$@"; }
chart::bars_to() { string::_store chart::_make "${1-}" bars "${@:2}"; }
chart::columns() { chart::_print columns "$@"; }
chart::columns_to() { string::_store chart::_make "${1-}" columns "${@:2}"; }

# chart::_print bars|columns ARG...
chart::_print() { chart::_make "$@" && printf %s "$chart_result${chart_result:+$'\n'}"; }

# chart::_make bars|columns [ATTRIBUTE...] [-- ROW...]
chart::_make() {
  _module::is_bytewise || local LC_ALL=C
  local IFS=' '
  local _who=chart::$1 _upright=0 _extent=width _data _from_stdin _width=40 _height=10 _draw=plain _grouped='' _max=''
  local _thickness=1 _gap='' _group_gap=1 _reverse='' _labels='' _legend='' _theme=default _color=auto _empty=' '
  local _length _names=() _values=() _series=0 _top _styles=() _symbols=() string_rows string_widths string_widest
  [[ $1 == bars ]] || _upright=1 _extent=height
  box::_arguments "$_extent= draw= grouped max= thickness= gap= group_gap= reverse labels legend= theme= color= empty=" "${@:2}" &&
    chart::_check && box::_read_rows && chart::_read_data && chart::_find_theme || return
  chart_result=''
  ((${#_values[@]} == 0)) || chart::_draw
}

# chart::_check
# Checks the attributes. Sets _length to the cells of a full bar, and _thickness to eighths of a cell.
chart::_check() {
  local _size=$_width
  ((!_upright)) || _size=$_height
  string_max_size=10000 box::_whole _length "$_who" "$_extent" "$_size" 1 && _length=$string_result || return
  : "${_gap:=$((_upright && _labels && !_grouped))}"
  box::_whole _gap "$_who" gap "$_gap" && box::_whole _group_gap "$_who" group_gap "$_group_gap" && panel::_narrow_symbol empty "$_empty" || return
  case $_draw in
    plain | eighths | blocks) _draw=${_draw,,} ;;
    *) string::_fail "$_who" 'draw must be plain, eighths or blocks' "$_draw" || return ;;
  esac
  case $_color in
    yes) _color=1 ;;
    no) _color='' ;;
    auto) string::_takes_color 1 || _color='' ;;
    *) string::_fail "$_who" 'color must be yes, no or auto' "$_color" || return ;;
  esac
  chart::_check_thickness
}

# chart::_check_thickness
chart::_check_thickness() {
  local _given=$_thickness
  if [[ $_draw != blocks ]]; then
    [[ $_given != *.* ]] || string::_fail "$_who" 'thickness must be a whole number unless draw=blocks' "$_given" || return
    box::_whole _thickness "$_who" thickness "$_thickness" 1 && _thickness=$((_thickness * 8))
    return
  fi
  number::_parse "$_who: thickness" "$_given" && number::_fix 4 || return
  [[ -z $number_sign && $number_digits && ${#number_whole} -le 4 ]] ||
    string::_fail "$_who" 'thickness must be above 0 and below 10000' "$_given" || return
  _thickness=$(((10#$number_whole$number_fraction * 8 + 5000) / 10000))
  ((_thickness)) || _thickness=1
}

_module::end chart
