# A suite's session: its state, its start, and the way from its shell into a clean one.
#
# A shell is "clean" when no function hides a builtin, and no option but strict mode is set. A function that is marked so
# needs such a shell, and is reached only through test::_call_clean or test::_clean. Any other runs in the suite's shell.

# Fixed at the start. Suites often have a test_dir or a test_result of their own, so private names start with "_".
#   _test_owner        the id of the process that sourced test.sh
#   _test_suite        the suite's file
#   _test_folder       holds the results, the mocks and the temporary folders
#   _test_selection    "list", or "filter:" and a text, when a runner wants only some cases
#   _test_is_traced    non-empty when a runner measures coverage, by "set -x"
#   _test_has_runner   non-empty when that folder is a runner's, which gives the verdict and cleans up
#   _test_report       a descriptor for the first stdout, so that a pipe or $(...) cannot swallow a report
#   _test_mark         a descriptor by which to find the processes that the suite has started
#   _test_path         the folders of the first PATH, which holds no mock
#   _test_cat          the path of cat there
#   _test_tap, _test_update, _test_verbose   TEST_TAP, TEST_UPDATE and TEST_VERBOSE
_module::state _test_owner _test_suite _test_folder _test_has_runner _test_report _test_mark _test_tap _test_update _test_verbose
_module::state _test_cat _test_selection _test_is_traced
_test_path=()
# The builtins that clean functions use.
_test_builtins=(: break cd command compgen continue declare eval exec export kill local printf pwd read return set shift source trap unset wait)

# Changed as the suite goes:
#   _test_label, _test_todo   the label of test::name, and the reason of the test::todo that is running
#   _test_scope               how the files of the present record start: the suite's, or a case's
#   _test_pid                 this process, as of the last test::_identify
#   _test_result              what the last private function gave
_module::state _test_label _test_todo _test_scope _test_pid _test_result

# The status of a clean function whose public one is to return 1. Any other failure means that a result was lost.
_module::state _test_declined
_test_declined=3

