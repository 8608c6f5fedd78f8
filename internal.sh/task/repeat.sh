# Runs a command again, or for a limited time. Locals start with _task_, because the command sees them.

_module::load runtime/child-run

# task::retry [times=N] [delay=DURATION] [backoff=N] -- COMMAND...
task::retry() {
  local _task_times=3 _task_delay=1000 _task_backoff=1000 _task_longest=86400000
  while [[ ${1---} != -- ]]; do
    case $1 in
      times=*) string::_size task::retry times "${1#*=}" 1 && _task_times=$string_result ;;
      delay=*) task::_milliseconds task::retry delay "${1#*=}" && _task_delay=$task_result ;;
      backoff=*) task::_read_backoff "${1#*=}" && _task_backoff=$task_result ;;
      *) string::_fail task::retry 'expected times=N, delay=DURATION, backoff=N, or -- and the command' "$1" ;;
    esac || return 2
    shift
  done
  (($# > 1)) || string::_fail task::retry 'expected -- and a command' || return 2
  shift
  while :; do
    _child::run '' "$@"
    if [[ $_child_result == 0 || -n $_child_signal ]] || ((--_task_times == 0)); then break; fi
    task::_sleep "$_task_delay" || return "$?"
    ((_task_delay > _task_longest)) || _task_delay=$((_task_delay * _task_backoff / 1000))
  done
  _child::resume "$_child_result"
}

# task::_read_backoff TEXT
# Gives the factor in thousandths, as if it were seconds.
task::_read_backoff() {
  [[ $1 != *[!0123456789.]* ]] && task::_milliseconds task::retry backoff "$1" 2>/dev/null &&
    ((task_result >= 1000 && task_result <= 1000000)) && return 0
  string::_fail task::retry 'backoff must be a number from 1 to 1000' "$1"
}

# task::timeout DURATION COMMAND...
# As for timeout(1), a DURATION of 0 is no limit.
task::timeout() {
  (($# > 1)) || string::_fail task::timeout 'expected a duration and a command' || return 2
  task::_milliseconds task::timeout 'the limit' "$1" || return 2
  shift
  _child::run "${task_result#0}" "$@"
  _child::resume "$_child_result"
}
