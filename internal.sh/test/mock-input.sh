# What a mock does with its stdin. These functions run in the script of test/mock-program.sh.
#
# A mock must not wait for input, nor leave a writer to die of SIGPIPE, so a pipe is read in the background. A pipe that
# its caller reads too, as a "while read" loop does, is left alone until the caller has closed it.

# test::_run_function CALL SCRIPT ARGUMENT...
# Runs the function of run=, and exits with its status.
test::_run_function() {
  local _call=$1 _status
  shift
  if [[ ! -p /dev/stdin ]] || test::_find_sharer; then
    "$BASH" "$@"
    _status=$?
    test::_keep_input "$_call"
  else
    : >"$_call.reading"
    exec < <(
      test::_close_descriptors
      test::_tool tee -- "$_call.stdin"
      : >"$_call.read"
    )
    "$BASH" "$@"
    _status=$?
    test::_read_in_background /dev/null /dev/null
  fi
  builtin exit "$_status"
}

# test::_keep_input CALL
test::_keep_input() {
  local _call=$1 _sharer='' _waiting=${1%/*}/waiting
  if [[ -f /dev/stdin ]]; then
    test::_tool head -c 16000000 /dev/stdin >"$_call.stdin" 2>/dev/null
  elif [[ -p /dev/stdin || -S /dev/stdin ]]; then
    ! test::_find_sharer || _sharer=$_test_result
    # In a loop, the reader of the first call is enough.
    [[ -z $_sharer || ! -s $_waiting ]] || ! test::_has_input "$(<"$_waiting")" || return 0
    test::_read_in_background "$_call.stdin" "$_call.read" "$_sharer"
    printf '%s\n' "$!" >"$_call.reading"
    [[ -z $_sharer ]] || printf '%s\n' "$!" >"$_waiting"
  fi
}

# test::_read_in_background FILE DONE_FILE [PID]
# Waits until PID has closed this stdin, and saves its start. An endless writer gets SIGPIPE after a gigabyte.
test::_read_in_background() {
  {
    test::_close_descriptors
    # One look can miss a descriptor that is being moved.
    local _misses=0
    while [[ -n ${3-} ]] && ((_misses < 3)); do
      if test::_has_input "$3"; then _misses=0; else _misses=$((_misses + 1)); fi
      test::_tool sleep 0.03
    done
    test::_tool head -c 16000000 >"$1"
    : >"$2"
    test::_tool head -c 1000000000
  } <&0 >/dev/null &
}

# test::_find_sharer
# Leaves in _test_result the outermost of the callers, up to the suite, that have this stdin as theirs. Fails if none has.
test::_find_sharer() {
  local _pid=$PPID _stat
  _test_result=''
  while [[ /proc/$_pid/fd/0 -ef /dev/stdin ]] && read -r _stat <"/proc/$_pid/stat"; do
    _test_result=$_pid
    [[ $_pid != "$_test_owner" ]] || break
    _stat=${_stat##*) ? } _pid=${_stat%% *}
  done
  [[ -n $_test_result ]]
}

# test::_has_input PID
# True while PID has this stdin open. During a redirection, a shell keeps it under another number.
test::_has_input() {
  local _descriptor
  for _descriptor in "/proc/$1"/fd/*; do
    [[ ! $_descriptor -ef /dev/stdin ]] || return 0
  done
  return 1
}

# test::_close_descriptors
# A reader would keep its caller's pipes and locks open. Only the mark stays, by which the suite finds and ends it.
test::_close_descriptors() {
  local _descriptor
  exec 2>/dev/null
  for _descriptor in /dev/fd/*; do
    case ${_descriptor##*/} in 0 | 1 | 2 | "$_test_mark" | *[!0-9]*) ;; *) eval "exec ${_descriptor##*/}>&-" ;; esac
  done
}
