# panel.sh: a grid of styled cells to draw on, cut, turn and render as a box.
#
# A panel is text in the caller's variable, so it can be local, and an assignment copies it. panel-cells.sh has its form.
# panel::NAME is carried out by panel::_NAME, on the caller's _grid (one element a row) and _span (the width).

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
_module::begin panel || return "$_module_status"

source "$_module_dir/box.sh"
_module::load box/input
_module::load panel/cells
_module::load panel/paint
_module::load panel/shape

# PANEL is the name of a variable. SOURCE is a value: a box, or "$panel". REGION is any of x=, y=, width= and height=.

# panel::new PANEL WIDTH HEIGHT
# panel::make PANEL SOURCE [transparent=CHAR]
# panel::extract PANEL SOURCE [REGION]
panel::new() { string::_store panel::_create "${1-}" new "${@:2}"; }
panel::make() { string::_store panel::_create "${1-}" make "${@:2}"; }
panel::extract() { string::_store panel::_create "${1-}" extract "${@:2}"; }

# panel::put PANEL X Y SOURCE [transparent=CHAR]
# panel::copy PANEL X Y SOURCE [REGION]
# panel::fill PANEL SYMBOL [style=STYLE] [REGION]
# panel::restyle PANEL STYLE [before|after] [skip_empty] [REGION]
# panel::clear PANEL [REGION]
panel::put() { panel::_change put "$@"; }
panel::copy() { panel::_change copy "$@"; }
panel::fill() { panel::_change fill "$@"; }
panel::restyle() { panel::_change restyle "$@"; }
panel::clear() { panel::_change clear "$@"; }

# panel::pad PANEL TOP [RIGHT [BOTTOM [LEFT]]]
# panel::insert_rows PANEL Y COUNT, panel::remove_rows PANEL Y COUNT
# panel::insert_columns PANEL X COUNT, panel::remove_columns PANEL X COUNT
# panel::resize PANEL WIDTH HEIGHT [align=ALIGN] [valign=VALIGN]
# panel::add_right PANEL SOURCE [valign=VALIGN], panel::add_below PANEL SOURCE [align=ALIGN]
panel::pad() { panel::_change pad "$@"; }
panel::insert_rows() { panel::_change insert_rows "$@"; }
panel::remove_rows() { panel::_change remove_rows "$@"; }
panel::insert_columns() { panel::_change insert_columns "$@"; }
panel::remove_columns() { panel::_change remove_columns "$@"; }
panel::resize() { panel::_change resize "$@"; }
panel::add_right() { panel::_change add_right "$@"; }
panel::add_below() { panel::_change add_below "$@"; }

# panel::transpose PANEL, panel::rotate PANEL left|right, panel::flip PANEL horizontal|vertical
panel::transpose() { panel::_change transpose "$@"; }
panel::rotate() { panel::_change rotate "$@"; }
panel::flip() { panel::_change flip "$@"; }

# panel::render PANEL [empty=CHAR] [empty_style=STYLE]
# Prints the panel as a box, or nothing when it has no rows.
panel::render() { panel::_ask render "$@" && printf %s "$panel_result${panel_result:+$'\n'}"; }
panel::render_to() { string::_store panel::_ask "${1-}" render "${@:2}"; }

# panel::get_width PANEL, panel::get_height PANEL
panel::get_width() { panel::_ask get_width "$@" && printf '%s\n' "$panel_result"; }
panel::get_width_to() { string::_store panel::_ask "${1-}" get_width "${@:2}"; }
panel::get_height() { panel::_ask get_height "$@" && printf '%s\n' "$panel_result"; }
panel::get_height_to() { string::_store panel::_ask "${1-}" get_height "${@:2}"; }

# panel::_ask NAME PANEL ARG...
# Runs panel::_NAME on the panel in a variable. Like panel::_change, it has no locals that could hide that variable.
panel::_ask() {
  if ! string::_is_name "${2-}" || ! panel::_is_panel "${!2-}"; then
    string::_fail "panel::$1" 'expected the name of a variable that holds a panel' "${2-}"
    return
  fi
  panel::_run "$1" "${!2}" "${@:3}"
}

# panel::_change NAME PANEL ARG...
# After an error the variable is as it was.
panel::_change() { panel::_ask "$@" && printf -v "$2" %s "$panel_result"; }

# panel::_create NAME ARG...
panel::_create() { panel::_run "$1" '' "${@:2}"; }

# panel::_run NAME SOURCE ARG...
# Gives what panel::_NAME answers, or else the panel that it leaves.
panel::_run() {
  _module::is_bytewise || local LC_ALL=C
  local IFS=' '
  local _who=panel::$1 _grid _span _operation=$1 string_rows string_widths string_widest
  panel::_load "$2" && "panel::_$1" "${@:3}" || return
  [[ $_operation == render || $_operation == get_* ]] || panel::_save
}

# panel::_operands NAMES ATTRIBUTES WORD...
# Checks that there is a WORD for each of the NAMES, and reads the ones after those as attributes.
panel::_operands() {
  local _names=$1 _attributes=$2 _gaps=${1//[! ]/}
  local _count=$((${#_names} ? ${#_gaps} + 1 : 0))
  shift 2
  (($# >= _count)) || string::_fail "$_who" "expected PANEL $_names" || return
  [[ $_attributes || $# -eq $_count ]] || string::_fail "$_who" "expected only PANEL${_names:+ $_names}" "${*:_count+1:1}" || return
  box::_attributes "$_who" _ "$_attributes" "${@:_count+1}"
}

panel::_get_width() { panel::_operands '' '' "$@" && panel_result=$_span; }
panel::_get_height() { panel::_operands '' '' "$@" && panel_result=${#_grid[@]}; }

_module::end panel
