# Reports a suite that the runner has run. These functions are clean.

_module::part test/junit test::_add_to_junit test::_write_junit

# test::_judge FOLDER FILE SECONDS
# Reports a suite that has ended, and adds its results to the runner's. Fails when the report cannot be written.
test::_judge() {
  local _folder=$1 _file=$2 _limit=$3 _problem _passed _failed _skipped _todos _line
  test::_suite_problem "$_folder" "$_file" "$_limit" && _problem=$_test_result
  test::_sum_results "$_folder"
  _passed=${_test_counts[0]} _failed=${_test_counts[1]} _skipped=${_test_counts[2]} _todos=${_test_counts[3]}
  [[ -z $_problem ]] || _failed=$((_failed + 1))
  if [[ -n $_test_lists && $_failed == 0 ]]; then
    test::_list_cases "$_folder" "$_file"
    return "$?"
  fi
  [[ ! -s $_folder/stdout ]] || "$_test_cat" "$_folder/stdout"
  [[ ! -s $_folder/stderr ]] || "$_test_cat" "$_folder/stderr" >&2
  # A suite in which the filter found nothing gets no line.
  [[ $_failed != 0 || ! -s $_folder/selection || -s $_folder/cases ]] || return 0
  _test_has_match=1 _line="$_file: ${_problem:+$_problem; }$_passed passed, $_failed failed"
  [[ $_test_tap == 0 && -z $_test_junit ]] || test::_give_points "$_folder" "$_file" "$_line" "$_passed" "$_failed" || return "$?"
  [[ $_test_tap == 0 ]] || return 0
  _test_passed=$((_test_passed + _passed)) _test_failed=$((_test_failed + _failed))
  _test_skipped=$((_test_skipped + _skipped)) _test_todos=$((_test_todos + _todos))
  if ((_failed == 0)); then
    test::_print "${_test_green}ok  $_test_plain $_line"
  else
    test::_print "$_test_bold${_test_red}FAIL$_test_plain $_line"
  fi
}

# test::_suite_problem FOLDER FILE SECONDS
# Leaves what is wrong with the way a suite ended in _test_result, if anything.
test::_suite_problem() {
  local _folder=$1 _file=$2 _limit=$3 _status=unknown
  [[ ! -s $_folder/status ]] || read -r _status <"$_folder/status"
  if [[ -n $_test_interrupted ]]; then
    _test_result='was interrupted'
  elif [[ -e $_folder/timeout ]]; then
    _test_result="timed out after $_limit s"
  elif [[ ! -f $_file ]]; then
    _test_result='no such file'
  elif [[ $_status == 129 || $_status == 1[345][0-9] ]]; then
    _test_result="died from signal $(kill -l "$_status")"
  elif [[ -f $_folder/verdict ]]; then
    _test_result=$(<"$_folder/verdict")
  elif [[ $_status == 0 ]]; then
    _test_result='exited early, before test::done'
  else
    _test_result="died with status $_status before test::done"
  fi
}

# test::_sum_results FOLDER
# Leaves in _test_counts what another suite recorded in FOLDER.
test::_sum_results() {
  local _test_scope=$1/ _test_ending=1 _test_counted=0 _test_passed=0 _test_failed=0 _test_skipped=0 _test_todos=0
  test::_read_results
  _test_counts=("$_test_passed" "$_test_failed" "$_test_skipped" "$_test_todos")
}

# test::_list_cases FOLDER FILE
# Prints what a suite has noted for --list, if anything.
test::_list_cases() {
  local _folder=$1 _file=$2 _name
  [[ -s $_folder/listed ]] || return 0
  test::_read_words "$_folder/listed"
  for _name in "${_test_words[@]}"; do
    [[ $_name == *"$_test_filter"* ]] || continue
    test::_visible "$_name"
    _test_has_match=1
    test::_print "$_file: $_test_result" || return "$?"
  done
}

# test::_give_points FOLDER FILE SUMMARY PASSED FAILED
# Gives each case its point in TAP and its element in JUnit. What failed outside every case, or a suite that has none, is one more.
test::_give_points() {
  local _folder=$1 _file=$2 _summary=$3 _suite_passed=$4 _outside=$5 _at _number _passed _failed _rest _seconds=0
  : >>"$_folder/cases"
  test::_read_words "$_folder/cases"
  for ((_at = 0; _at < ${#_test_words[@]}; _at += 3)); do
    _number=${_test_words[_at]}
    read -r _passed _failed _rest <"$_folder/$_number" || continue
    _outside=$((_outside - _failed))
    test::_find_outcome "$_passed" "$_failed"
    set -- "$_test_result" "${_test_words[_at + 1]}" "${_test_words[_at + 2]}"
    [[ -z $_test_junit ]] || test::_add_to_junit "$_file" "$@" "$_failed failed" "$_folder/case.$_number.report"
    [[ $_test_tap == 0 ]] || test::_record "$1" "$_file: $2" || return "$?"
  done
  ((${#_test_words[@]} == 0 || _outside > 0)) || return 0
  [[ ! -s $_folder/over ]] || read -r _seconds <"$_folder/over"
  test::_find_outcome "$_suite_passed" "$_outside"
  set -- "$_test_result"
  [[ -z $_test_junit ]] || test::_add_to_junit "$_file" "$1" "$_file" "$_seconds" "$_summary" "$_folder"/std{out,err}
  [[ $_test_tap == 0 ]] || test::_record "$1" "$_summary"
}

# test::_find_outcome PASSED FAILED
test::_find_outcome() {
  local _passed=$1 _failed=$2
  if ((_failed)); then _test_result=fail; elif ((_passed)); then _test_result=pass; else _test_result=skip; fi
}
