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
