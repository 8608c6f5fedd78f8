# The record of results. It is kept in files, so that the results of a subshell outlive it: a process claims number N
# by creating the file N in the session's folder, reports, and then creates N.pass, N.fail, N.skip or N.todo.
# A case takes one number, and has its own four counts in N.case and its name in N.name.

# How many of those this shell has counted, in all and of each kind. The public counters are copies.
_module::state _test_counted _test_passed _test_failed _test_skipped _test_todos
_test_counted=0 _test_passed=0 _test_failed=0 _test_skipped=0 _test_todos=0

# test::_count
# Brings the counters up to date with the results that any process has recorded.
test::_count() {
  [[ ! -e $_test_folder/$((_test_counted + 20)) || ! -s $_test_folder/tally ]] || test::_catch_up
  builtin set -- "$_test_counted"
  while test::_count_result "$_test_folder/$((_test_counted + 1))"; do _test_counted=$((_test_counted + 1)); done
  # A subshell's counts end with it, so it leaves them for the next. Emptying the file first would be slow.
  if ((_test_counted - $1 > 10)); then
    builtin printf '%s\n' "$_test_counted $_test_passed $_test_failed $_test_skipped $_test_todos" 1<>"$_test_folder/tally"
  fi
  test_pass=$_test_passed test_fail=$_test_failed test_skipped=$_test_skipped test_todos=$_test_todos
  test_total=$((_test_passed + _test_failed + _test_skipped + _test_todos))
  builtin export -n test_pass test_fail test_skipped test_todos test_total
}

# test::_catch_up
# shellcheck disable=SC2120 # It sets its own arguments.
test::_catch_up() {
  builtin local _test_line=''
  IFS='' builtin read -r _test_line <"$_test_folder/tally" || builtin return 0
  if [[ $_test_line != *[!0-9\ ]* && ${_test_line%% *} -gt $_test_counted ]]; then
    builtin eval "builtin set -- $_test_line"
    _test_counted=$1 _test_passed=$2 _test_failed=$3 _test_skipped=$4 _test_todos=$5
  fi
}

# test::_add_counts FILE
test::_add_counts() {
  builtin local _test_line=''
  IFS='' builtin read -r _test_line <"$1" || builtin return 1
  builtin eval "builtin set -- $_test_line"
  _test_passed=$((_test_passed + $1)) _test_failed=$((_test_failed + $2))
  _test_skipped=$((_test_skipped + $3)) _test_todos=$((_test_todos + $4))
}

# test::_count_result FILE
# Fails when there is no such result yet. One that is claimed but unfinished at the end belongs to a job that died.
test::_count_result() {
  if [[ -s $1.case ]]; then
    test::_add_counts "$1.case"
  elif [[ -e $1.pass ]]; then
    _test_passed=$((_test_passed + 1))
  elif [[ -e $1.skip ]]; then
    _test_skipped=$((_test_skipped + 1))
  elif [[ -e $1.todo ]]; then
    _test_todos=$((_test_todos + 1))
  else
    [[ -e $1.fail || (-e $1 && -n $_test_ending) ]] && _test_failed=$((_test_failed + 1))
  fi
}

# test::_record pass|fail|skip MESSAGE [RELATION EXPECTED ACTUAL [STDERR]]
# Clean. Reports and records one result. Should either fail, there is no use in going on.
test::_record() {
  local _outcome=$1 _title=${_test_label:+$_test_label: }$2 _kind=$1 _report='' _number
  shift 2
  [[ -z $_test_todo || $_outcome == skip ]] || _kind=todo
  [[ $_outcome == fail ]] || set --
  if [[ $_test_tap != 0 ]]; then
    test::_describe_tap "$_outcome" "$_test_todo" "$_title" "$@"
    _report=$_test_result
  elif [[ $_kind != pass || $_test_verbose != 0 ]]; then
    test::_describe_text "$_outcome" "$_test_todo" "$_title" "$@"
    _report=$_test_result
  fi
  if ! test::_claim; then
    printf 'test.sh: cannot record a result in %s\n' "$_test_folder" >&2
    test::_give_up
    return 1
  fi
  _number=$_test_result
  if [[ $_test_tap != 0 ]]; then
    test::_await_turn "$_number"
    _report="${_report%%ok *}ok $_number ${_report#*ok }"
    [[ -z $_test_case ]] || _report="    ${_report//$'\n'/$'\n'    }"
  fi
  [[ -z $_report ]] || test::_print "$_report" || test::_give_up
  : >"$_test_folder/$_number.$_kind"
}

# test::_give_up
# Ends this shell, unless it is ending.
test::_give_up() { [[ -n $_test_ending ]] || builtin exit 1; }

# test::_claim
# Clean. Takes the next free number, into _test_result. With noclobber only one of several jobs can create its file.
test::_claim() {
  local _number=$((_test_counted + 1))
  set -C
  until { : >"$_test_folder/$_number"; } 2>/dev/null; do
    [[ -e $_test_folder/$_number ]] || break
    _number=$((_number + 1))
  done
  set +C
  _test_result=$_number
  [[ -e $_test_folder/$_number ]]
}

# test::_await_turn NUMBER
# Clean. TAP wants its numbers in order, so this waits up to two seconds for the job that claimed the one before.
test::_await_turn() {
  local _before=$(($1 - 1)) _tries=200 _file
  while ((_before > _test_counted && _tries-- > 0)); do
    for _file in "$_test_folder/$_before".{pass,fail,skip,todo,case}; do
      [[ ! -e $_file ]] || return 0
    done
    test::_tool sleep 0.01
  done
}

# test::_print LINE
# Clean. Adds LINE to the report. Should the code under test have closed every descriptor, stdout has to do.
test::_print() {
  local _line=$1 _descriptor=$_test_report
  { : >&"$_descriptor"; } 2>/dev/null || _descriptor=1
  printf '%s\n' "$_line" >&"$_descriptor"
}

# test::_summary
# Clean.
test::_summary() {
  local _color=$_test_green
  ((_test_failed == 0)) || _color=$_test_red
  if [[ $_test_tap != 0 ]]; then
    test::_print "1..$_test_counted"
  else
    ((_test_skipped + _test_todos == 0)) || test::_print "$_test_yellow$_test_skipped skipped, $_test_todos to do$_test_plain"
    test::_print "$_color$_test_passed passed, $_test_failed failed$_test_plain"
  fi
} 2>/dev/null
