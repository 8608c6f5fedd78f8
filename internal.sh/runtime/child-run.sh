# Runs a command that ends, with all that it has started, at a time limit, at a signal, or when its caller is killed.
#
#   caller <--"supervisor PID", "tick", "timeout", "end"-- supervisor <--its end-- runner -- COMMAND
#      ^------------------------------------"status N"-------------------------------'
#
# The caller waits in "read", because a foreground command would delay its traps and a background one would ignore Ctrl-C.
# Locals start with _child_, because the command sees them.

_module::load runtime/child
_module::load runtime/child-traps
_module::load runtime/child-supervisor

#   _child_signal       the signal that reached the caller during the last _child::run
#   _child_supervisor   the supervisor's process id, while it runs
_module::state _child_signal _child_supervisor

# Locals of _child::run, for the processes that it starts:
#   _child_limit     its LIMIT
#   _child_errexit   -e or +e, as the caller has it
#   _child_caught    the signals for them to trap: VTALRM, and those of HUP, INT and TERM that the caller does not ignore
_module::state _child_limit _child_errexit _child_caught

# _child::run LIMIT COMMAND...
# Gives the status of COMMAND. LIMIT is milliseconds, or empty, or "patient": no limit, not even after Ctrl-C.
# A signal is held back until the caller has tidied up and calls _child::resume.
_child::run() {
  [[ -e /dev/fd/0 ]] || { _child::run "$@" </dev/null && return 0; }
  [[ -e /dev/fd/1 ]] || { _child::run "$@" 1</dev/null && return 0; }
  local _child_limit=$1 _child_errexit=+e _child_caught=(VTALRM) _child_traps _child_name
  shift
  [[ ! -o errexit ]] || _child_errexit=-e
  _child_signal='' _child_supervisor=''
  _child::save_traps HUP INT TERM
  _child_traps=$_child_result
  for _child_name in HUP INT TERM; do
    [[ $_child_traps != *"-- '' SIG$_child_name"* ]] || continue
    _child_caught+=("$_child_name")
    # shellcheck disable=SC2064 # The name goes in now.
    trap "_child::interrupt $_child_name" "$_child_name"
  done
  _child_result=1
  _child::start "$@" 217>&1 219<&0 || :
  _child::restore_traps "$_child_traps" HUP INT TERM
  case $_child_signal in
    HUP) _child_result=129 ;;
    INT) _child_result=130 ;;
    TERM) _child_result=143 ;;
  esac
}

# _child::start COMMAND...
# Connects the supervisor to _child::await in this shell. A pipeline is the first choice, since it leaves $! alone.
_child::start() {
  local _child_lastpipe=-u
  ! shopt -q lastpipe 2>/dev/null || _child_lastpipe=-s
  if [[ ! -o monitor && ${BASH_VERSINFO[0]}${BASH_VERSINFO[1]} -ge 44 ]]; then
    shopt -s lastpipe
    { shopt "$_child_lastpipe" lastpipe && _child::supervise "$@"; } | _child::await
    shopt "$_child_lastpipe" lastpipe
  else
    # Without the braces, Bash 3.2 would leave a descriptor open.
    { _child::await; } < <(_child::supervise "$@")
  fi
}

# _child::await
# Reads the supervisor's lines to their end, and gives the status. A runner that reports none was killed.
_child::await() {
  local _event _value _status=137 _is_late='' IFS=' '
  [[ -z ${TMOUT-} ]] || local TMOUT=0 2>/dev/null || :
  while read -r _event _value || (($? > 128)); do
    case $_event in
      supervisor) _child_supervisor=$_value ;;
      status) _status=$_value ;;
      timeout) _is_late=1 ;;
      end) break ;;
    esac
    [[ -z $_child_signal ]] || _child::interrupt "$_child_signal"
  done
  _child_supervisor='' _child_result=$_status
  [[ -z $_is_late ]] || _child_result=124
}

# _child::interrupt SIGNAL
# Notes the first signal, and asks the supervisor to end the command.
_child::interrupt() {
  _child_signal=${_child_signal:-$1}
  [[ -z $_child_supervisor ]] || kill -VTALRM "$_child_supervisor" 2>/dev/null || :
}

# _child::resume STATUS
# Sends this shell the signal that _child::run held back, now that its own traps are in place. Returns STATUS.
_child::resume() {
  if [[ -n $_child_signal ]]; then
    _child::own_pid
    kill -s "$_child_signal" "$_child_result"
  fi
  return "$1"
}
