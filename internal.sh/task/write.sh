# Replaces a file in one step.

_module::load runtime/child-run
_module::load task/exit

# task::write FILE COMMAND...
task::write() {
  (($# > 1)) && [[ -n $1 ]] || string::_fail task::write 'expected a file and a command' || return 2
  _child::run '' task::_write "$@"
  _child::resume "$_child_result"
}

# task::_write FILE COMMAND...
# Runs in a subshell, whose end removes the draft. "cat" notices a full disk, which COMMAND may not.
task::_write() {
  local _task_file _task_draft _task_errexit=+e _task_is_read_only=''
  [[ ! -o errexit ]] || _task_errexit=-e
  set +eC
  task::_follow_links "$1" && _task_file=$task_result || return 1
  [[ ! -e $_task_file || -f $_task_file ]] || string::_fail task::write 'only a regular file can be replaced' "$1" || return 1
  [[ -d ${_task_file%/*}/ ]] || string::_fail task::write "cannot write $1: its folder does not exist" || return 1
  [[ -w ${_task_file%/*}/ ]] || string::_fail task::write "cannot write $1: its folder is read-only" || return 1
  shift
  _child::own_pid
  _task_draft=${_task_file%/*}/.task.$_child_result.$RANDOM$RANDOM
  task::on_exit command -p rm -f -- "$_task_draft"
  if [[ -e $_task_file ]]; then
    (set -C && umask 077 && : >"$_task_draft") && command -p cp -p -- "$_task_file" "$_task_draft" || return 1
    [[ -w $_task_draft ]] || { _task_is_read_only=1 && command -p chmod u+w "$_task_draft"; }
  else
    (set -C && : >"$_task_draft") || return 1
  fi
  { _child::heeding_errexit _child::become "$_task_errexit" "$@" 217>&1; } | command -p cat >"$_task_draft"
  set -- "${PIPESTATUS[0]}" "${PIPESTATUS[1]}"
  case $2 in
    0) ;;
    129 | 130 | 143) return "$2" ;;
    *) string::_fail task::write "cannot write $_task_file, which is as it was" || return 1 ;;
  esac
  (($1 == 0)) || return "$1"
  [[ -z $_task_is_read_only ]] || command -p chmod u-w "$_task_draft"
  command -p mv -f -- "$_task_draft" "$_task_file"
}

# task::_follow_links PATH
# Gives the absolute path of the file that PATH leads to, which need not exist.
task::_follow_links() {
  local _target _links=0
  task_result=$1
  [[ $1 == /* ]] || task_result=$PWD/$1
  while [[ -L $task_result ]]; do
    ((_links++ < 40)) || string::_fail task::write 'the links must not form a loop' "$1" || return 1
    _target=$(command -p readlink -- "$task_result") || return 1
    if [[ $_target == /* ]]; then task_result=$_target; else task_result=${task_result%/*}/$_target; fi
  done
}
