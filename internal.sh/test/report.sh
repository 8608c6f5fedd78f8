# Prints the report, as text or as TAP. These functions are clean.

# test::_report NUMBER pass|fail|skip MESSAGE [RELATION EXPECTED ACTUAL [STDERR]]
test::_report() {
  local _number=$1 _outcome=$2 _title=${_test_label:+$_test_label: }$3 _text
  shift 3
  [[ $_outcome == fail ]] || set --
  if [[ $_test_tap == 0 ]]; then
    test::_describe_text "$_outcome" "$_test_todo" "$_title" "$@"
    _text=$_test_result
  else
    test::_describe_tap "$_number" "$_outcome" "$_test_todo" "$_title" "$@"
    _text=$_test_result
    [[ -z $_test_case ]] || _text="    ${_text//$'\n'/$'\n'    }"
    test::_await_turn "$_number"
  fi
  test::_print "$_text"
}

# test::_await_turn NUMBER
# TAP wants its numbers in order, so this waits up to two seconds for the job that claimed the one before.
test::_await_turn() {
  local _before=$(($1 - 1)) _tries=200
  while ((_before > _test_counted && _tries-- > 0)) && [[ ! -s $_test_scope$_before ]]; do test::_tool sleep 0.01; done
}

# test::_print LINE
# Adds LINE to the report. Should the code under test have closed every descriptor, stdout has to do.
test::_print() {
  local _line=$1 _descriptor=$_test_report
  if [[ -n $_test_case ]]; then
    printf '%s\n' "$_line" >>"${_test_scope}report"
  else
    { : >&"$_descriptor"; } 2>/dev/null || _descriptor=1
    printf '%s\n' "$_line" >&"$_descriptor"
  fi
}

# test::_summary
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
