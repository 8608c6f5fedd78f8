# Runs one suite for the runner, and ends it when its time is up. These functions are clean.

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
    [[ -z $_test_coverage ]] || export BASH_ENV=$_folder/start-trace.sh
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
