# test::run_suites: runs suites one after another and adds up their results. These functions are clean.
#
# The runner gives each suite a folder for its session, in TEST_RUNNER_STATE. Beside the results, these files appear there:
#   runner    tells the suite that the variable is meant for it
#   pid       the suite's process
#   verdict   what the suite found wrong with its own ending; empty if nothing
#   status    its exit status
#   timeout   its time ran out
#   stop      the runner got SIGINT

# The folder of the suite that is running.
_module::state _test_running

# test::_run_suites FILE...
test::_run_suites() {
  local _limit=${TEST_TIMEOUT:-300} _bash _file
  test::_check_runner "$_limit" "$#" || test::done
  [[ -z ${TEST_BASH-} ]] || test::_put_on_path "$TEST_BASH"
  _bash=${TEST_BASH:-$BASH}
  trap test::_on_runner_interrupted INT
  trap test::_on_runner_killed EXIT
  for _file; do
    test::_run_suite "$_file" "$_bash" "$_limit" || break
  done
  trap test::_on_exit EXIT
  test::done
}

# test::_check_runner SECONDS SUITE_COUNT
# Records what keeps the runner from starting, and fails after any failure.
test::_check_runner() {
  local _limit=$1 _suites=$2
  case $_limit in *[!0-9]* | 0* | ??????????*)
    test::_record fail "TEST_TIMEOUT must be a whole number of seconds above 0, not '$_limit'"
    ;;
  esac
  command -v -- "${TEST_BASH:-$BASH}" >/dev/null || test::_record fail "TEST_BASH: cannot run '${TEST_BASH-}'"
  ((_suites > 0)) || test::_record fail 'there is no suite to run'
  test::_count
  ((_test_failed == 0))
}

