# The two processes between _child::run and its command. child-run.sh has the picture.
#
# A signal that reaches the supervisor was sent to the whole group or tree, so the command has it too, and gets two seconds
# to end by itself. Of a signal to the caller alone, the supervisor hears by VTALRM.

#   _child_time_left      milliseconds until the command is ended, or empty
#   _child_patience       empty until a signal has doomed the command; then the PATIENCE for _child::end_tree
#   _child_is_signalled   1 once the command has had a signal
_module::state _child_time_left _child_patience _child_is_signalled

# _child::supervise COMMAND...
# Its stdout is the caller's pipe. The command's stdout is descriptor 217, and its stdin 219.
_child::supervise() {
  local _child_name
  set +e
  trap - ERR
  _child_time_left=${_child_limit#patient} _child_patience='' _child_is_signalled=''
  for _child_name in "${_child_caught[@]}"; do
    # shellcheck disable=SC2064 # The name goes in now.
    trap "_child::take_signal $_child_name" "$_child_name"
  done
  _child::own_pid
  printf 'supervisor %s\n' "$_child_result"
  [[ -z $_child_is_signalled ]] || return 1
  # Each level of nesting has a descriptor of its own, so that the outermost still finds every orphan.
  _child_marker=211
  while [[ -e /dev/fd/$_child_marker ]]; do _child_marker=$((_child_marker - 1)); done
  eval "exec $_child_marker>&1"
  exec 215< <(_child::report "$@")
  eval "exec $_child_marker>&- 217>&- 219<&-"
  trap '' PIPE
  _child::see_out "$!" 2>/dev/null
}

# _child::see_out RUNNER
_child::see_out() {
  if _child::outruns_limit "$1" && [[ -z $_child_patience ]]; then
    _child_patience=0
    printf 'timeout\n'
  fi
  trap '' HUP INT TERM VTALRM
  [[ -z $_child_patience ]] || _child::end_tree "$1" "$_child_patience"
  # A container may have nobody to reap an orphan. Before Bash 4.4, "wait" does not know a process substitution.
  wait "$1" || while kill -0 "$1"; do :; done
  printf 'end\n'
}

# _child::take_signal SIGNAL
_child::take_signal() {
  case $1 in
    VTALRM) [[ -n $_child_is_signalled ]] || _child_patience=0 _child_time_left=0 ;;
    # Bash waits for its foreground command after Ctrl-C. What then remains is in the background, and ignores Ctrl-C.
    INT) [[ -n $_child_patience || $_child_limit == patient ]] || _child_patience=0 _child_time_left=2000 ;;
    *) _child_patience=40 _child_time_left=0 ;;
  esac
  [[ $1 == VTALRM ]] || _child_is_signalled=1
  # An interrupted "read" goes on, so its input has to end. Above 9, the exec of Bash 3.2 opens only a closed descriptor.
  [[ $_child_time_left != 0 ]] || exec 215<&- 215</dev/null
}

# _child::outruns_limit RUNNER
# Fails when RUNNER ends. Succeeds when the time is up, or when a tick finds that nobody reads it.
_child::outruns_limit() {
  local _step _seconds _line
  while ((${_child_time_left:-1} > 0)); do
    # The read of Bash 3.2 waits only for whole seconds.
    _step=$((BASH_VERSINFO[0] > 3 ? 250 : ${_child_time_left:-1000} < 1000 ? 50 : 1000))
    ((${_child_time_left:-_step} >= _step)) || _step=$_child_time_left
    printf -v _seconds 0.%03d "$_step"
    if ((_step == 1000)); then
      ! read -r -u 215 -t 1 _line || return 1
    elif ((BASH_VERSINFO[0] > 3)); then
      ! read -r -u 215 -t "$_seconds" _line || return 1
    else
      command -p sleep "$_seconds"
    fi
    kill -0 "$1" || return 1
    printf 'tick\n' || return 0
    [[ -z $_child_time_left ]] || _child_time_left=$((_child_time_left - _step))
  done
}

# _child::report COMMAND...
# The runner. Its traps make it wait for COMMAND. "builtin eval" and "$(...)" are as in _child::heeding_errexit.
_child::report() {
  trap exit "${_child_caught[@]}"
  exec <&219 219<&-
  builtin eval '_child_result=$(_child::become "$_child_errexit" "$@")'
  {
    printf 'status %s\n' "$?" >&"$_child_marker"
    # A timed read that expires may lose one of these.
    printf '\n\n'
  } 2>/dev/null
}
