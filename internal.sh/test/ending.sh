# The end of a suite, however it comes: the suite's own EXIT trap, the verdict, and cleaning up.

#   _test_exit_trap     the code of the suite's own EXIT trap
#   _test_done          non-empty once test::done was called
#   _test_interrupted   non-empty after Ctrl-C
#   _test_ending        non-empty once the EXIT trap runs
#   _test_exit_status   the status with which it was entered
#   _test_last          where or how the suite stopped
_module::state _test_exit_trap _test_done _test_interrupted _test_ending _test_exit_status _test_last

# test::_watch_ending
test::_watch_ending() {
  # A subshell lists its parent's traps as its own until it changes one.
  [[ $_test_owner == "$$" ]] || builtin trap - URG
  test::_arm
  if [[ $- != *i* ]]; then
    # Without this, a suite could set its own EXIT trap and leave before the next test::_arm.
    builtin unset -f exit
    exit() { test::_exit "${1:-$?}" "$#"; }
    builtin trap -p INT >|"$_test_folder/trap"
    [[ -s $_test_folder/trap ]] || builtin trap test::_on_interrupt INT
  fi
}

# test::_arm
# Takes the EXIT trap, and keeps the one that the suite has set since the last call for test::_on_exit to run.
test::_arm() {
  # Any process may take the first look, in a file that they share. Asking which one this is costs Bash 3.2 a process.
  if [[ -z $_test_ending$_test_case ]] && test::_find_other_trap peek && test::_is_owner && test::_find_other_trap trap; then
    _test_result=${_test_result#trap -- }
    # This is Bash's own quoting of the suite's code.
    builtin eval "_test_exit_trap=${_test_result% EXIT*}"
    builtin trap test::_on_exit EXIT
  fi
}

# test::_find_other_trap SCRATCH_FILE
# Leaves the command that sets the present EXIT trap in _test_result. Fails when that is test.sh's own.
test::_find_other_trap() {
  builtin local REPLY=''
  # The file is overwritten, and a NUL marks the end: on ext4, emptying a file and writing it again waits for the disk.
  { builtin trap -p EXIT && builtin printf '\0'; } 1<>"$_test_folder/$1"
  builtin read -rd '' <"$_test_folder/$1" || builtin :
  _test_result=$REPLY
  [[ $REPLY != "trap -- 'test::_on_exit' EXIT"$'\n' ]]
}

# test::_on_interrupt
test::_on_interrupt() {
  _test_interrupted=1 _test_last='on a signal'
  test::_exit 130
}

# test::_exit STATUS [ARGUMENT_COUNT]
# Stands in for the exit builtin, which was given that many arguments.
test::_exit() {
  if [[ -n $_test_ending ]] && test::_is_owner; then
    # In an EXIT trap, a bare exit keeps the status.
    if [[ ${2-} == 0 || $1 == "$_test_exit_status" ]]; then test::_clean test::_end 0; else test::_clean test::_end "$1"; fi
  fi
  _test_last=${_test_last:-at ${BASH_SOURCE[2]-$0}:${BASH_LINENO[1]-0}}
  test::_arm
  builtin exit "$1"
}

# test::_on_exit
# Runs the suite's own EXIT trap, then ends the suite, even if that trap fails or exits.
test::_on_exit() {
  builtin set -- "$?" "$BASH_COMMAND"
  [[ -z $_test_ending ]] && test::_is_owner || builtin return "$1"
  _test_ending=1 _test_exit_status=$1
  # Without exit, Bash gives status 0 both at the end of the file and after a signal.
  (($1 != 0)) || _test_last=${_test_last:-at the end of its file, or on a signal}
  _test_last=${_test_last:-after: $2}
  test::_run_exit_trap
  test::_clean test::_end 0
}

# test::_run_exit_trap
test::_run_exit_trap() {
  builtin set +eu
  test::_return "$_test_exit_status"
  builtin eval "$_test_exit_trap"
}

# test::_return STATUS
test::_return() { builtin return "$1"; }

# test::_end TRAP_STATUS
# Clean. Gives the verdict, cleans up and exits.
test::_end() {
  local _trap_status=$1 _problem
  trap '' HUP INT PIPE TERM
  [[ ${#_test_open_case[@]} == 0 || -s $_test_scope${_test_open_case[0]} ]] || test::_close_case unfinished
  test::_record_refusals
  test::_count
  if [[ -z $_test_done && $_test_counted == 0 && $- == *[cis]* ]]; then
    # Sourced at a prompt or by "bash -c", and never used: that is no suite.
    test::_remove "$_test_folder"
    builtin exit "$_test_exit_status"
  fi
  test::_find_problem "$_trap_status"
  _problem=$_test_result
  if [[ -n $_test_has_runner ]]; then
    test::_save_sums
    printf '%s\n' "$_problem" >"$_test_folder/verdict"
  else
    _test_label='' _test_todo=''
    [[ -z $_problem ]] || test::_record fail "the suite $_problem"
    test::_count
    test::_summary
    test::_clean_up
  fi
  [[ -z $_test_interrupted ]] || builtin exit 130
  builtin exit "$((_test_failed > 0 || ${#_problem} > 0))"
}

# test::_find_problem TRAP_STATUS
# Clean. Leaves what is wrong with the way the suite ended in _test_result, if anything.
test::_find_problem() {
  local _trap_status=$1 _answers
  test::_count_answers && _answers=$_test_result
  _test_result=''
  if [[ ! -f $_test_folder/mark ]]; then
    _test_result="lost its results: something removed $_test_folder"
  elif [[ -z $_test_done && $_test_exit_status == 0 ]]; then
    _test_result="exited early, before test::done ($_test_last)"
  elif [[ -z $_test_done ]]; then
    _test_result="died with status $_test_exit_status before test::done ($_test_last)"
  elif [[ $_trap_status != 0 ]]; then
    _test_result="has an EXIT trap that exited with status $_trap_status"
  elif ((_answers > 0)); then
    _test_result="left $_answers answer(s) that no prompt asked for"
  elif [[ $test_total == 0 && -z $_test_selection ]]; then
    _test_result='asserted nothing'
  fi
} 2>/dev/null

# test::_count_answers
# Clean. Leaves in _test_result how many of test::answer's are still queued.
test::_count_answers() {
  local REPLY
  _test_result=0
  [[ ! -s ${_test_scope}answers ]] || while read -rd ''; do _test_result=$((_test_result + 1)); done <"${_test_scope}answers"
  return 0
}

# test::_clean_up
# Clean. Ends the processes that the suite left running, and removes its folder.
test::_clean_up() {
  if [[ $- != *i* ]]; then
    # This lets a filter of the suite's output, such as tee, finish.
    test::_redirect ">/dev/null 2>&1 $_test_mark<&-"
    test::_end_processes "$_test_folder/mark"
  fi
  test::_remove "$_test_folder" || test::_print "test.sh: cannot remove $_test_folder"
}

# test::_remove FOLDER
# Clean. Removes FOLDER, also when a test left part of it read-only.
test::_remove() {
  local _folder=$1
  test::_tool rm -rf -- "$_folder" 2>/dev/null && return 0
  test::_tool chmod -R u+rwx "$_folder"
  test::_tool rm -rf -- "$_folder"
}