# test::_put_on_path BASH
# Makes BASH the one that "#!/usr/bin/env bash" finds, and TEST_BASH absolute, so that a suite may change its folder.
test::_put_on_path() {
  local _bash _folder
  _bash=$(command -v -- "$1")
  [[ $_bash == /* ]] || _bash=$PWD/$_bash
  _folder=$(test::_new_folder)
  test::_tool ln -s -- "$_bash" "$_folder/bash"
  export PATH=$_folder:$PATH TEST_BASH=$_bash
}

# test::_on_runner_interrupted
test::_on_runner_interrupted() {
  _test_interrupted=1
  [[ -z $_test_running ]] || : >"$_test_running/stop"
}

# test::_on_runner_killed
# The EXIT trap while suites run. It does not exit, so Bash goes on to die from the signal.
test::_on_runner_killed() {
  trap '' HUP INT PIPE TERM
  [[ -z $_test_running ]] || test::_end_suite "$_test_running"
  _test_exit_status=1
  (test::_run_exit_trap)
  test::_clean_up
}

# test::_run_suite FILE BASH SECONDS
# Runs and reports one suite. Fails when the runner is to stop.
test::_run_suite() {
  local _file=$1 _bash=$2 _limit=$3 _folder _status=0
  _folder=$(test::_new_folder) || builtin exit 1
  : >"$_folder/runner"
  : >"$_folder/mark"
  _test_running=$_folder
  test::_identify
  # A trap waits for a foreground job, but before Bash 4.3 a background job cannot get SIGINT back.
  if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 403)); then
    test::_supervise "$_folder" "$_file" "$_bash" "$_limit" "$_test_pid"
  else
    (
      trap : INT QUIT
      test::_supervise "$_folder" "$_file" "$_bash" "$_limit" "$_test_pid"
    ) &
    until wait "$!" || ! test::_any_runs "$!"; do :; done
  fi
  test::_end_suite "$_folder"
  test::_judge "$_folder" "$_file" "$_limit" || _status=1
  _test_running=''
  test::_remove "$_folder"
  [[ $_status == 0 && -z $_test_interrupted ]]
}

# test::_supervise FOLDER FILE BASH SECONDS RUNNER_PID
# The pipe carries nothing: its closing tells the watch that the suite has ended. Bash's own "Killed" notice is dropped.
test::_supervise() {
  local _folder=$1 _file=$2 _bash=$3 _limit=$4 _runner=$5
  { test::_launch "$_folder" "$_file" "$_bash" | test::_watch "$_folder" "$_limit" "$_runner"; } 217>&1 218>&2 2>/dev/null
}

# test::_launch FOLDER FILE BASH
test::_launch() {
  local _folder=$1 _file=$2 _bash=$3
  trap : INT QUIT
  (
    test::_identify
    printf '%s\n' "$_test_pid" >"$_folder/pid"
    # In two steps, or Bash 3.2 puts the old mark back.
    test::_redirect "$_test_report>&- $_test_mark<&-"
    test::_redirect "$_test_mark<\"\$_folder/mark\""
    TEST_RUNNER_STATE=$_folder exec "$_bash" -- "$_file"
  ) </dev/null >&217 2>&218 217>&- 218>&-
  printf '%s\n' "$?" >"$_folder/status"
}

# test::_watch FOLDER SECONDS RUNNER_PID
# Ends the suite when its time is up, or when a signal has reached the runner alone. Ctrl-C reaches the suite too, which
# is then left to run its traps.
test::_watch() {
  local _folder=$1 _seconds=$2 _runner=$3 _heard='' REPLY
  trap '_heard=1' INT QUIT
  while ((_seconds-- > 0)); do
    read -rt 1
    [[ -d $_folder && ! -e $_folder/status ]] || return 0
    if ! test::_any_runs "$_runner"; then
      test::_end_suite "$_folder"
      test::_remove "$_test_folder"
      return 0
    fi
    if [[ -e $_folder/stop && -z $_heard ]]; then test::_end_suite "$_folder"; fi
  done
  : >"$_folder/timeout"
  test::_end_suite "$_folder"
}

# test::_end_suite FOLDER
# Ends the suite, if it still runs, and all that it has left running.
test::_end_suite() {
  local _folder=$1 _pid=''
  if [[ -f $_folder/pid && ! -e $_folder/status ]]; then _pid=$(<"$_folder/pid"); fi
  test::_end_processes "$_folder/mark" "$_pid"
}

# test::_judge FOLDER FILE SECONDS
# Reports a suite that has ended, and adds its results to the runner's. Fails when the report cannot be written.
test::_judge() {
  local _folder=$1 _file=$2 _limit=$3 _problem _passed _failed _skipped _todos _line _outcome=pass
  _problem=$(test::_suite_problem "$_folder" "$_file" "$_limit")
  read -r _passed _failed _skipped _todos <<<"$(test::_tally "$_folder")"
  [[ -z $_problem ]] || _failed=$((_failed + 1))
  ((_failed == 0)) || _outcome=fail
  _line="$_file: ${_problem:+$_problem; }$_passed passed, $_failed failed"
  if [[ $_test_tap != 0 ]]; then
    test::_record "$_outcome" "$_line"
    return
  fi
  _test_passed=$((_test_passed + _passed)) _test_failed=$((_test_failed + _failed))
  _test_skipped=$((_test_skipped + _skipped)) _test_todos=$((_test_todos + _todos))
  if [[ $_outcome == pass ]]; then
    test::_print "${_test_green}ok  $_test_plain $_line"
  else
    test::_print "$_test_bold${_test_red}FAIL$_test_plain $_line"
  fi
}

# test::_suite_problem FOLDER FILE SECONDS
# Prints what is wrong with the way a suite ended, if anything.
test::_suite_problem() {
  local _folder=$1 _file=$2 _limit=$3 _status=unknown
  [[ ! -s $_folder/status ]] || _status=$(<"$_folder/status")
  if [[ -n $_test_interrupted ]]; then
    printf 'was interrupted'
  elif [[ -e $_folder/timeout ]]; then
    printf 'timed out after %s s' "$_limit"
  elif [[ ! -f $_file ]]; then
    printf 'no such file'
  elif [[ $_status == 129 || $_status == 1[345][0-9] ]]; then
    printf 'died from signal %s' "$(kill -l "$_status")"
  elif [[ -f $_folder/verdict ]]; then
    printf %s "$(<"$_folder/verdict")"
  elif [[ $_status == 0 ]]; then
    printf 'exited early, before test::done'
  else
    printf 'died with status %s before test::done' "$_status"
  fi
}

# test::_tally FOLDER
# Prints the passes, failures, skips and todos that another suite recorded in FOLDER. Runs in a subshell.
test::_tally() {
  _test_folder=$1 _test_ending=1 _test_counted=0 _test_passed=0 _test_failed=0 _test_skipped=0 _test_todos=0
  test::_count
  printf '%s %s %s %s\n' "$_test_passed" "$_test_failed" "$_test_skipped" "$_test_todos"
}
