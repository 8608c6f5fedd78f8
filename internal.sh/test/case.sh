# test::case. A case is named after the number N that it has claimed in the suite's record. In the session's folder:
#   case.N           its current folder
#   case.N.1, ...    its own record of results
#   case.N.report    what its assertions have to say
#   case.N.output    what it prints
#   case.N.answers   those of test::answer
#   case.N.returned  exists once its command has returned. One that exits, even with 0, has not run all its checks
#   case.N.teardown  exists once its teardown has begun

#   _test_case                    the number of the case that this process is in
#   _test_open_case               the number, name and starting time of the case that this shell is waiting for
#   _test_case_errexit            -e or +e, as the suite had it
#   _test_setup, _test_teardown   the functions that run round each case
_module::state _test_case _test_case_errexit _test_setup _test_teardown
_test_open_case=()

# test::_case NAME COMMAND...
# COMMAND needs the suite's shell as it is, so the functions that lead to it are not clean.
test::_case() {
  [[ -z $_test_is_traced ]] || builtin set +x
  if [[ -n $_test_case ]]; then
    test::_assert test::_record fail "test::case '$1' is inside another case"
  elif [[ $_test_selection == list ]]; then
    builtin printf '%s\0' "$1" >>"$_test_folder/listed"
  elif [[ $1 == *"${_test_selection#filter:}"* && ($_test_failed == 0 || ! -e $_test_folder/bail) ]]; then
    test::_run_case "$@"
  fi
  [[ -z $_test_is_traced ]] || builtin set -x
}

# test::_run_case NAME COMMAND...
test::_run_case() {
  test::_arm
  [[ ! -e $_test_folder/refusals ]] || test::_call_clean test::_record_refusals
  test::_claim || test::_exit 1
  _test_open_case=("$_test_result" "$1" "$SECONDS") _test_case_errexit=+e
  builtin shift
  [[ -d $_test_folder/case.${_test_open_case[0]} ]] || test::_call_clean test::_make_case_folders "${_test_open_case[0]}"
  ((${#_test_mocks[@]} == 0)) || test::_call_clean test::_tell_mocks "${_test_open_case[0]}"
  [[ ! -o errexit ]] || _test_case_errexit=-e
  builtin set +e
  # By "builtin eval", errexit works even where test::case is part of a condition.
  (builtin eval 'test::_be_case "$@"') </dev/null >>"$_test_folder/case.${_test_open_case[0]}.output" 2>&1
  test::_call_clean test::_close_case "$?"
  _test_open_case=()
  builtin set "$_test_case_errexit"
}

# test::_make_case_folders FIRST
# Clean. One mkdir makes the folders of the next cases too, because starting it takes longer than a small case.
test::_make_case_folders() {
  local _first=$1 _number _folders=()
  for ((_number = _first; _number < _first * 2 + 8 && _number < _first + 64; _number++)); do
    _folders+=("$_test_folder/case.$_number")
  done
  test::_tool mkdir -p -- "${_folders[@]}"
}

# test::_be_case COMMAND...
# Gives this subshell over to the open case.
test::_be_case() {
  _test_case=${_test_open_case[0]} _test_scope=$_test_folder/case.${_test_open_case[0]}. _test_label=''
  _test_counted=0 _test_passed=0 _test_failed=0 _test_skipped=0 _test_todos=0
  [[ $_test_tap != 0 ]] || _test_label=${_test_open_case[1]}
  builtin export "OPTIONS_BASH_ANSWERS=${_test_scope}answers"
  builtin unset -f exit
  builtin cd -- "$_test_folder/case.$_test_case" || builtin exit 1
  [[ -z $_test_teardown ]] || builtin trap test::_tear_down EXIT
  [[ -z $_test_is_traced ]] || builtin set -x
  builtin set "$_test_case_errexit"
  [[ -z $_test_setup ]] || test::_set_up
  [[ -n $_test_teardown ]] || test::_end_with "$@"
  # The inner trap sees the variables of COMMAND. This shell stands by in case COMMAND replaces that trap, or is killed.
  # In Bash 3.2, a subshell that SIGTERM ends runs no EXIT trap.
  builtin trap 'builtin exit 143' TERM
  builtin set +e
  (
    builtin trap test::_tear_down EXIT
    builtin set "$_test_case_errexit"
    test::_end_with "$@"
  )
  test::_tear_down
}

# test::_set_up
# "$_test_setup || exit" would turn errexit off inside it.
test::_set_up() {
  "$_test_setup"
  builtin set -- "$?"
  (($1 == 0)) || builtin exit "$1"
}

# test::_end_with COMMAND...
test::_end_with() {
  "$@"
  builtin set -- "$?"
  builtin : >>"${_test_scope}returned"
  builtin exit "$1"
}

# test::_tear_down
# Runs the teardown, unless that was done, and exits with the status of the last command.
test::_tear_down() {
  builtin set +e -- "$?"
  if [[ ! -e ${_test_scope}teardown ]]; then
    builtin : >>"${_test_scope}teardown"
    (builtin eval '_child::finish "$_test_case_errexit" "$_test_teardown"')
    builtin set -- "$1" "$?"
    (($2 == 0)) || test::fail_ "its teardown failed with status $2"
  fi
  builtin exit "$1"
}
