# To test.sh. A suite's life: its folder, its record of results, and its end.
#
# Result N is the file N in the folder _test_state, so that a subshell's results outlive it. The report goes to
# descriptor 219, a copy of the first stdout, so that a pipe or $(...) cannot swallow it.

# test::_start
test::_start() {
  test_pass=0 test_fail=0 test_skipped=0 test_todos=0 test_total=0
  test_status='' test_stdout='' test_stderr='' _test_label='' _test_result=''
  test::_identify
  _test_done='' _test_ending='' _test_exit_trap='' _test_last='' _test_owner=$_test_pid
  _test_path=${PATH-}:/usr/bin:/bin
  _test_cat=$(PATH=$_test_path && type -P cat)
  _test_suite=${BASH_SOURCE[${#BASH_SOURCE[@]} - 1]}
  [[ $_test_suite == /* ]] || _test_suite=$PWD/$_test_suite
  _test_tap=${TEST_TAP:-0} _test_update=${TEST_UPDATE:-0} _test_verbose=${TEST_VERBOSE:-0}
  _test_runner_state=${TEST_RUNNER_STATE-}
  # These two speak to this suite, not to one that it starts.
  export -n TEST_TAP TEST_RUNNER_STATE
  _test_state=${_test_runner_state:-$(test::_tool mktemp -d "${TMPDIR:-/tmp}/test-sh.XXXXXX")} || exit 1
  _test_state=$(CDPATH='' cd -P -- "$_test_state" && pwd)
  exec 219>&1
  if [[ $_test_tap != 0 ]]; then
    # What the code under test prints must not be read as TAP.
    exec >&2
    printf 'TAP version 13\n' >&219
  fi
  # A subshell lists its parent's traps as its own until it changes one.
  [[ $_test_owner == "$$" ]] || trap - URG
  test::_arm
  # Without this, a suite could set its own EXIT trap and leave before the next test::_arm.
  [[ $- == *i* ]] || exit() { test::_exit "${1:-$?}" "$#"; }
}

# test::_identify
# Leaves the id of this process in _test_pid. Bash 3.2 has no BASHPID.
test::_identify() {
  if ((BASH_VERSINFO[0] > 3)); then _test_pid=$BASHPID; else _test_pid=$(exec /bin/sh -c 'echo "$PPID"'); fi
}

test::_is_owner() { test::_identify && [[ $_test_pid == "$_test_owner" ]]; }

# test::_tool PROGRAM ARGUMENT...
# Runs a system program, whatever the suite has since done to PATH or mocked with a function.
test::_tool() { PATH=$_test_path command "$@"; }

# test::_record pass|fail|skip MESSAGE [RELATION EXPECTED ACTUAL [STDERR]]
# Counts and reports one result.
test::_record() {
  local _outcome=$1 _title=${_test_label:+$_test_label: }$2 _kind=$1 _report='' _tries=0
  shift 2
  [[ -z ${_test_todo-} || $_outcome == skip ]] || _kind=todo
  test::_arm
  if [[ $_kind != pass || $_test_tap != 0 || $_test_verbose != 0 ]]; then
    test::_describe "$_outcome" "${_test_todo-}" "$_title" "$@"
    _report=$_test_result
  fi
  test::_claim || return 0
  # TAP wants its numbers in order, so wait for a job that claimed the number before this one.
  while ((_test_claimed > 1 && _tries++ < 200)) && [[ ! -s $_test_state/$((_test_claimed - 1)) ]]; do
    test::_tool sleep 0.01
  done
  if [[ $_test_tap != 0 ]]; then
    printf '%s\n' "${_report%%ok *}ok $_test_claimed ${_report#*ok }" >&219
  elif [[ -n $_report ]]; then
    ansi::print "$_report" >&219
  fi
  printf '%s\n' "$_kind" >>"$_test_state/$_test_claimed"
  test::_count
}

# test::_claim
# Takes the next free number, into _test_claimed. With noclobber only one of several jobs can create its file.
test::_claim() {
  local _noclobber=+C
  [[ ! -o noclobber ]] || _noclobber=-C
  _test_claimed=$((test_total + 1))
  set -C
  until { printf '' >"$_test_state/$_test_claimed"; } 2>/dev/null; do
    [[ -e $_test_state/$_test_claimed ]] || break
    _test_claimed=$((_test_claimed + 1))
  done
  set "$_noclobber"
  [[ ! -e $_test_state/$_test_claimed ]] || return 0
  printf 'test.sh: cannot record a result in %s\n' "$_test_state" >&2
  exit 1
}

# test::_count
# Brings the counters up to date with the results that any process has recorded.
test::_count() {
  local _kind
  while [[ -e $_test_state/$((test_total + 1)) ]]; do
    test_total=$((test_total + 1))
    # An empty file is a result still being written. Only at the end does that mean that its job died.
    if ! IFS='' read -r _kind <"$_test_state/$test_total" && [[ -z $_test_ending ]]; then
      test_total=$((test_total - 1))
      break
    fi
    case $_kind in
      pass) test_pass=$((test_pass + 1)) ;;
      skip) test_skipped=$((test_skipped + 1)) ;;
      todo) test_todos=$((test_todos + 1)) ;;
      *) test_fail=$((test_fail + 1)) ;;
    esac
  done
}

# test::_arm
# Takes the EXIT trap, and keeps the one that the suite has set since the last call for test::_on_exit to run.
test::_arm() {
  [[ -z $_test_ending ]] && test::_is_owner || return 0
  local _trap=''
  trap -p EXIT >|"$_test_state/trap"
  IFS='' read -rd '' _trap <"$_test_state/trap" || :
  [[ $_trap != "trap -- 'test::_on_exit' EXIT"$'\n' ]] || return 0
  _trap=${_trap#trap -- }
  # This is Bash's own quoting of the suite's code.
  eval "_test_exit_trap=${_trap% EXIT*}"
  trap test::_on_exit EXIT
}

# test::_exit STATUS ARGUMENT_COUNT
# Stands in for the exit builtin.
test::_exit() {
  local _status=$1 _count=$2
  if [[ -n $_test_ending ]] && test::_is_owner; then
    # In an EXIT trap, a bare exit keeps the status.
    [[ $_count != 0 && $_status != "$_test_exit_status" ]] || _status=0
    test::_end "$_status"
  fi
  _test_last="at ${BASH_SOURCE[2]-$0}:${BASH_LINENO[1]}"
  test::_arm
  builtin exit "$_status"
}

# test::_on_exit
# Runs the suite's own EXIT trap, then ends the suite, even if that trap fails or exits.
test::_on_exit() {
  local _status=$? _command=$BASH_COMMAND
  [[ -z $_test_ending ]] && test::_is_owner || return "$_status"
  _test_ending=1 _test_exit_status=$_status
  # Without exit, Bash gives status 0 both at the end of the file and after a signal.
  ((_status != 0)) || : "${_test_last:=at the end of its file, or on a signal}"
  : "${_test_last:=after: $_command}"
  set +eu
  test::_return "$_status"
  eval "$_test_exit_trap"
  test::_end 0
}

test::_return() { return "$1"; }

# test::_end TRAP_STATUS
# Gives the verdict, removes the suite's folder and exits.
test::_end() {
  local _trap_status=$1 _problem=''
  _test_label=''
  test::_count
  if [[ -z $_test_done && $test_total == 0 && $- == *[cis]* ]]; then
    # Sourced at a prompt or by "bash -c", and never used: that is no suite.
    test::_remove "$_test_state"
    builtin exit "$_test_exit_status"
  elif [[ -z $_test_done && $_test_exit_status == 0 ]]; then
    _problem="exited early, before test::done ($_test_last)"
  elif [[ -z $_test_done ]]; then
    _problem="died with status $_test_exit_status before test::done ($_test_last)"
  elif [[ $_trap_status != 0 ]]; then
    _problem="has an EXIT trap that exited with status $_trap_status"
  elif ((test_total == 0)); then
    _problem='asserted nothing'
  fi
  if [[ -n $_test_runner_state ]]; then
    printf '%s\n' "$_problem" >|"$_test_state/verdict"
  else
    [[ -z $_problem ]] || _test_todo='' test::_record fail "the suite $_problem"
    test::_summary
    test::_remove "$_test_state"
  fi
  builtin exit "$((test_fail > 0 || ${#_problem} > 0))"
}

# test::_summary
test::_summary() {
  local _color=$FG_GREEN
  ((test_fail == 0)) || _color=$FG_RED
  if [[ $_test_tap != 0 ]]; then
    printf '1..%d\n' "$test_total"
  else
    ((test_skipped + test_todos == 0)) || ansi::print "$FG_YELLOW$test_skipped skipped, $test_todos to do$TEXT_RESET_ALL"
    ansi::print "$_color$test_pass passed, $test_fail failed$TEXT_RESET_ALL"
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
