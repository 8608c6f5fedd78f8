# Finds and ends the processes of a suite. All that it starts inherit a descriptor that is open on its mark, an empty
# file, and keep it when they lose their parent or their process group. These functions are clean. They ask ps and lsof
# only where there is no /proc, since small Linux images have neither.

# test::_end_processes MARK [PID]
# Sends SIGTERM to PID, to those that hold MARK and to their descendants, and SIGKILL to what is left a second later.
test::_end_processes() {
  local _mark=$1 _root=${2-} _pids _tenths=10
  test::_find_holders "$_mark"
  [[ -n $_root$_test_result ]] || return 0
  # A moment for those that are ending by themselves.
  test::_tool sleep 0.1
  test::_find_holders "$_mark"
  # shellcheck disable=SC2046,SC2086 # These are lists of numbers.
  {
    _pids=$(test::_freeze $_root $_test_result)
    kill -TERM $_pids
    kill -CONT $_pids
    while ((_tenths-- > 0)) && test::_any_runs $_pids; do test::_tool sleep 0.1; done
    test::_find_holders "$_mark"
    kill -KILL $(test::_freeze $_pids $_test_result)
  }
  return 0
} 2>/dev/null

# test::_find_holders MARK
# Leaves the ids of the processes that have MARK open in _test_result, as words.
test::_find_holders() {
  local _mark=$1 _link
  _test_result=''
  if [[ -d /proc/self/fd ]]; then
    # A suite under a runner has the mark under a number of its own, and a mock keeps only that one.
    for _link in /proc/[0-9]*/fd/2[0-9][0-9]; do
      _link=${_link#/proc/}
      if [[ /proc/$_link -ef $_mark ]]; then _test_result+=" ${_link%%/*}"; fi
    done
  else
    _test_result=$(test::_tool lsof -t -- "$_mark")
  fi
}

# test::_freeze PID...
# Stops the processes and their descendants, so that none starts another, and prints their ids.
test::_freeze() {
  local _frozen=' ' _pid
  while (($#)); do
    kill -STOP "$@"
    for _pid; do _frozen+="$_pid "; done
    # shellcheck disable=SC2046 # A list of numbers.
    set -- $(test::_processes | test::_other_children "$_frozen")
  done
  printf %s "$_frozen"
}

# test::_other_children PIDS
# Reads a list of processes, and prints those whose parent is among the PIDS and that are not. Spaces surround each id.
test::_other_children() {
  local _pids=$1 _pid _parent _state
  while read -r _pid _parent _state; do
    if [[ $_pids == *" $_parent "* && $_pids != *" $_pid "* ]]; then printf '%s\n' "$_pid"; fi
  done
}

# test::_any_runs PID...
# Succeeds when one of them has not ended. A zombie has.
test::_any_runs() {
  local _pid _line
  for _pid; do
    kill -0 "$_pid" || continue
    _line=$(test::_processes "$_pid")
    if [[ -n $_line && $_line != *Z* ]]; then return 0; fi
  done
  return 1
} 2>/dev/null

# test::_processes [PID]
# Prints "PID PARENT STATE" for PID, or for every process.
test::_processes() {
  local _pid=${1-} _file _rest _parent REPLY
  if [[ ! -r /proc/self/stat ]]; then
    if [[ -n $_pid ]]; then set -- -p "$_pid"; else set -- -A; fi
    test::_tool ps "$@" -o pid= -o ppid= -o state=
    return 0
  fi
  for _file in /proc/${_pid:-[0-9]*}/stat; do
    read -r <"$_file" || continue
    _rest=${REPLY##*) }
    _parent=${_rest#* }
    printf '%s %s %s\n' "${REPLY%% *}" "${_parent%% *}" "${_rest%% *}"
  done
}
