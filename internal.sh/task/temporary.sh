# Temporary files and folders, which go when this shell ends.

_module::load runtime/child
_module::load task/exit
_module::part string/public string::_check_variable

# task::temp_dir_to VARIABLE, task::temp_file_to VARIABLE
task::temp_dir_to() { string::_check_variable "${1-}" && task::_make_temporary -d && printf -v "$1" %s "$task_result"; }
task::temp_file_to() { string::_check_variable "${1-}" && task::_make_temporary && printf -v "$1" %s "$task_result"; }

# task::_make_temporary [-d]
# Gives its absolute path, which still leads there after a cd. The cleanup comes first, so that no signal finds it missing.
task::_make_temporary() {
  local _prefix=${TMPDIR:-/tmp} _flags=$- IFS=' '
  [[ $_prefix == /* ]] || _prefix=$PWD/$_prefix
  _child::own_pid
  _prefix=${_prefix%/}/task.$_child_result.$RANDOM$RANDOM
  task::on_exit task::_remove_temporary "$_prefix"
  # Inside $(...), mktemp could outlast the trap of a signal.
  _child::utility mktemp ${1+"$1"} "$_prefix.XXXXXX" >/dev/null || return 1
  set +f
  set -- "$_prefix".??????
  [[ $_flags != *f* ]] || set -f
  task_result=$1
}

# task::_remove_temporary PREFIX
# Removes what mktemp made of PREFIX, also when part of it has become read-only, or a program that is ending writes there.
task::_remove_temporary() {
  local IFS=' '
  set +f
  shopt -u failglob nullglob
  _child::utility rm -rf -- "$1".?????? 2>/dev/null || {
    _child::utility chmod -R u+rwx "$1".?????? 2>/dev/null || :
    _child::utility sleep 0.2
    _child::utility rm -rf -- "$1".??????
  }
}
