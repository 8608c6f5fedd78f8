# Reports a suite that the runner has run. These functions are clean.

_module::part test/junit test::_add_to_junit test::_write_junit

# Locals that the functions below share with their callers.
_module::state _test_has_cases _test_loose

# test::_list_cases FOLDER FILE
test::_list_cases() {
  local _name
  [[ ! -f $1/listed ]] || while IFS='' read -rd '' _name; do
    [[ $_name == *"$_test_filter"* ]] || continue
    test::_visible "$_name"
    _test_matched=1
    test::_print "$2: $_test_result"
  done <"$1/listed"
}

# test::_each_case FOLDER FUNCTION [ARGUMENT]
# Calls FUNCTION NAME SECONDS REPORT PASSED FAILED SKIPPED TODOS ARGUMENT for each case that a suite has run.
test::_each_case() {
  local _number _name _seconds _text _counts
  _module::is_bytewise || local LC_ALL=C
  for ((_number = 1; ; _number++)); do
    [[ -e $1/$_number ]] || return 0
    [[ -s $1/$_number.case ]] || continue
    { IFS='' read -rd '' _name && read -rd '' _seconds && IFS='' read -rd '' _text; } <"$1/$_number.name"
    read -r _counts <"$1/$_number.case"
    # shellcheck disable=SC2086 # Four numbers.
    "$2" "$_name" "$_seconds" "$_text" $_counts "${3-}"
  done
}

# test::_record_case NAME SECONDS REPORT PASSED FAILED SKIPPED TODOS FILE
# Gives a case its point in the runner's TAP, and takes its failures off those of test::_judge.
test::_record_case() {
  _test_has_cases=1 _test_loose=$((_test_loose - $5))
  [[ -z $_test_junit ]] || test::_add_to_junit "$8" "$1" "$2" "$5" "$(($4 == 0))" "$3"
  [[ $_test_tap != 0 ]] || return 0
  if (($5)); then
    test::_record fail "$8: $1"
  elif (($4)); then
    test::_record pass "$8: $1"
  else
    test::_record skip "$8: $1"
  fi
}

# test::_judge FOLDER FILE SECONDS
# Reports a suite that has ended, and adds its results to the runner's. Fails when the report cannot be written.
test::_judge() {
  local _folder=$1 _file=$2 _limit=$3 _problem _passed _failed _skipped _todos _line _outcome=pass _test_has_cases='' _test_loose
  _problem=$(test::_suite_problem "$_folder" "$_file" "$_limit")
  read -r _passed _failed _skipped _todos <<<"$(test::_tally "$_folder")"
  [[ -z $_problem ]] || _failed=$((_failed + 1))
  ((_failed == 0)) || _outcome=fail
  _line="$_file: ${_problem:+$_problem; }$_passed passed, $_failed failed" _test_loose=$_failed
  test::_each_case "$_folder" test::_record_case "$_file"
  [[ -n $_test_has_cases || ! -s $_folder/selection ]] || ((_failed)) || return 0
  _test_matched=1
  # What failed outside every case, or a suite that has none, is one more case.
  if [[ -z $_test_has_cases || $_test_loose != 0 ]]; then
    [[ -z $_test_junit ]] || test::_add_to_junit "$_file" "$_file" "$("$_test_cat" "$_folder/over" 2>/dev/null)" "$_test_loose" "$((_passed == 0))" \
      "$_line"$'\n'"$("$_test_cat" "$_folder"/std{out,err} 2>/dev/null)"
    [[ $_test_tap == 0 ]] || test::_record "$_outcome" "$_line" || return
  fi 2>/dev/null
  [[ $_test_tap == 0 ]] || return 0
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
