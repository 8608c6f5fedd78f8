# test::case. A case has a session folder of its own, in which it records its results as a suite does. There "work" is its
# current folder, "report" gets what its assertions say, and "output" what it prints. The suite then reports it as a whole.

#   _test_case                    the number of the case that this process is in
#   _test_cases                   how many cases this shell has begun
#   _test_place                   the folder of the case that is being run
#   _test_setup, _test_teardown   the functions that run round each
#   _test_has_failed_case         non-empty once one has failed
_module::state _test_case _test_cases _test_place _test_setup _test_teardown _test_has_failed_case

# test::_case NAME COMMAND...
# COMMAND needs the suite's shell as it is, so this function is not clean.
test::_case() {
  [[ -z $_test_is_traced ]] || builtin set +x
  if [[ $_test_selection == list ]]; then
    builtin printf '%s\0' "$1" >>"$_test_root/listed"
  elif [[ -n $_test_case ]]; then
    test::_assert test::_record fail "test::case '$1' is inside another case"
  elif [[ $1 == *"${_test_selection#filter:}"* && (-z $_test_has_failed_case || ! -e $_test_root/bail) ]]; then
    test::_run_case "$@"
  fi
  [[ -z $_test_is_traced ]] || builtin set -x
}

# test::_run_case NAME COMMAND...
test::_run_case() {
  builtin local _test_place _test_errexit=+e _test_began="$SECONDS"
  test::_arm
  test::_identify
  _test_cases=$((${_test_cases:-0} + 1))
  _test_place=$_test_root/case.$_test_pid.$_test_cases
  [[ -d $_test_place ]] || (test::_clean test::_make_case_folders "${_test_place%.*}" "$_test_cases") || test::_exit 1
  [[ ! -o errexit ]] || _test_errexit=-e
  builtin set +e
  (builtin eval '(test::_be_case "$@")') </dev/null >>"$_test_place/output" 2>&1
  test::_assert test::_report_case "$1" "$?" "$_test_place" "$((SECONDS - _test_began))"
  [[ ! -e $_test_place/failed ]] || _test_has_failed_case=1
  builtin set "$_test_errexit"
}

# test::_make_case_folders PREFIX FIRST
# Clean. One mkdir makes the folders of the next cases too, because starting it takes longer than a small case.
test::_make_case_folders() {
  local _number _folders=()
  for ((_number = $2; _number < $2 * 2 + 4 && _number < $2 + 64; _number++)); do _folders+=("$1.$_number"{,/work}); done
  test::_tool mkdir -- "${_folders[@]}"
}

# test::_be_case NAME COMMAND...
# Gives this subshell over to a case. Teardown needs a shell that outlives the case's own exit, and sees setup's variables.
test::_be_case() {
  _test_case=$_test_pid.$_test_cases _test_folder=$_test_place _test_label='' _test_has_failed_case=''
  _test_counted=0 _test_passed=0 _test_failed=0 _test_skipped=0 _test_todos=0
  [[ $_test_tap != 0 ]] || _test_label=$1
  builtin shift
  # Bash 3.2 puts back a descriptor above 9 that was open, unless it is closed first.
  test::_redirect "$_test_report>&-"
  test::_redirect "$_test_report>>\"\$_test_folder/report\""
  builtin export "OPTIONS_BASH_ANSWERS=$_test_folder/answers" "TEST_CASE=$_test_case"
  builtin unset -f exit
  builtin cd -- "$_test_folder/work" || builtin exit 1
  [[ -z $_test_teardown ]] || builtin trap test::_tear_down EXIT
  [[ -z $_test_is_traced ]] || builtin set -x
  builtin set "$_test_errexit"
  [[ -z $_test_setup ]] || "$_test_setup"
  if [[ -n $_test_teardown ]]; then (test::_finish_case "$@"); else test::_finish_case "$@"; fi
  builtin exit "$?"
}

# test::_finish_case COMMAND...
# A case that exits, even with 0, has not run all its checks.
test::_finish_case() {
  "$@"
  builtin set -- "$?"
  builtin : >|"$_test_folder/ended"
  builtin exit "$1"
}

# test::_tear_down
test::_tear_down() {
  builtin set -- "$?"
  builtin set +e
  (_child::finish "$_test_errexit" "$_test_teardown")
  builtin set -- "$1" "$?"
  (($2 == 0)) || test::fail_ "its teardown failed with status $2"
  builtin exit "$1"
}

# test::_report_case NAME STATUS FOLDER SECONDS
# Clean. Reports a case that has ended, and records it in the suite's folder.
test::_report_case() {
  local _name=$1 _place=$3 _counts _number _text='' _output='' _outcome=ok
  test::_close_case "$@" && _counts=$_test_result || return
  [[ ${_counts#* } == '0 '* ]] || { _outcome='not ok' && : >"$_place/failed"; }
  test::_claim && _number=$_test_result || return
  test::_read "$_place/report" && _text=$_test_result
  [[ $_outcome == ok ]] || { test::_read "$_place/output" && _output=$_test_result; }
  if [[ $_test_tap != 0 ]]; then
    test::_await_turn "$_number"
    [[ -z $_output ]] || printf '%s\n' "${_output%$'\n'}" >&2
    test::_visible "$_name" "\\" '#'
    test::_print "# Subtest: $_test_result"$'\n'"$_text$_outcome $_number - $_test_result" || return
  else
    [[ -z $_output ]] || _text+="  output:"$'\n'$(test::_indent_output <"$_place/output")$'\n'
    [[ -z $_text ]] || test::_print "${_text%$'\n'}" || return
  fi
  [[ -z $_test_has_runner ]] || printf '%s\0' "$_name" "$4" "$_text" >"$_test_folder/$_number.name"
  printf '%s\n' "$_counts" >"$_test_folder/$_number.case"
}

# test::_indent_output
# Clean. Copies its input, indented and with control characters spelled out.
test::_indent_output() {
  local _line
  _module::is_bytewise || local LC_ALL=C
  while IFS='' read -r _line || [[ -n $_line ]]; do
    test::_visible "$_line"
    printf '    %s\n' "$_test_result"
  done
}

# test::_close_case NAME STATUS FOLDER
# Clean. Records what is wrong with the way that a case ended, and leaves its four counts in _test_result.
test::_close_case() {
  local _test_folder=$3 _test_case=closing _test_label='' _test_todo='' _test_ending=1 _test_report=212 _problem=''
  local _test_counted=0 _test_passed=0 _test_failed=0 _test_skipped=0 _test_todos=0
  [[ $_test_tap != 0 ]] || _test_label=$1
  {
    test::_record_refusals
    test::_count
    test::_count_answers
    if [[ $2 != 0 ]]; then
      _problem="died with status $2"
    elif [[ ! -e $_test_folder/ended ]]; then
      _problem='exited early'
    elif ((_test_result)); then
      _problem="left $_test_result answer(s) that no prompt asked for"
    elif ((_test_counted == 0)); then
      _problem='asserted nothing'
    fi
    [[ -z $_problem ]] || { test::_record fail "the case $_problem" && test::_count; }
    [[ $_test_tap == 0 ]] || test::_print "    1..$_test_counted"
  } 212>>"$_test_folder/report"
  _test_result="$_test_passed $_test_failed $_test_skipped $_test_todos"
}
