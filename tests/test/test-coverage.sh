#!/usr/bin/env bash
# The runner's --coverage.
source "$(dirname -- "${BASH_SOURCE[0]}")/suite-support.sh"

# These suites may be running under --coverage themselves.
unset BASH_ENV

if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 403)); then
  save_suite a test::ok
  runner --coverage lcov.info
  test::contains "$test_status$test_stdout" '1FAIL --coverage needs Bash 4.3 or newer'
  test::done
fi

# lines FILE
# Prints each line that lcov.info has for FILE, with "+" if it ran and "-" if not.
lines() { sed -n "\\|^SF:.*/$1\$|,/^end/{s/^DA:\\(.*\\),0\$/\\1-/p;s/^DA:\\(.*\\),.*/\\1+/p;}" lcov.info | tr '\n' ' '; }

child() {
  mkdir bin && ln -s ../tool bin/link
  printf '%s\n' '#!/usr/bin/env bash' 'case $1 in' '  a) echo a ;;' '  b) echo b ;;' '  c) echo c ;;' '  d) echo d ;;' 'esac' >tool
  chmod +x tool
  save_suite a 'here=$PWD; test::run ./tool a; test::case b test::run "$here/bin/link" b; test::ok'
  save_suite b 'PATH=$PWD:$PATH; test::sandbox tool; cd /; test::equal "$(tool c)" c'
  runner --coverage lcov.info --jobs 2
  test::equal "$(lines tool)" '2+ 3+ 4+ 5+ 6- '
  test::equal "$(grep -c ^SF lcov.info)" 1 'the suites and the library are left out'
  test::match "$test_stdout" $'Lines that ran:\n +80% +4/5  [^\n]*tool\n'
  test::need genhtml || return 0
  test::run genhtml --quiet --output-directory html lcov.info
  test::equal "$test_status$test_stderr" 0
}
test::case 'a child process counts, by whatever path it is run' child

unchanged() {
  printf '%s\n' 'echo "$_"' 'set -eu' 'trap "echo bye >&2" EXIT' 'x=$({ echo a; echo b >&2; } 2>&1)' 'echo "$x"' \
    '(export SHELLOPTS; bash -c "echo child")' 'sh -c "echo sh"; exec 3>&1 9>&2' 'exit 4' >tool
  save_suite a 'test::run "$BASH" tool; echo "$test_status|$test_stdout|$test_stderr"; test::ok'
  runner
  local plain=${test_stdout%%ok *}$test_stderr
  runner --coverage lcov.info
  test::equal "${test_stdout%%ok *}$test_stderr" "$plain"
}
test::case 'stdout, stderr and status stay as they were' unchanged

own_bash_env() {
  echo 'greeting=hello' >environment
  save_suite a 'test::equal "$greeting" hello'
  BASH_ENV=$PWD/environment runner --coverage lcov.info
  test::status 0
}
test::case "the user's BASH_ENV is still read" own_bash_env

beside_the_modules() {
  cp -R "$test_lib_dir"/*.sh "$test_lib_dir/internal.sh" .
  echo 'echo mine' >mine.sh
  local test_lib_dir=$PWD
  save_suite a 'source ./mine.sh; source ./number.sh; test::ok'
  runner --coverage lcov.info
  test::equal "$(sed -n 's|^SF.*/||p' lcov.info)" mine.sh
}
test::case 'a file beside the modules counts' beside_the_modules

# In the fixture, each line that counts says whether it runs.
syntax() {
  local fixture=$test_lib_dir/tests/test/fixtures/covered.txt
  cp "$fixture" tool
  save_suite a 'test::run "$BASH" tool; test::status 0'
  runner --coverage lcov.info
  test::status 0
  test::equal "$(lines tool)" "$(grep -n '' tool | sed -n 's/:.*RUNS.*/+/p; s/:.*NEVER.*/-/p' | tr '\n' ' ')"
}
test::case 'only a line on which a command starts counts' syntax

test::done
