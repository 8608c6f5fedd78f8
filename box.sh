# box.sh: lays out multi-line text: padding, alignment, frames and stacking.
#
# For modules built on this one, each box::NAME that prints a value has a box::_NAME that leaves it in box_result.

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
_module::begin box || return "$_module_status"

source "$_module_dir/string.sh"

# box::make_lines LINE...
# Prints the LINEs as a box.
box::make_lines() { box::_print box::_make_lines "$@"; }
box::make_lines_to() { string::_store box::_make_lines "$@"; }

# box::make LINE...
# Prints the LINEs as a box, each padded to the widest.
box::make() { box::_print box::_make "$@"; }
box::make_to() { string::_store box::_make "$@"; }

# box::read [STEP...]
# Prints standard input as a box, after the STEPs of box::exec.
box::read() { box::_print box::_read "$@"; }
box::read_to() { string::_store box::_read "$@"; }

# box::get_width BOX
# Prints the width of the first line.
box::get_width() { box::_print box::_get_width "$@"; }
box::get_width_to() { string::_store box::_get_width "$@"; }

# box::get_height BOX
# Prints the number of lines.
box::get_height() { box::_print box::_get_height "$@"; }
box::get_height_to() { string::_store box::_get_height "$@"; }

# box::exec BOX STEP...
# Prints BOX after the STEPs.
box::exec() { box::_print box::_exec "$@"; }
box::exec_to() { string::_store box::_exec "$@"; }

# box::stack_lr LEFT RIGHT [ALIGN]
# Prints two boxes side by side. Without ALIGN their heights must be equal.
box::stack_lr() { box::_print box::_stack_lr "$@"; }
box::stack_lr_to() { string::_store box::_stack_lr "$@"; }

# box::stack_tb TOP BOTTOM [ALIGN]
# Prints one box above another. Without ALIGN their widths must be equal.
box::stack_tb() { box::_print box::_stack_tb "$@"; }
box::stack_tb_to() { string::_store box::_stack_tb "$@"; }

# box::out BOX..., box::warn BOX..., box::err BOX...
# Print each BOX, to stdout, to stderr, and to stderr with status 1.
box::out() { box::_write 1 "$@"; }
box::warn() { box::_write 2 "$@" || :; }
box::err() { box::warn "$@" && return 1; }

# box::_print FUNCTION ARG...
box::_print() { "$@" && printf '%s\n' "$box_result"; }

# box::_make_lines LINE...
box::_make_lines() {
  local IFS=$'\n'
  box_result="${*-}"
}

# box::_make LINE...
box::_make() {
  box::_make_lines "$@"
  box::_exec "$box_result" normalize left
}

_module::part box/steps box::_exec box::_get_width box::_get_height
_module::part box/stack box::_stack_lr box::_stack_tb
_module::part box/io box::_read box::_write

_module::end box
