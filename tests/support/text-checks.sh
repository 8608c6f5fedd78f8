# Assertions that the suites of string.sh and box.sh share.
unset FORCE_COLOR CLICOLOR_FORCE CLICOLOR NO_COLOR

# gives EXPECTED FUNCTION ARG...
# Checks the stored form exactly, and the printed form but for newlines at its end.
gives() {
  local expected=$1 stored=unset label
  printf -v label '%q ' "${@:2}"
  "$2_to" stored "${@:3}" || :
  test::equal "$stored|$("${@:2}")" "$expected|$(printf %s "$expected")" "${label:0:100}"
}

# refuses MESSAGE FUNCTION ARG...
# Checks for status 1, no output, and one line on stderr that has MESSAGE after the function's name.
refuses() {
  test::run "${@:2}"
  test::equal "$test_status:$test_stdout:${test_stderr%%: *}" "1::$2" "${*:2} fails"
  test::contains "${test_stderr%%$'\n'*}" "$1" "${*:2} says why"
}

# in_script CODE
# Runs CODE in a new Bash that has sourced box.sh and has no PATH.
in_script() { test::run "$BASH" -c 'source "$0"; PATH=/nonexistent; eval "$1"' "$test_lib_dir/box.sh" "$1"; }
