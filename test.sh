# test.sh: assertions, captured commands and a runner for test suites written in Bash.

if [ -z "${BASH_SOURCE-}" ] || [[ -z ${_module_dir[1]-} ]]; then
  _module_path=${BASH_SOURCE-}
  while [ -L "$_module_path" ] && _module_link=$(PATH=${PATH-}:/usr/bin:/bin readlink -- "$_module_path"); do
    [[ $_module_link == /* ]] && _module_path=$_module_link || _module_path=${_module_path%"${_module_path##*/}"}$_module_link
  done
  _module_path=${_module_path%"${_module_path##*/}"}internal.sh/module.sh
  if [ -z "${BASH_SOURCE-}" ] || [ ! -f "$_module_path" ]; then
    echo "options-bash needs Bash${BASH_SOURCE:+, and cannot find $_module_path: copy the modules with cp -R}" >&2
    case $- in *i*) return 1 ;; *) exit 1 ;; esac
  fi
  source "$_module_path" || return
fi
_module::begin test || return "$_module_status"

source "$_module_dir/ansi.sh"
_module::load string/core
_module::load runtime/child

# The suite's shell belongs to the code under test, which may define a function named "read" or set any option. So what
# runs there says "builtin" before each builtin, and the real work moves to a subshell if need be: see test/session.sh.
# The parts are loaded now, before that code can get in the way.
_module::load test/session
_module::load test/ending
_module::load test/record
_module::load test/report
_module::load test/describe
_module::load test/checks
_module::load test/capture
_module::load test/case
_module::load test/case-report
_module::load test/mock
_module::load test/mock-program
_module::load test/mock-input
_module::load test/mock-function
_module::load test/sandbox
_module::load test/processes
_module::part test/runner test::_run_suites

# test::case NAME COMMAND...
# Runs one test in a subshell, with a current folder and mocks of its own. Its output is shown only if it fails.
test::case() {
  if (($# > 1)); then test::_case "$@"; else test::_assert test::_record fail 'test::case needs a name and a command'; fi
}

# test::setup FUNCTION, test::teardown FUNCTION
# Run before and after each case that follows, in its subshell.
test::setup() { _test_setup=${1-}; }
test::teardown() { _test_teardown=${1-}; }

# test::sandbox [PROGRAM...]
# From here on, a program that is found by PATH and is neither listed nor mocked does not run, and fails the test.
test::sandbox() { test::_enter_sandbox "$@"; }

# test::name LABEL
# Labels the assertions that follow.
test::name() {
  _test_label=${1-}
  test::_arm
}

# test::ok [MESSAGE], test::fail_ [MESSAGE]
test::ok() { test::_assert test::_record pass "${1:-ok}"; }
test::fail_() { test::_assert test::_record fail "${1:-failed}"; }

# test::equal ACTUAL EXPECTED [MESSAGE], test::not_equal ACTUAL UNEXPECTED [MESSAGE]
test::equal() { test::_assert test::_equal "$@"; }
test::not_equal() { test::_assert test::_not_equal "$@"; }

# test::contains TEXT PART [MESSAGE], test::not_contains TEXT PART [MESSAGE]
test::contains() { test::_assert test::_contains "$@"; }
test::not_contains() { test::_assert test::_not_contains "$@"; }

# test::match ACTUAL ERE [MESSAGE]
# Also sets BASH_REMATCH.
test::match() {
  test::_assert test::_match "$@"
  test::_set_rematch "${1-}" "${2-}"
}

# test::run COMMAND...
# Runs COMMAND in a subshell and sets test_status, test_stdout and test_stderr.
test::run() {
  if (($#)); then test::_capture "$@"; else test::_assert test::_record fail 'test::run needs a command'; fi
}

# test::status EXPECTED [MESSAGE]
# Checks the status of the last test::run. A failure shows what it wrote to stderr.
test::status() { test::_assert test::_status "$@"; }

# test::snapshot ACTUAL NAME [MESSAGE]
# Compares ACTUAL with snapshots/SUITE/NAME.snap beside the suite. With TEST_UPDATE=1 it writes that file.
test::snapshot() { test::_assert test::_snapshot "$@"; }

# test::mock NAME [stdout=TEXT] [stderr=TEXT] [status=N] [run=FUNCTION] [when=GLOB] [times=N]
# Puts a program in place of NAME, for this shell and its children, that records its calls and answers as told.
test::mock() { test::_assert test::_check_mock "$@" && test::_install_mock "$@"; }

# test::called NAME [ARGUMENT...], test::not_called NAME [ARGUMENT...]
# Check that the mock was called, or was not: with exactly these arguments, if any are given.
test::called() { test::_assert test::_called "$@"; }
test::not_called() { test::_assert test::_not_called "$@"; }

# test::call_count NAME COUNT [MESSAGE]
test::call_count() { test::_assert test::_call_count "$@"; }

# test::calls NAME
# Prints the mock's calls, one a line, quoted as one would type them.
test::calls() { test::_assert test::_calls "$@"; }

# test::stdin NAME
# Prints what the mock's calls were given on stdin.
test::stdin() { test::_assert test::_stdin "$@"; }

# test::answer TEXT...
# Queues an answer for each of the next prompts. One that no prompt takes fails the suite.
test::answer() {
  test::_assert test::_answer "$@"
  builtin export "OPTIONS_BASH_ANSWERS=${_test_scope}answers"
}

# test::skip REASON
# Records a check that was not made.
test::skip() { test::_assert test::_record skip "${1:-skipped}"; }

# test::todo REASON [COMMAND...]
# Runs COMMAND, whose assertions may fail without failing the suite. With no COMMAND, records a check still to write.
test::todo() {
  builtin local -a _test_todo
  _test_todo[0]=${1:-to do}
  (($# > 1)) || builtin set -- '' test::fail_ 'not written yet'
  builtin shift
  "$@"
}

# test::need TOOL...
# Succeeds when every TOOL is installed. Otherwise records a skip, or a failure when CI is set, and returns 1.
test::need() { test::_assert test::_need "$@"; }

# test::need_bash VERSION
# Succeeds in Bash VERSION, such as 4.0, or a newer one. Otherwise records a skip and returns 1.
test::need_bash() { test::_assert test::_need_bash "$@"; }

# test::temp_dir, test::temp_dir_to VARIABLE
# Print, and store, the path of a new empty folder, which is removed when the suite ends.
test::temp_dir() { (test::_clean test::_new_folder); }
test::temp_dir_to() {
  test::_assert test::_check_variable_name "${1-}" && _test_result=$(test::_clean test::_new_folder) &&
    builtin printf -v "$1" %s "$_test_result"
}

# test::done
# Ends the suite: prints the summary and exits with 0, or with 1 after a failure or when nothing was asserted.
test::done() {
  test::_assert test::_record_refusals
  if test::_is_owner; then _test_done=1; fi
  test::_exit "$((_test_failed > 0 || (test_total == 0 && ${#_test_selection} == 0)))"
}

# test::run_suites [OPTION...] FILE...
# Runs each suite in a Bash of its own, prints the totals and exits with 0 or 1.
test::run_suites() {
  test::_arm
  test::_clean test::_run_suites "$@"
}

test::_start

_module::end test
