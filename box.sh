# box.sh: lays out multi-line text: padding, alignment, frames and stacking.
#
# For modules built on this one, each box::NAME that prints a value has a box::_NAME that leaves it in box_result.

if ! { [ "${BASH_VERSINFO-0}" -ge 4 ] && ! [ -o posix ]; }; then
  echo 'options-bash needs Bash 4.0 or newer, run as "bash" (on macOS: brew install bash)' >&2
  case $- in *i*) return 1 ;; *) exit 1 ;; esac
fi
[[ -z ${_box_dir-} ]] || return 0
_box_dir=${BASH_SOURCE[0]}
[[ ! -L $_box_dir ]] || _box_dir=$(readlink -f -- "$_box_dir")
[[ $_box_dir == /* ]] || _box_dir=$PWD/$_box_dir
_box_dir=${_box_dir%/*}
[[ $- == *i* || ${OPTIONS_BASH_NO_STRICT:-0} != 0 ]] || set -euo pipefail

source "$_box_dir/string.sh"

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

box::_exec() { source "$_box_dir/box-steps.sh" && box::_exec "$@"; }
box::_get_width() { source "$_box_dir/box-steps.sh" && box::_get_width "$@"; }
box::_get_height() { source "$_box_dir/box-steps.sh" && box::_get_height "$@"; }
box::_stack_lr() { source "$_box_dir/box-stack.sh" && box::_stack_lr "$@"; }
box::_stack_tb() { source "$_box_dir/box-stack.sh" && box::_stack_tb "$@"; }
box::_read() { source "$_box_dir/box-io.sh" && box::_read "$@"; }
box::_write() { source "$_box_dir/box-io.sh" && box::_write "$@"; }
