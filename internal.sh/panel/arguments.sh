# Checks the arguments of a panel's operations.

_module::load box/input

# The attributes of the call that is running: _panel_given_NAME holds NAME=, or its default.
_module::state _panel_given_x _panel_given_y _panel_given_width _panel_given_height _panel_given_align _panel_given_valign
_module::state _panel_given_transparent _panel_given_style _panel_given_before _panel_given_after _panel_given_skip_empty
_module::state _panel_given_empty _panel_given_empty_style
# The part of the open panel that the first four cover.
_module::state _panel_region_x _panel_region_y _panel_region_width _panel_region_height

# panel::_arguments NAMES ATTRIBUTES WORD...
# Checks that there is a WORD for each of the NAMES, and reads the ones after those as attributes.
panel::_arguments() {
  local _names=$1 _attributes=$2 _gaps=${1//[! ]/}
  local _count=$((${#_names} ? ${#_gaps} + 1 : 0))
  shift 2
  (($# >= _count)) || string::_fail "$_panel_who" "expected PANEL $_names" || return "$?"
  shift "$_count"
  [[ $_attributes || $# == 0 ]] || string::_fail "$_panel_who" "expected only PANEL${_names:+ $_names}" "$1" || return "$?"
  _panel_given_x='' _panel_given_y='' _panel_given_width='' _panel_given_height='' _panel_given_align=left _panel_given_valign=top
  _panel_given_transparent='' _panel_given_style='' _panel_given_before='' _panel_given_after='' _panel_given_skip_empty=''
  _panel_given_empty=' ' _panel_given_empty_style=''
  box::_attributes "$_panel_who" _panel_given_ "$_attributes" "$@"
}

# panel::_size VARIABLE WHAT VALUE
panel::_size() { box::_whole "$1" "$_panel_who" "$2" "$3"; }

# panel::_coordinate VARIABLE WHAT VALUE
# As panel::_size, for a number that may be negative.
panel::_coordinate() {
  local _variable=$1 _what=$2 _value=$3 _digits=${3#-}
  if [[ -z $_digits || $_digits == *[!0123456789]* || ${#_digits} -gt 7 ]]; then
    string::_fail "$_panel_who" "$_what must be a whole number of at most 7 digits" "$_value"
    return 1
  fi
  printf -v "$_variable" %s "$((${_value%"$_digits"}10#$_digits))"
}

# panel::_find_region
# Checks the given region, and cuts it down to the part that lies on the open panel.
panel::_find_region() {
  local _x _y _width _height _rows=${#_panel_rows[@]}
  panel::_coordinate _x x "${_panel_given_x:-0}" && panel::_coordinate _y y "${_panel_given_y:-0}" &&
    panel::_size _width width "${_panel_given_width:-$string_max_size}" &&
    panel::_size _height height "${_panel_given_height:-$string_max_size}" || return "$?"
  local _right=$((_x + _width < _panel_width ? _x + _width : _panel_width)) _bottom=$((_y + _height < _rows ? _y + _height : _rows))
  _panel_region_x=$((_x > 0 ? _x : 0)) _panel_region_y=$((_y > 0 ? _y : 0))
  _panel_region_width=$((_right > _panel_region_x ? _right - _panel_region_x : 0))
  _panel_region_height=$((_bottom > _panel_region_y ? _bottom - _panel_region_y : 0))
}

# panel::_shares ACROSS DOWN
# Stores in two variables how many halves of the spare room the given align and valign put before the content.
panel::_shares() {
  string::_share "$_panel_who" "$_panel_given_align" && printf -v "$1" %s "$string_result" || return "$?"
  case $_panel_given_valign in
    top | t) printf -v "$2" 0 ;;
    center | c) printf -v "$2" 1 ;;
    bottom | b) printf -v "$2" 2 ;;
    *) string::_fail "$_panel_who" 'valign must be top, center or bottom' "$_panel_given_valign" ;;
  esac
}
