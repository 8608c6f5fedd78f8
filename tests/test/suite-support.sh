# For the suites that test test.sh: they write small suites in a temporary folder, and run those.
source "${BASH_SOURCE[0]%/*}/../../test.sh"

unset FORCE_COLOR CLICOLOR_FORCE TEST_UPDATE TEST_VERBOSE TEST_TIMEOUT
test::temp_dir_to work
cd -- "$work" || exit

# write_suite LINE...
# Saves the LINEs as suite.sh, where the first is line 2.
write_suite() { printf '%s\n' "source $(printf %q "$test_lib_dir")/test.sh" "$@" test::done >suite.sh; }

# suite LINE...
suite() {
  write_suite "$@"
  test::run "$BASH" suite.sh
}

# printed MESSAGE LINE...
printed() {
  local message=$1 expected
  printf -v expected '%s\n' "${@:2}"
  test::equal "$test_stdout$test_stderr" "$expected" "$message"
}

# save_suite NAME LINE...
# Saves the LINEs as test-NAME.sh.
save_suite() { write_suite "${@:2}" && mv suite.sh "test-$1.sh"; }

# runner ARGUMENT...
# Runs a run.sh like a project's, in the current folder.
runner() {
  printf '%s\n' "source $(printf %q "$test_lib_dir")/test.sh" '(($#)) || set -- ./test-*.sh' 'test::run_suites "$@"' >run.sh
  TEST_BASH=$BASH test::run "$BASH" ./run.sh "$@"
}
