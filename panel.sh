# panel.sh: a grid of styled cells to draw on, cut, turn and render as a box.
#
# A panel is text in the caller's variable, so it can be local, and an assignment copies it. Each call opens it, runs one
# operation on it, and saves it: see internal.sh/panel/grid.sh.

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

_module::settings panel_max_cells
panel_max_cells=1000000
# The value of the last private function.
_module::state panel_result

# PANEL is the name of a variable. SOURCE is a value: a box, or "$panel". REGION is any of x=, y=, width= and height=.

# panel::new PANEL WIDTH HEIGHT
# panel::make PANEL SOURCE [transparent=CHAR]
# panel::extract PANEL SOURCE [REGION]
panel::new() { panel::_create panel::_new "$@"; }
panel::make() { panel::_create panel::_make "$@"; }
panel::extract() { panel::_create panel::_extract "$@"; }

# panel::put PANEL X Y SOURCE [transparent=CHAR]
# panel::copy PANEL X Y SOURCE [REGION]
# panel::fill PANEL SYMBOL [style=STYLE] [REGION]
# panel::restyle PANEL STYLE [before|after] [skip_empty] [REGION]
# panel::clear PANEL [REGION]
panel::put() { panel::_change panel::_put "$@"; }
panel::copy() { panel::_change panel::_copy "$@"; }
panel::fill() { panel::_change panel::_fill "$@"; }
panel::restyle() { panel::_change panel::_restyle "$@"; }
panel::clear() { panel::_change panel::_clear "$@"; }

# panel::pad PANEL TOP [RIGHT [BOTTOM [LEFT]]]
# panel::insert_rows PANEL Y COUNT, panel::remove_rows PANEL Y COUNT
# panel::insert_columns PANEL X COUNT, panel::remove_columns PANEL X COUNT
# panel::resize PANEL WIDTH HEIGHT [align=ALIGN] [valign=VALIGN]
# panel::add_right PANEL SOURCE [valign=VALIGN], panel::add_below PANEL SOURCE [align=ALIGN]
panel::pad() { panel::_change panel::_pad "$@"; }
panel::insert_rows() { panel::_change panel::_insert_rows "$@"; }
panel::remove_rows() { panel::_change panel::_remove_rows "$@"; }
panel::insert_columns() { panel::_change panel::_insert_columns "$@"; }
panel::remove_columns() { panel::_change panel::_remove_columns "$@"; }
panel::resize() { panel::_change panel::_resize "$@"; }
panel::add_right() { panel::_change panel::_add_right "$@"; }
panel::add_below() { panel::_change panel::_add_below "$@"; }

# panel::transpose PANEL, panel::rotate PANEL left|right, panel::flip PANEL horizontal|vertical
panel::transpose() { panel::_change panel::_transpose "$@"; }
panel::rotate() { panel::_change panel::_rotate "$@"; }
panel::flip() { panel::_change panel::_flip "$@"; }

# panel::render PANEL [empty=CHAR] [empty_style=STYLE]
# Prints the panel as a box, or nothing when it has no rows.
panel::render() { panel::_ask_render "$@" && printf %s "$panel_result${panel_result:+$'\n'}"; }
panel::render_to() { string::_store panel::_ask_render "$@"; }

# panel::get_width PANEL, panel::get_height PANEL
panel::get_width() { panel::_ask_get_width "$@" && printf '%s\n' "$panel_result"; }
panel::get_width_to() { string::_store panel::_ask_get_width "$@"; }
panel::get_height() { panel::_ask_get_height "$@" && printf '%s\n' "$panel_result"; }
panel::get_height_to() { string::_store panel::_ask_get_height "$@"; }

panel::_ask_render() { panel::_ask panel::_render "$@"; }
panel::_ask_get_width() { panel::_ask panel::_get_width "$@"; }
panel::_ask_get_height() { panel::_ask panel::_get_height "$@"; }

# panel::_create OPERATION PANEL ARG...
# panel::_change OPERATION PANEL ARG...
# panel::_ask OPERATION PANEL ARG...
# Run OPERATION on a new panel, or on the one in the variable PANEL. They have no locals, which could hide that variable.
# After an error it is as it was.
panel::_create() {
  string::_check_variable "${2-}" && panel::_run '' "$@" && panel::_save && printf -v "$2" %s "$panel_result"
}

panel::_change() { panel::_ask "$@" && panel::_save && printf -v "$2" %s "$panel_result"; }

panel::_ask() {
  if string::_is_name "${2-}" && panel::_is_panel "${!2-}"; then
    panel::_run "${!2}" "$@"
  else
    string::_fail "${1/::_/::}" 'expected the name of a variable that holds a panel' "${2-}"
  fi
}

_module::load string/public
_module::part panel/grid panel::_run panel::_is_panel
_module::part panel/render panel::_render panel::_get_width panel::_get_height
_module::part panel/paint panel::_paint panel::_put panel::_copy panel::_clear panel::_fill panel::_restyle
_module::part panel/shape panel::_window panel::_new panel::_extract panel::_pad panel::_resize panel::_add_right \
  panel::_add_below panel::_insert_rows panel::_remove_rows panel::_insert_columns panel::_remove_columns
_module::part panel/turn panel::_transpose panel::_rotate panel::_flip

_module::end panel
