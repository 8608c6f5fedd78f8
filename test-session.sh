# test-session.sh: Internal to test.sh. A suite's life: its folder, its record of results, and its end.
#
# Result N is the file N in the folder test_state, so that a subshell's results outlive it. The report goes to
# descriptor 219, a copy of the first stdout, so that a pipe or $(...) cannot swallow it.

# test::_start
test::_start() {
  test_pass=0 test_fail=0 test_skipped=0 test_todo=0 test_total=0
  test_status='' test_stdout='' test_stderr='' test_label='' test_result=''
  test_done='' test_ending='' test_exit_trap='' test_owner=$BASHPID
  test_path=${PATH-}:/usr/bin:/bin
  test_suite=${BASH_SOURCE[${#BASH_SOURCE[@]} - 1]}
  [[ $test_suite == /* ]] || test_suite=$PWD/$test_suite
  test_tap=${TEST_TAP:-0} test_update=${TEST_UPDATE:-0} test_verbose=${TEST_VERBOSE:-0}
  test_runner_state=${TEST_RUNNER_STATE-}
  # These two speak to this suite, not to one that it starts.
  export -n TEST_TAP TEST_RUNNER_STATE
  test_state=${test_runner_state:-$(test::_tool mktemp -d "${TMPDIR:-/tmp}/test-sh.XXXXXX")} || exit 1
  test_state=$(CDPATH='' cd -P -- "$test_state" && pwd)
  exec 219>&1
  if [[ $test_tap != 0 ]]; then
    # What the code under test prints must not be read as TAP.
    exec >&2
    printf 'TAP version 13\n' >&219
  fi
  # A subshell lists its parent's traps as its own until it changes one.
  [[ $BASHPID == "$$" ]] || trap - URG
  test::_arm
}

# test::_tool PROGRAM ARGUMENT...
# Runs a system program, whatever the suite has since done to PATH or mocked with a function.
test::_tool() { PATH=$test_path command "$@"; }

# test::_record pass|fail|skip MESSAGE [RELATION EXPECTED ACTUAL [STDERR]]
# Counts and reports one result.
test::_record() {
  local _outcome=$1 _title=${test_label:+$test_label: }$2 _kind=$1 _report='' _tries=0
  shift 2
  [[ -z ${_test_todo-} || $_outcome == skip ]] || _kind=todo
  test::_arm
  if [[ $_kind != pass || $test_tap != 0 || $test_verbose != 0 ]]; then
    test::_describe "$_outcome" "${_test_todo-}" "$_title" "$@"
    _report=$test_result
  fi
  test::_claim || return 0
  # TAP wants its numbers in order, so wait for a job that claimed the number before this one.
  while ((test_claimed > 1 && _tries++ < 200)) && [[ ! -s $test_state/$((test_claimed - 1)) ]]; do
    test::_tool sleep 0.01
  done
  if [[ $test_tap != 0 ]]; then
    printf '%s\n' "${_report%%ok *}ok $test_claimed ${_report#*ok }" >&219
  elif [[ -n $_report ]]; then
    ansi::print "$_report" >&219
  fi
  printf '%s\n' "$_kind" >>"$test_state/$test_claimed"
  test::_count
}

# test::_claim
# Takes the next free number, into test_claimed. With noclobber only one of several jobs can create its file.
test::_claim() {
  local _noclobber=+C
  [[ ! -o noclobber ]] || _noclobber=-C
  test_claimed=$((test_total + 1))
  set -C
  until { printf '' >"$test_state/$test_claimed"; } 2>/dev/null; do
    [[ -e $test_state/$test_claimed ]] || break
    test_claimed=$((test_claimed + 1))
  done
  set "$_noclobber"
  [[ ! -e $test_state/$test_claimed ]] || return 0
  printf 'test.sh: cannot record a result in %s\n' "$test_state" >&2
  exit 1
}

# test::_count
# Brings the counters up to date with the results that any process has recorded.
test::_count() {
  local _kind
  while [[ -e $test_state/$((test_total + 1)) ]]; do
    test_total=$((test_total + 1))
    # An empty file is a result still being written. Only at the end does that mean that its job died.
    if ! IFS='' read -r _kind <"$test_state/$test_total" && [[ -z $test_ending ]]; then
      test_total=$((test_total - 1))
      break
    fi
    case $_kind in
      pass) test_pass=$((test_pass + 1)) ;;
      skip) test_skipped=$((test_skipped + 1)) ;;
      todo) test_todo=$((test_todo + 1)) ;;
      *) test_fail=$((test_fail + 1)) ;;
    esac
  done
}

# test::_arm
# Takes the EXIT trap, and keeps the one that the suite has set since the last call for test::_on_exit to run.
test::_arm() {
  [[ $BASHPID == "$test_owner" && -z $test_ending ]] || return 0
  local _trap=''
  trap -p EXIT >|"$test_state/trap"
  IFS='' read -rd '' _trap <"$test_state/trap" || :
  [[ $_trap != "trap -- 'test::_on_exit' EXIT"$'\n' ]] || return 0
  _trap=${_trap#trap -- }
  # This is Bash's own quoting of the suite's code.
  eval "test_exit_trap=${_trap% EXIT*}"
  trap test::_on_exit EXIT
}

# test::_on_exit
# Runs the suite's own EXIT trap, then ends the suite, even if that trap fails or exits.
test::_on_exit() {
  local _status=$?
  [[ -z $test_ending && $BASHPID == "$test_owner" ]] || return "$_status"
  test_ending=1 test_exit_status=$_status
  set +eu
  exit() {
    [[ $BASHPID != "$test_owner" ]] || test::_end "${1:-0}"
    builtin exit "$@"
  }
  test::_return "$_status"
  eval "$test_exit_trap"
  test::_end 0
}

test::_return() { return "$1"; }

# test::_end TRAP_STATUS
# Gives the verdict, removes the suite's folder and exits.
test::_end() {
  local _trap_status=$1 _status=$test_exit_status
  unset -f exit
  test_label=''
  test::_count
  if [[ -z $test_done ]] && ((test_total == 0)) && [[ $- == *[cis]* ]]; then
    # Sourced at a prompt or by "bash -c", and never used: that is no suite.
    test::_remove "$test_state"
    exit "$_status"
  elif [[ -z $test_done ]]; then
    # Under the runner, which also sees signals and timeouts, the runner says why.
    [[ -n $test_runner_state ]] || test::_unfinished "$_status"
  elif [[ $_trap_status != 0 ]]; then
    test::_record fail "the suite's EXIT trap exited with status $_trap_status"
  elif ((test_total == 0)); then
    test::_record fail 'the suite asserted nothing'
  fi
  if [[ -z $test_runner_state ]]; then
    test::_summary
    test::_remove "$test_state"
  elif [[ -n $test_done ]]; then
    : >|"$test_state/done"
  else
    exit "$_status"
  fi
  exit $((test_fail > 0))
}

# test::_unfinished STATUS
# Records the failure of a suite that ended without test::done.
test::_unfinished() {
  local _status=$1 _message="the suite died with status $1 before test::done"
  ((_status != 0)) || _message='the suite exited early, before test::done'
  test::_record fail "$_message"
}

# test::_summary
test::_summary() {
  local _color=${FG_GREEN-}
  ((test_fail == 0)) || _color=${FG_RED-}
  if [[ $test_tap != 0 ]]; then
    printf '1..%d\n' "$test_total"
  else
    ((test_skipped + test_todo == 0)) || ansi::print "${FG_YELLOW-}$test_skipped skipped, $test_todo to do${TEXT_RESET_ALL-}"
    ansi::print "$_color$test_pass passed, $test_fail failed${TEXT_RESET_ALL-}"
  fi >&219
}

# test::_remove FOLDER
# Removes FOLDER, also when a test left part of it read-only.
test::_remove() {
  local _folder=$1
  test::_tool rm -rf -- "$_folder" 2>/dev/null && return
  test::_tool chmod -R u+rwx "$_folder"
  test::_tool rm -rf -- "$_folder"
}
