# What is to be done when this shell ends. Bash runs an EXIT trap also when INT, TERM or HUP ends it, and keeps the status.

_module::load runtime/child
_module::load runtime/child-traps
_module::part task/hidden-failure task::_is_hidden_failure

#   _task_cleanups   for each, -e or +e and the command, quoted for eval
#   _task_owner      the process that they are for
#   _task_depth      its BASH_SUBSHELL
#   _task_ending     the signal that ends it, or "failure" once the EXIT trap has found that its status 0 is wrong
_task_cleanups=()
_module::state _task_owner _task_depth _task_ending

# task::on_exit COMMAND...
task::on_exit() {
  local _words _errexit=+e IFS=' '
  (($#)) || string::_fail task::on_exit 'expected a command' || return 2
  [[ $1 != *' '* || -x $1 ]] || string::_fail task::on_exit 'expected a command in separate words' "$1" || return 2
  [[ ! -o errexit ]] || _errexit=-e
  printf -v _words ' %q' "$@"
  task::_own_cleanups
  _child::list_traps EXIT
  eval "task::_take_exit_trap $_child_result"
  # Before Bash 4.3, %q leaves a leading ~ as it is.
  _task_cleanups[${#_task_cleanups[@]}]=$_errexit${_words// \~/ \\~}
}

# task::_own_cleanups
# A subshell starts with none. A trap waits for the foreground command, so a signal gets one only if it could otherwise skip
# the EXIT trap: INT, which Bash sends itself again when a child dies of it; HUP in a subshell; and TERM there too, before
# Bash 5 or below _child::run.
task::_own_cleanups() {
  _child::own_pid
  [[ $_task_owner != "$_child_result" ]] || return 0
  _task_owner=$_child_result _task_depth=$BASH_SUBSHELL _task_cleanups=() _task_ending=''
  _child::forget_parent_traps EXIT HUP INT TERM VTALRM
  [[ $- == *i* && $_task_owner == "$$" ]] || task::_trap_if_free INT 130
  [[ $_task_owner != "$$" ]] || return 0
  # See _child::end_tree.
  task::_trap_if_free VTALRM 143
  task::_trap_if_free HUP 129
  [[ ${BASH_VERSINFO[0]} -gt 4 && -z $_child_marker ]] || task::_trap_if_free TERM 143
}

# task::_trap_if_free SIGNAL STATUS
task::_trap_if_free() {
  _child::list_traps "$1"
  # shellcheck disable=SC2064 # The arguments go in now.
  [[ -n $_child_result ]] || trap "task::_leave $1 $2" "$1"
}

# task::_take_exit_trap [trap -- CODE EXIT]
# Puts the cleanups before the trap that "trap -p" has printed. test.sh keeps the EXIT trap, and runs _test_exit_trap.
task::_take_exit_trap() {
  local _code=${3-}
  [[ ${3-} != test::_on_exit ]] || _code=$_test_exit_trap
  [[ $_code != *task::_finish* ]] || return 0
  # "&& :" hands the status on without setting off errexit.
  _code='task::_finish "$BASH_COMMAND" "${FUNCNAME-}" "$#" && :'$'\n'$_code$'\n'task::_conclude
  # shellcheck disable=SC2064
  if [[ ${3-} == test::_on_exit ]]; then _test_exit_trap=$_code; else trap -- "$_code" EXIT; fi
}

# task::_leave SIGNAL STATUS
# It cleans up itself, because a second signal may have begun the EXIT trap already, which an exit would cut short.
task::_leave() {
  task::_shield
  task::_run_cleanups
  _task_ending=$1
  exit "$2"
}

# task::_finish LAST_COMMAND FUNCTION ARGUMENT_COUNT
# Runs the cleanups, and returns the status with which the shell ends.
task::_finish() {
  local _task_status=$?
  task::_shield
  if [[ $_task_status == 0 && ${BASH_VERSINFO[0]}${BASH_VERSINFO[1]} -lt 42 ]] && task::_is_hidden_failure "$@"; then
    _task_status=1 _task_ending=failure
  fi
  task::_run_cleanups
  return "$_task_status"
}

# task::_conclude
# Ends the EXIT trap. A script that has called this one stops for Ctrl-C only if this one dies of it.
task::_conclude() {
  case $_task_ending in
    failure) exit 1 ;;
    INT) trap - INT && kill -INT "$_task_owner" ;;
  esac
}

# task::_shield
# From here on no signal ends this shell, and only Ctrl-C interrupts a cleanup.
task::_shield() {
  trap '' HUP TERM PIPE VTALRM
  trap : INT
}

# task::_run_cleanups
# Each has a subshell, so that its failure or exit stops no other.
task::_run_cleanups() {
  local _task_index=${#_task_cleanups[@]} _task_flags=$-
  # A child that starts just as a signal comes may run its parent's trap.
  [[ $BASH_SUBSHELL -le $_task_depth && ${BASHPID:-$_task_owner} == "$_task_owner" ]] || return 0
  set +e
  [[ -e /dev/fd/1 ]] || exec 1</dev/null
  while ((_task_index-- > 0)); do
    eval "set -- ${_task_cleanups[_task_index]}"
    unset -v "_task_cleanups[$_task_index]"
    _child::heeding_errexit task::_clean_up "$@" 217>&1 || printf 'task::on_exit: %s failed with status %s\n' "$2" "$?" >&2
  done
  [[ $_task_flags != *e* ]] || set -e
}

# task::_clean_up -e|+e COMMAND...
# In a trap, a bare "return" gives the status from before the trap. Once another trap has run, Bash 4.4 forgets the first.
task::_clean_up() {
  trap : DEBUG
  trap - DEBUG
  _child::become "$@"
}
