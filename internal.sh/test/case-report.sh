# Judges a case that has ended, and reports it as a whole. These functions are clean.
#
# For a runner, each case adds its number, name and seconds to the file "cases", with a NUL after each.

# test::_close_case STATUS|unfinished
# Reports the open case, and records it as one result of the suite.
test::_close_case() {
  local _number=${_test_open_case[0]} _name=${_test_open_case[1]}
  ((${#_test_mocks[@]} == 0)) || test::_tell_mocks ''
  test::_judge_case "$_number" "$_name" "$1"
  if [[ $_test_tap != 0 || -s $_test_folder/case.$_number.report ]]; then
    test::_report_case "$_number" "$_name" "${_test_counts[1]}" || return "$?"
  fi
  [[ -z $_test_has_runner ]] || printf '%s\0' "$_number" "$_name" "$((SECONDS - _test_open_case[2]))" >>"$_test_folder/cases"
  test::_write_result "$_number" "${_test_counts[@]}"
}

# test::_judge_case NUMBER NAME STATUS|unfinished
# Records in the case what is wrong with the way it ended, and leaves its four counts in _test_counts.
test::_judge_case() {
  local _status=$3 _problem='' _test_case=$1 _test_scope=$_test_folder/case.$1. _test_label='' _test_ending=1
  local _test_counted=0 _test_passed=0 _test_failed=0 _test_skipped=0 _test_todos=0
  [[ $_test_tap != 0 ]] || _test_label=$2
  test::_read_results
  [[ ! -e $_test_folder/refusals ]] || test::_record_refusals
  if [[ $_status == unfinished ]]; then
    _problem='was still running when the suite ended'
  elif [[ $_status != 0 ]]; then
    _problem="died with status $_status"
  elif [[ ! -e ${_test_scope}returned ]]; then
    _problem='exited early'
  elif [[ -s ${_test_scope}answers ]]; then
    test::_count_answers
    _problem="left $_test_result answer(s) that no prompt asked for"
  elif ((_test_counted == 0)); then
    _problem='asserted nothing'
  fi
  [[ -z $_problem ]] || test::_record fail "the case $_problem"
  [[ $_test_tap == 0 ]] || test::_print "    1..$_test_counted"
  _test_counts=("$_test_passed" "$_test_failed" "$_test_skipped" "$_test_todos")
}

# test::_report_case NUMBER NAME FAILURES
# What a case has printed is shown only after a failure.
test::_report_case() {
  local _number=$1 _name=$2 _failures=$3 _files=$_test_folder/case.$1 _text _outcome=ok
  ((_failures == 0)) || _outcome='not ok'
  if [[ $_failures != 0 && -s $_files.output ]]; then
    if [[ $_test_tap == 0 ]]; then
      { printf '  output:\n' && test::_indent_output; } <"$_files.output" >>"$_files.report"
    else
      printf '%s\n' "$(<"$_files.output")" >&2
    fi
  fi
  _text=$(<"$_files.report")
  if [[ $_test_tap != 0 ]]; then
    test::_await_turn "$_number"
    test::_visible "$_name" "\\" '#'
    _text="# Subtest: $_test_result"$'\n'"$_text"$'\n'"$_outcome $_number - $_test_result"
  fi
  test::_print "$_text"
}

# test::_indent_output
# Copies its input, indented and with control characters spelled out.
test::_indent_output() {
  local _line
  _module::is_bytewise || local LC_ALL=C
  while IFS='' read -r _line || [[ -n $_line ]]; do
    test::_visible "$_line"
    printf '    %s\n' "$_test_result"
  done
}
