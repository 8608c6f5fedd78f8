# To test.sh. Runs suites one after another and adds up their results.

# test::_run_suites FILE...
test::_run_suites() {
  local _bash=${TEST_BASH:-$BASH} _limit=${TEST_TIMEOUT:-300} _file _totals=(0 0 0 0) _interrupted=''
  case $_limit in *[!0-9]* | 0* | ??????????*)
    test::fail_ "TEST_TIMEOUT must be a whole number of seconds above 0, not '$_limit'"
    test::done
    ;;
  esac
  command -v -- "$_bash" >/dev/null || test::fail_ "TEST_BASH: cannot run '$_bash'"
  (($#)) || test::fail_ 'there is no suite to run'
  ((test_fail == 0)) || test::done
  [[ -z ${TEST_BASH-} ]] || test::_put_on_path "$_bash"
  trap '_interrupted=1' INT
  for _file; do
    test::_run_suite "$_file"
    [[ -z $_interrupted ]] || break
  done
  [[ $_test_tap == 0 ]] || test::done
  test_pass=${_totals[0]} test_fail=${_totals[1]} test_skipped=${_totals[2]} test_todos=${_totals[3]}
  test_total=$((test_pass + test_fail + test_skipped + test_todos))
  test::done
}

# test::_put_on_path BASH
# Makes BASH the one that "#!/usr/bin/env bash" finds, and names it so that a suite may change its folder.
test::_put_on_path() {
  _bash=$(command -v -- "$1")
  [[ $_bash == /* ]] || _bash=$PWD/$_bash
  test::_tool mkdir "$_test_state/bin"
  test::_tool ln -s -- "$_bash" "$_test_state/bin/bash"
  export PATH=$_test_state/bin:$PATH TEST_BASH=$_bash
}

# test::_run_suite FILE
# Runs one suite, reports it, and adds its counts to the caller's _totals.
test::_run_suite() {
  local _file=$1 _folder _status=0 _watchdog
  _folder=$(test::temp_dir)
  test::_watch "$_folder" "$_limit" </dev/null >/dev/null 2>&1 219>&- &
  _watchdog=$!
  # The suite stays in the foreground, where Ctrl-C reaches it. Bash's own "Killed" notice is dropped.
  {
    (
      test::_identify
      printf '%s\n' "$_test_pid" >"$_folder/pid"
      TEST_RUNNER_STATE=$_folder exec "$_bash" -- "$_file"
    ) </dev/null 2>&218 218>&- || _status=$?
    [[ -e $_folder/timeout ]] || kill -KILL "$_watchdog" || :
    wait "$_watchdog" || :
  } 218>&2 2>/dev/null
  test::_judge "$_file" "$_folder" "$_status"
  test::_remove "$_folder"
}

# test::_judge FILE FOLDER STATUS
test::_judge() {
  local _file=$1 _folder=$2 _status=$3 _problem='' _counts=() _line _outcome=ok _color=$FG_GREEN _index
  if [[ -e $_folder/timeout ]]; then
    _problem="timed out after $_limit s"
  elif [[ -n $_interrupted ]]; then
    _problem='was interrupted'
  elif [[ ! -f $_file ]]; then
    _problem='no such file'
  elif ((_status > 128 && _status < 160)); then
    _problem="died from signal $(kill -l "$_status")"
  elif [[ -f $_folder/verdict ]]; then
    IFS='' read -r _problem <"$_folder/verdict"
  elif ((_status == 0)); then
    _problem='exited early, before test::done'
  else
    _problem="died with status $_status before test::done"
  fi
  test::_tally "$_folder"
  [[ -z $_problem ]] || _counts[1]=$((_counts[1] + 1))
  for _index in 0 1 2 3; do
    _totals[_index]=$((_totals[_index] + _counts[_index]))
  done
  _line="$_file: ${_problem:+$_problem; }${_counts[0]} passed, ${_counts[1]} failed"
  ((_counts[1] == 0)) || _outcome=FAIL _color=$TEXT_BOLD$FG_RED
  if [[ $_test_tap == 0 ]]; then
    printf -v _outcome %-4s "$_outcome"
    ansi::print "$_color$_outcome$TEXT_RESET_ALL $_line" >&219
  elif [[ $_outcome == ok ]]; then
    test::ok "$_line"
  else
    test::fail_ "$_line"
  fi
}

# test::_tally FOLDER
# Fills the caller's _counts with the passes, failures, skips and todos that another suite recorded in FOLDER.
test::_tally() {
  local _test_state=$1 test_pass=0 test_fail=0 test_skipped=0 test_todos=0 test_total=0 _test_ending=1
  test::_count
  _counts=("$test_pass" "$test_fail" "$test_skipped" "$test_todos")
}

# test::_watch FOLDER SECONDS
# Ends the suite that uses FOLDER, and the processes under it, when its time is up. Runs in the background.
test::_watch() {
  local _folder=$1 _seconds=$2 _pid _pids=()
  while ((_seconds-- > 0)); do
    test::_tool sleep 1
    [[ -d $_folder ]] || return 0
  done
  : >"$_folder/timeout"
  IFS='' read -r _pid <"$_folder/pid"
  test::_freeze "$_pid"
  kill -TERM "${_pids[@]}" || :
  kill -CONT "${_pids[@]}" || :
  # A second for EXIT traps.
  test::_tool sleep 1
  kill -KILL "${_pids[@]}" || :
}

# test::_freeze PID
# Stops PID and its descendants, so that none starts another, and adds them to the caller's _pids.
test::_freeze() {
  local _parent=$1 _pid _ppid
  kill -STOP "$_parent" || return 0
  _pids+=("$_parent")
  while IFS=' ' read -r _pid _ppid; do
    [[ $_ppid != "$_parent" ]] || test::_freeze "$_pid"
  done <<<"$(test::_processes)"
}

# test::_processes
# Prints "PID PARENT" for every process. Small Linux images have no ps. Runs in a subshell.
test::_processes() {
  local _file _stat _rest
  [[ -r /proc/self/stat ]] || {
    test::_tool ps -A -o pid= -o ppid=
    return
  }
  set +f
  for _file in /proc/[0-9]*/stat; do
    IFS='' read -r _stat <"$_file" || continue
    _rest=${_stat##*) ? }
    printf '%s %s\n' "${_stat%% *}" "${_rest%% *}"
  done
}
