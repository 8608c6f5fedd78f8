# test::run_suites: runs suites and adds up their results. These functions are clean.
#
# The runner gives each suite a folder for its session, in TEST_RUNNER_STATE. Beside the results, these files appear there:
#   runner      tells the suite that the variable is meant for it
#   selection   what --filter or --list asks of it
#   bail        it is to run no case after a failure
#   start-trace.sh, trace   for --coverage; see test/coverage.sh
#   pid         the suite's process
#   listed      the names of its cases, for --list
#   cases       those that it has run; see test/case-report.sh
#   verdict     what the suite found wrong with its own ending; empty if nothing
#   status      its exit status
#   stdout, stderr   what it printed, when that has to wait for its turn
#   over        how many seconds it took
#   timeout     its time ran out
#   stop        the runner got SIGINT

_module::load test/runner-options
_module::load test/supervise
_module::load test/judge
_module::part test/coverage test::_start_coverage

# By a suite's index: its folder, until it has been judged, and the job that supervises it.
_test_running=() _test_jobs=()
# Non-empty once a suite has had something to run or list.
_module::state _test_has_match

# test::_run_suites [OPTION...] FILE...
test::_run_suites() {
  local _limit=${TEST_TIMEOUT:-300} _bash _started=0 _finished=0
  test::_read_options "$@"
  test::_check_runner "$_limit" "${#_test_files[@]}" || test::done
  [[ -z ${TEST_BASH-} ]] || test::_put_on_path "$TEST_BASH"
  _bash=${TEST_BASH:-$BASH}
  [[ -z $_test_coverage ]] || test::_start_coverage "$_bash" || test::done
  trap test::_on_runner_interrupted INT
  trap test::_on_runner_killed EXIT
  while ((_finished < ${#_test_files[@]})); do
    if ((_finished < _started)) && test::_is_due "$_finished" "$_started"; then
      test::_finish_suite "$((_finished++))" "$_limit" || break
    elif test::_has_room; then
      test::_start_suite "$((_started++))" "$_bash" "$_limit"
    else
      test::_tool sleep 0.05
    fi
  done
  test::_end_suites
  trap test::_on_exit EXIT
  test::_conclude
}

# test::_is_due INDEX STARTED
# True when the runner should turn to that suite: it has ended, or no other could be started while the runner waits for it.
test::_is_due() {
  local _index=$1 _started=$2
  [[ $_test_parallel == 1 || $_started == "${#_test_files[@]}" || -n $_test_interrupted ]] ||
    ! kill -0 "${_test_jobs[_index]-none}" 2>/dev/null
}

# test::_has_room
# True when fewer suites run than --jobs allows.
test::_has_room() {
  local _folder _busy=0
  for _folder in ${_test_running[@]+"${_test_running[@]}"}; do
    [[ -e $_folder/over ]] || _busy=$((_busy + 1))
  done
  ((_busy < _test_parallel))
}

# test::_conclude
test::_conclude() {
  local _problem='there is no case'
  [[ -z $_test_filter ]] || _problem="no case has '$_test_filter' in its name"
  [[ -n $_test_has_match$_test_interrupted ]] || test::_record fail "$_problem"
  test::_count
  [[ -z $_test_lists || $_test_failed != 0 ]] || test::_leave 0
  [[ -z $_test_junit ]] || test::_write_junit "$_test_junit" || test::_record fail "cannot write $_test_junit"
  [[ -z $_test_coverage ]] || test::_report_coverage "$_test_coverage" || test::_record fail "cannot write $_test_coverage"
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
  local _folder
  _test_interrupted=1
  for _folder in ${_test_running[@]+"${_test_running[@]}"}; do : >"$_folder/stop"; done
}

# test::_end_suites
test::_end_suites() {
  local _folder
  for _folder in ${_test_running[@]+"${_test_running[@]}"}; do test::_end_suite "$_folder"; done
}

# test::_on_runner_killed
# The EXIT trap while suites run. It does not exit, so Bash goes on to die from the signal.
test::_on_runner_killed() {
  trap '' HUP INT PIPE TERM
  test::_end_suites
  _test_exit_status=1
  (test::_run_exit_trap)
  test::_clean_up
}

# test::_start_suite INDEX BASH SECONDS
# A suite that has no cases is one case, named as its file is.
test::_start_suite() {
  local _index=$1 _file=${_test_files[$1]} _folder _selection=${_test_filter:+filter:$_test_filter}
  [[ -z $_test_lists ]] || _selection=list
  if [[ -f $_file && -n $_selection ]] && ! test::_tool grep -q '^[^#]*test::case' <"$_file"; then
    [[ $_file == *"$_test_filter"* ]] || return 0
    [[ -z $_test_lists ]] || { _test_has_match=1 && test::_print "$_file" && return 0; }
    _selection=''
  fi
  _folder=$(test::_new_folder) || builtin exit 1
  : >"$_folder/runner"
  : >"$_folder/mark"
  printf %s "$_selection" >"$_folder/selection"
  [[ -z $_test_bails ]] || : >"$_folder/bail"
  [[ -z $_test_coverage ]] || test::_write_trace_start "$_folder"
  _test_running[_index]=$_folder
  test::_identify
  set -- "$_folder" "$_file" "$2" "$3" "$_test_pid"
  # A trap waits for a foreground job, but before Bash 4.3 a background job cannot get SIGINT back.
  if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 403 && _test_parallel == 1)); then
    test::_oversee "$@"
  else
    (trap : INT QUIT && test::_oversee "$@") &
    _test_jobs[_index]=$!
  fi
}

# test::_oversee FOLDER FILE BASH SECONDS RUNNER_PID
test::_oversee() {
  local _began=$SECONDS
  if [[ $_test_parallel == 1 && -z $_test_junit$_test_lists ]]; then
    test::_supervise "$@"
  elif [[ /dev/fd/1 -ef /dev/fd/2 ]]; then
    test::_supervise "$@" >>"$1/stdout" 2>&1
  else
    test::_supervise "$@" >>"$1/stdout" 2>>"$1/stderr"
  fi
  printf '%s\n' "$((SECONDS - _began))" >"$1/over"
}

# test::_finish_suite INDEX SECONDS
# Waits for a suite and reports it. Fails when the runner is to stop.
test::_finish_suite() {
  local _folder=${_test_running[$1]-} _file=${_test_files[$1]} _job=${_test_jobs[$1]-} _status=0 _failed=$_test_failed
  [[ -n $_folder ]] || return 0
  [[ -z $_job ]] || until wait "$_job" || ! test::_any_runs "$_job"; do :; done
  test::_end_suite "$_folder"
  test::_judge "$_folder" "$_file" "$2" || _status=1
  [[ -z $_test_coverage ]] || test::_read_trace "$_folder"
  unset -v "_test_running[$1]"
  test::_remove "$_folder"
  test::_count
  [[ $_status == 0 && -z $_test_interrupted && (-z $_test_bails || $_test_failed == "$_failed") ]]
}
