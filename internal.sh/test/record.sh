# The record of results. It is kept in files, so that the results of a subshell outlive it. A process claims number N by
# creating the file ${_test_scope}N, reports the result, and then writes four counts into that file: passed, failed,
# skipped and to do. A case is one result of its suite, and has the counts of its own record.

# How many of those files this shell has read, and their sums. The public counters are copies.
_module::state _test_counted _test_passed _test_failed _test_skipped _test_todos
_test_counted=0 _test_passed=0 _test_failed=0 _test_skipped=0 _test_todos=0
# The four counts of a case or a suite that has ended.
_test_counts=()

# test::_count
# Brings the counters up to date with the results that any process has recorded.
test::_count() {
  [[ ! -e $_test_scope$((_test_counted + 1)) ]] || test::_read_results
  test_pass=$_test_passed test_fail=$_test_failed test_skipped=$_test_skipped test_todos=$_test_todos
  test_total=$((_test_passed + _test_failed + _test_skipped + _test_todos))
  builtin export -n test_pass test_fail test_skipped test_todos test_total
}

# test::_read_results
# Stops at a result that is claimed but not written yet. At the end, such a one belongs to a job that died, and fails.
test::_read_results() {
  builtin local REPLY _test_first
  [[ ! -e $_test_scope$((_test_counted + 20)) ]] || test::_load_sums
  _test_first=$_test_counted
  while [[ -e $_test_scope$((_test_counted + 1)) ]]; do
    if ! builtin read -r <"$_test_scope$((_test_counted + 1))"; then
      [[ -n $_test_ending ]] || builtin break
      REPLY='0 1 0 0'
    fi
    builtin eval "test::_add_result $REPLY"
  done
  ((_test_counted - _test_first < 10)) || test::_save_sums
}

# test::_add_result PASSED FAILED SKIPPED TODOS
test::_add_result() {
  _test_counted=$((_test_counted + 1)) _test_passed=$((_test_passed + $1)) _test_failed=$((_test_failed + $2))
  _test_skipped=$((_test_skipped + $3)) _test_todos=$((_test_todos + $4))
}

# test::_save_sums, test::_load_sums
# A subshell's counters end with it. Without these, each of many subshells would read every result again.
test::_save_sums() {
  builtin printf '%s\n' "$_test_counted $_test_passed $_test_failed $_test_skipped $_test_todos" 1<>"${_test_scope}sums"
}
# shellcheck disable=SC2120 # It sets its own arguments.
test::_load_sums() {
  builtin local REPLY
  if [[ -s ${_test_scope}sums ]] && builtin read -r <"${_test_scope}sums" &&
    [[ $REPLY != *[!0-9\ ]* && ${REPLY%% *} -gt $_test_counted ]]; then
    builtin eval "builtin set -- $REPLY"
    _test_counted=$1 _test_passed=$2 _test_failed=$3 _test_skipped=$4 _test_todos=$5
  fi
}

# test::_claim
# Takes the next free number, into _test_result. With noclobber only one of several jobs can create its file.
test::_claim() {
  if [[ -o noclobber ]]; then builtin set -- -C; else builtin set -C -- +C; fi
  _test_result=$((_test_counted + 1))
  until builtin : >"$_test_scope$_test_result" || [[ ! -e $_test_scope$_test_result ]]; do
    _test_result=$((_test_result + 1))
  done 2>/dev/null
  builtin set "$1"
  [[ ! -e $_test_scope$_test_result ]] || builtin return 0
  builtin printf 'test.sh: cannot record a result in %s\n' "$_test_folder" >&2
  builtin return 1
}

# test::_write_result NUMBER PASSED FAILED SKIPPED TODOS
# Clean.
test::_write_result() {
  printf '%s\n' "$2 $3 $4 $5" >>"$_test_scope$1" || return "$?"
  (($1 != _test_counted + 1)) || test::_add_result "$2" "$3" "$4" "$5"
}

# test::_record pass|fail|skip MESSAGE [RELATION EXPECTED ACTUAL [STDERR]]
# Clean. Reports and records one result.
test::_record() {
  local _number
  if [[ -n $_test_case && -s $_test_folder/$_test_case ]]; then
    test::_record_late "$@"
    return "$?"
  fi
  test::_claim || test::_give_up || return "$?"
  _number=$_test_result
  if [[ $1 != pass || $_test_tap$_test_verbose$_test_todo != 00 ]]; then test::_report "$_number" "$@" || test::_give_up || :; fi
  case $1${_test_todo:+-todo} in
    pass) test::_write_result "$_number" 1 0 0 0 ;;
    fail) test::_write_result "$_number" 0 1 0 0 ;;
    skip*) test::_write_result "$_number" 0 0 1 0 ;;
    *-todo) test::_write_result "$_number" 0 0 0 1 ;;
  esac
}

# test::_record_late ARGUMENT...
# Clean. Gives the suite the result of a background job that has outlived its case.
test::_record_late() {
  local _test_case='' _test_scope=$_test_folder/
  local _test_counted=0 _test_passed=0 _test_failed=0 _test_skipped=0 _test_todos=0
  test::_read_results
  test::_record "$@"
}

# test::_give_up
# Ends this shell, which cannot record or report. One that is ending already only fails.
test::_give_up() {
  [[ -n $_test_ending ]] || builtin exit 1
  return 1
}
