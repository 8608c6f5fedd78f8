# Runs the author's command in a subshell, for progress::spin, test::run and task.sh.

#   _child_result   the value of the last function, or the status of the last _child::run
#   _child_signal   the signal that reached this shell meanwhile, or "timeout"
#   _child_pid      the process below which the command runs
_module::state _child_result _child_signal _child_pid

_module::part runtime/child-tree _child::end_tree

# _child::own_pid
# Gives the id of this process. Bash 3.2 has no BASHPID.
_child::own_pid() {
  if ((BASH_VERSINFO[0] > 3)) && [[ -n ${BASHPID-} ]]; then
    _child_result=$BASHPID
  else
    _child_result=$(builtin exec /bin/sh -c 'unset -f echo; echo "$PPID"')
  fi
}

# _child::heeding_errexit COMMAND...
# Runs COMMAND in a subshell in which "set -e" works. Bash ignores it everywhere below a call that "if", "||" or "&&"
# tests, but for what "builtin eval" runs in a new subshell. The "$(...)" is for Bash 4.2 and 4.3, where a plain subshell
# that errexit ends has the status 1, whatever the command's was. So COMMAND must redirect its own stdout.
_child::heeding_errexit() { (builtin eval '_child_result=$("$@")'); }

# _child::finish -e|+e COMMAND...
# Ends this subshell with COMMAND. Without the exit, Bash may replace it by COMMAND's last program, and skip an EXIT trap.
_child::finish() {
  builtin set "$1"
  builtin shift
  "$@"
  builtin exit "$?"
}

# _child::run MILLISECONDS COMMAND...
# Gives the status of COMMAND. After MILLISECONDS, unless that is empty, or at a signal, it ends COMMAND and all that it
# started. The caller then tidies up and calls _child::resume. This shell waits in "read", since a foreground command
# would put off its traps, and a background one could not get Ctrl-C.
_child::run() {
  local _child_limit=$1 _child_traps _child_name _child_errexit=+e
  shift
  [[ ! -o errexit ]] || _child_errexit=-e
  _child_signal='' _child_pid=''
  # A subshell lists its parent's traps as its own until it changes one.
  ((BASH_SUBSHELL == 0)) || trap - URG
  _child_traps=$(trap -p HUP INT TERM)
  for _child_name in HUP INT TERM; do
    # shellcheck disable=SC2064 # The name goes in now.
    [[ $_child_traps == *"-- '' SIG$_child_name"* ]] || trap "_child::interrupt $_child_name" "$_child_name"
  done
  { _child::await "$_child_limit" 215< <(_child::report "$_child_errexit" "$@" <&219 219<&-); } 217>&1 219<&0
  # A signal may come again at any moment, so one that had a trap is never without.
  eval "$_child_traps"
  for _child_name in HUP INT TERM; do
    [[ $_child_traps != *"' SIG$_child_name"* ]] || continue
    # A subshell of task.sh that is about to clean up must outlive the TERM that its parent sends next.
    if [[ -n $_child_signal && $_child_traps == *"task::_leave "???"' SIG$_child_signal"* ]]; then
      trap '' "$_child_name"
    else
      trap - "$_child_name"
    fi
  done
}

# _child::report -e|+e COMMAND...
# Prints this process's id, then the status of COMMAND. All that COMMAND starts hold that pipe as descriptor 216.
_child::report() {
  set +e
  trap - ERR
  _child::own_pid
  printf '%s\n' "$_child_result"
  _child::heeding_errexit _child::become "$@" 216>&1
  printf '%s\n' "$?" 2>/dev/null
}

# _child::become -e|+e COMMAND...
_child::become() {
  exec >&217 217>&-
  _child::finish "$@"
}

# _child::await MILLISECONDS
# Reads what _child::report prints, on descriptor 215.
_child::await() {
  local _limit=$1 _line='' _pid='' _status=0 _seconds IFS=$'\n'
  [[ -z ${TMOUT-} ]] || local TMOUT=0 2>/dev/null || :
  until read -r -u 215 _pid; do [[ -n $_child_signal && $((_status++)) -lt 3 ]] || break; done
  _child_pid=$_pid _status=0
  [[ -z $_child_signal ]] || _child::interrupt "$_child_signal"
  if [[ -z $_limit ]]; then
    read -r -u 215 _line || :
  else
    printf -v _seconds %d.%03d "$((_limit / 1000))" "$((_limit % 1000))"
    if ((BASH_VERSINFO[0] == 3)); then
      # Its read waits only for whole seconds.
      [[ $_seconds == *.000 ]] || command -p sleep "0.${_seconds#*.}"
      _seconds=${_seconds%.*}
    fi
    if [[ $_seconds != 0 ]]; then
      read -r -u 215 -t "$_seconds" _line || _status=1
    elif kill -0 "$_pid" 2>/dev/null; then
      _status=1
    else
      read -r -u 215 _line || :
    fi
    [[ $_status == 0 || -n $_child_signal ]] || ! kill -0 "$_pid" 2>/dev/null || _child::interrupt timeout
  fi
  case $_child_signal in
    timeout) _child_result=124 ;;
    HUP) _child_result=129 ;;
    INT) _child_result=130 ;;
    TERM) _child_result=143 ;;
    *) _child_result=${_line:-137} ;;
  esac
}

# _child::interrupt SIGNAL
# The same signal has often reached the command too, which then gets a moment to end by itself.
_child::interrupt() {
  local _pid=$_child_pid
  [[ -n $_child_signal && $_child_signal != timeout ]] || _child_signal=$1
  _child_pid=''
  [[ -n $_pid ]] || return 0
  if [[ $1 == timeout ]]; then _child::end_tree "$_pid" 0; else _child::end_tree "$_pid" 3; fi
}

# _child::resume STATUS
# Sends this shell the signal that _child::run held back, now that its own traps are in place. Returns STATUS.
_child::resume() {
  if [[ -n $_child_signal && $_child_signal != timeout ]]; then
    _child::own_pid
    kill -s "$_child_signal" "$_child_result"
  fi
  return "$1"
}
