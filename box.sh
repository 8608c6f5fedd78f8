# box.sh: lays out multi-line text: padding, alignment, frames and stacking.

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

_module::has string || source "$_module_dir/string.sh"

_module::settings box_theme_
_module::part box/public box::_print box::_store box::_write

# box::make_lines LINE...
box::make_lines() { box::_print box::_make_lines "$@"; }
box::make_lines_to() { box::_store box::_make_lines "$@"; }

# box::make LINE...
box::make() { box::_print box::_make "$@"; }
box::make_to() { box::_store box::_make "$@"; }

# box::read [STEP...]
box::read() { box::_print box::_read "$@"; }
box::read_to() { box::_store box::_read "$@"; }

# box::get_width BOX, box::get_height BOX
box::get_width() { box::_print box::_get_width "$@"; }
box::get_width_to() { box::_store box::_get_width "$@"; }
box::get_height() { box::_print box::_get_height "$@"; }
box::get_height_to() { box::_store box::_get_height "$@"; }

# box::exec BOX STEP...
box::exec() { box::_print box::_exec "$@"; }
box::exec_to() { box::_store box::_exec "$@"; }

# box::stack_lr LEFT RIGHT [ALIGN], box::stack_tb TOP BOTTOM [ALIGN]
box::stack_lr() { box::_print box::_stack_lr "$@"; }
box::stack_lr_to() { box::_store box::_stack_lr "$@"; }
box::stack_tb() { box::_print box::_stack_tb "$@"; }
box::stack_tb_to() { box::_store box::_stack_tb "$@"; }

# box::out BOX..., box::warn BOX..., box::err BOX...
box::out() { box::_write 1 "$@"; }
box::warn() { box::_write 2 "$@" || :; }
box::err() { box::warn "$@" && return 1; }

_module::end box