# test::_start
test::_start() {
  test::_identify
  _test_owner=$_test_pid _test_suite=${BASH_SOURCE[${#BASH_SOURCE[@]} - 1]}
  [[ $_test_suite == /* ]] || _test_suite=$PWD/$_test_suite
  _test_tap=0 _test_update=0 _test_verbose=0
  ! _module::is_on "${TEST_TAP-}" || _test_tap=1
  ! _module::is_on "${TEST_UPDATE-}" || _test_update=1
  ! _module::is_on "${TEST_VERBOSE-}" || _test_verbose=1
  test::_remember_path "${PATH-}:/usr/bin:/bin:/usr/sbin:"
  [[ ! -f ${TEST_RUNNER_STATE-}/runner ]] || _test_has_runner=1
  _test_folder=$(test::_clean test::_open_folder) || builtin exit 1
  _test_scope=$_test_folder/
  [[ -z $_test_has_runner || ! -s $_test_folder/selection ]] || _test_selection=$(<"$_test_folder/selection")
  [[ -z $_test_has_runner || ! -e $_test_folder/start-trace.sh ]] || _test_is_traced=1
  test::_find_tool cat && _test_cat=$_test_result
  test_lib_dir=$(builtin cd -P -- "$_module_dir/" && builtin pwd)
  test_status='' test_stdout='' test_stderr=''
  # The first two speak to this suite, not to one that it starts.
  builtin export -n TEST_TAP TEST_RUNNER_STATE test_lib_dir test_status test_stdout test_stderr
  builtin export "OPTIONS_BASH_ANSWERS=$_test_folder/answers"
  test::_count
  test::_choose_colors
  test::_open_descriptors
  test::_watch_ending
}

# test::_remember_path FOLDERS
# Fills _test_path from a list in which a colon ends each folder.
test::_remember_path() {
  [[ $1 != /* ]] || _test_path+=("${1%%:*}")
  [[ -z ${1#*:} ]] || test::_remember_path "${1#*:}"
}

# test::_open_folder
# Clean. Prints the absolute path of the session's folder.
test::_open_folder() {
  local _folder=${TEST_RUNNER_STATE-}
  [[ -n $_test_has_runner ]] || _folder=$(test::_tool mktemp -d "${TMPDIR:-/tmp}/test-sh.XXXXXX") || return 1
  [[ $_folder == /* ]] || _folder=./$_folder
  cd -P -- "$_folder" && : >>answers && : >>mark && pwd
}

# test::_open_descriptors
# Takes two that are free, from the top of what macOS allows, far from those that scripts pick.
test::_open_descriptors() {
  _test_report=250
  while [[ -e /dev/fd/$_test_report || -e /dev/fd/$((_test_report - 1)) ]]; do _test_report=$((_test_report - 2)); done
  _test_mark=$((_test_report - 1))
  test::_redirect "$_test_report>&1 $_test_mark<\"\$_test_folder/mark\""
  if [[ $_test_tap != 0 ]]; then
    builtin printf 'TAP version 13\n'
    # What the code under test prints must not be read as TAP.
    test::_redirect '>&2'
  fi
}

# test::_redirect REDIRECTIONS
# Makes them last. Those of "builtin exec" would not, so a function named exec has to step aside.
test::_redirect() {
  _test_result=''
  if builtin declare -F exec >/dev/null; then _test_result=$(builtin declare -f exec) && builtin unset -f exec; fi
  builtin eval "\\exec $1; $_test_result"
}

# test::_identify
# Leaves the id of this process in _test_pid.
test::_identify() { _child::own_pid && _test_pid=$_child_result; }

# test::_is_owner
test::_is_owner() { test::_identify && [[ $_test_pid == "$_test_owner" ]]; }

# test::_assert FUNCTION ARGUMENT...
# The way from a public function to a clean one. Fails when that declines.
test::_assert() {
  [[ -z $_test_is_traced ]] || builtin set +x
  [[ -n $_test_case ]] || test::_arm
  test::_call_clean "$@"
  [[ -z $_test_is_traced ]] || builtin set -x
  ((_test_result == 0))
}

# test::_call_clean FUNCTION ARGUMENT...
# Calls a clean function, in a subshell if need be, and counts what it has recorded. Leaves its status in _test_result.
# Ends the suite when the function could not record or report.
test::_call_clean() {
  if test::_is_clean; then "$@"; else (test::_clean "$@"); fi && _test_result=0 || _test_result=$?
  ((_test_result == 0 || _test_result == _test_declined)) || test::_exit "$_test_result"
  test::_count
}

# test::_is_clean
# One "declare" for all the builtins tells only by its output whether any is hidden. The file keeps that for the whole suite.
test::_is_clean() {
  builtin declare -F "${_test_builtins[@]}" >>"$_test_folder/hidden-builtins" || builtin :
  [[ ! -s $_test_folder/hidden-builtins && $- != *[afkvxCET]* && ${IFS-} == $' \t\n' ]] && ! builtin shopt -q nocasematch
}

# test::_clean FUNCTION ARGUMENT...
# Undoes what the code under test has done to this shell, for good, and calls a clean function.
test::_clean() {
  builtin trap - DEBUG ERR RETURN
  builtin set +aefkuvxCET +o pipefail
  builtin shopt -u failglob nocasematch nullglob
  builtin unset -f "${_test_builtins[@]}"
  # Unlike an assignment, this survives a readonly IFS.
  export -n IFS=$' \t\n' 2>/dev/null
  "$@"
}

# test::_find_tool PROGRAM
# Leaves the path of a system program in _test_result, whatever the suite has done to PATH.
test::_find_tool() {
  for _test_result in "${_test_path[@]}"; do
    _test_result+=/$1
    if [[ -f $_test_result && -x $_test_result ]]; then builtin return 0; fi
  done
  builtin return 1
}

# test::_tool PROGRAM ARGUMENT...
# Clean. Runs a system program.
test::_tool() {
  local _program=$1
  shift
  test::_find_tool "$_program" || _test_result=$_program
  command "$_test_result" "$@"
}

# test::_new_folder
# Clean. Prints the path of a new folder in the session's.
test::_new_folder() { test::_tool mktemp -d "$_test_folder/tmp.XXXXXX"; }
