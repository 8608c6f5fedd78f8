# What is to be done when this shell ends. Bash runs an EXIT trap also when INT, TERM or HUP ends it, and keeps the status.

_module::load runtime/child
_module::part string/public string::_check_variable

# The commands, quoted for eval; the process that they are for; and the code of the trap that was there before.
_task_cleanups=()
_module::state _task_owner _task_earlier_trap

# task::on_exit COMMAND...
task::on_exit() {
  local _words IFS=' '
  (($#)) || string::_fail task::on_exit 'expected a command' || return
  printf -v _words ' %q' "$@"
  task::_own_cleanups
  eval "task::_take_exit_trap $(trap -p EXIT)"
  # Before Bash 4.3, %q leaves a leading ~ as it is.
  _task_cleanups[${#_task_cleanups[@]}]=${_words// \~/ \\~}
}

# task::_own_cleanups
# A subshell starts with none.
task::_own_cleanups() {
  _child::own_pid
  if [[ $_task_owner != "$_child_result" ]]; then
    _task_owner=$_child_result _task_cleanups=() _task_earlier_trap=''
    # A subshell lists its parent's traps as its own until it changes one.
    ((BASH_SUBSHELL == 0)) || { trap - URG && task::_exit_at_signals; }
  fi
}

# task::_take_exit_trap [trap -- CODE EXIT]
# Takes what "trap -p" prints. test.sh keeps the EXIT trap for itself, and runs the one in _test_exit_trap.
task::_take_exit_trap() {
  if [[ ${3-} == test::_on_exit ]]; then
    [[ $_test_exit_trap == *task::_finish* ]] || _task_earlier_trap=$_test_exit_trap _test_exit_trap=task::_finish
  elif [[ ${3-} != *task::_finish* ]]; then
    _task_earlier_trap=${3-}
    trap 'task::_finish "$BASH_COMMAND"' EXIT
  fi
}

# task::_exit_at_signals
# A signal may end a subshell without its EXIT trap: HUP in any Bash, and the others in old ones.
task::_exit_at_signals() {
  [[ -n $(trap -p HUP) ]] || trap 'task::_leave 129' HUP
  ((BASH_VERSINFO[0] < 5)) || return 0
  [[ -n $(trap -p INT) ]] || trap 'task::_leave 130' INT
  [[ -n $(trap -p TERM) ]] || trap 'task::_leave 143' TERM
}

# task::_leave STATUS
# It cleans up itself, because a second signal may have begun the EXIT trap already, which an exit would cut short.
task::_leave() {
  task::_return "$1" || task::_finish
  exit "$1"
}

# task::_reads_unset COMMAND
# Before Bash 4.2, an EXIT trap turns the failure at an unset variable into status 0. This tells it from the command.
task::_reads_unset() {
  local _task_rest=$1 _task_form='[$]([A-Za-z_][A-Za-z_0-9]*|[{]([A-Za-z_][A-Za-z_0-9]*)[}])(.*)'
  [[ $BASH_VERSION == 3.* || $BASH_VERSION == 4.[01].* ]] && [[ $1 != *[\'\\\`\(]* && $1 != unset* ]] || return 1
  while [[ $_task_rest =~ $_task_form ]]; do
    set -- "${BASH_REMATCH[2]:-${BASH_REMATCH[1]}}" "${BASH_REMATCH[3]}"
    [[ -n ${!1+set} ]] || return 0
    _task_rest=$2
  done
  return 1
}

# task::_finish [LAST_COMMAND]
# Each cleanup has a subshell, so that its failure or exit stops no other. Only Ctrl-C interrupts one.
task::_finish() {
  local _task_status=$? _task_flags=$- _task_index=${#_task_cleanups[@]} _task_trap=$_task_earlier_trap _task_is_hidden=''
  [[ $_task_status != 0 || $- != *e*u* ]] || ! task::_reads_unset "${1-}" || _task_status=1 _task_is_hidden=1
  trap '' HUP TERM PIPE
  trap : INT
  set +e
  _task_earlier_trap=''
  while ((_task_index-- > 0)); do
    set -- "${_task_cleanups[_task_index]}"
    unset -v "_task_cleanups[$_task_index]"
    (eval "$1")
  done
  task::_return "$_task_status"
  eval "$_task_trap"
  # Bash replaces the status by that of a trap only when the trap says "exit".
  [[ -z $_task_is_hidden ]] || exit 1
  [[ $_task_flags != *e* ]] || set -e
  return 0
}

# task::_return STATUS
task::_return() { return "$1"; }

# task::temp_dir_to VARIABLE, task::temp_file_to VARIABLE
task::temp_dir_to() { string::_check_variable "${1-}" && task::_make_temporary -d && printf -v "$1" %s "$task_result"; }
task::temp_file_to() { string::_check_variable "${1-}" && task::_make_temporary && printf -v "$1" %s "$task_result"; }

# task::_make_temporary [-d]
# Gives its absolute path, which still leads there after a cd. The cleanup comes first, so that no signal finds it missing.
task::_make_temporary() {
  local _folder=${TMPDIR:-/tmp} _flags=$-
  [[ $_folder == /* ]] || _folder=$PWD/$_folder
  _child::own_pid
  _folder=${_folder%/}/task.$_child_result.$RANDOM$RANDOM
  task::on_exit task::_remove "$_folder"
  # Inside $(...), mktemp could outlast the trap of a signal.
  command -p mktemp ${1+"$1"} "$_folder.XXXXXX" >/dev/null || return
  set +f
  set -- "$_folder".??????
  [[ $_flags != *f* ]] || set -f
  task_result=$1
}

# task::_remove PREFIX
# Removes what mktemp made of PREFIX, also when part of it has become read-only, or a job that is ending writes there.
task::_remove() {
  set +f
  shopt -u failglob
  command -p rm -rf -- "$1".?????? 2>/dev/null || {
    command -p chmod -R u+rwx "$1".?????? 2>/dev/null
    command -p sleep 0.2
    command -p rm -rf -- "$1".??????
  }
}
