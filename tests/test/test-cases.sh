#!/usr/bin/env bash
# Cases, mocks with rules, the sandbox, and the options of the runner.
source "$(dirname -- "${BASH_SOURCE[0]}")/../../test.sh"

# suite NAME BODY
suite() { printf 'source %q\n%s\ntest::done\n' "$test_lib_dir/test.sh" "$2" >"test-$1.sh"; }

# runner OPTION...
runner() { TEST_TAP='' TEST_BASH=$BASH test::run "$BASH" -c 'source "$0"; test::run_suites "$@" test-*.sh' "$test_lib_dir/test.sh" "$@"; }

isolation() {
  suite a 'up() { echo up >>"$log"; }; down() { echo down >>"$log"; }; log=$PWD/log
    test::setup up; test::teardown down
    dies() { test::mock ls stdout=mocked; : >left; echo loud; exit 3; }
    lives() { echo hushed; test::equal "$(ls)" ""; }
    test::case dies dies; test::case lives lives'
  runner
  test::status 1
  test::contains "$test_stdout" $'dies: the case died with status 3'
  test::contains "$test_stdout" loud
  test::not_contains "$test_stdout" hushed
  test::contains "$test_stdout" '1 passed, 1 failed'
  test::equal "$(tr '\n' ' ' <log)" 'up down up down '
}
test::case 'a case dies alone, and only then shows its output' isolation

mocks() {
  answer() { echo "ran $1"; }
  test::mock curl times=1 status=7
  test::mock curl 'when=*health*' stdout=up
  test::mock curl run=answer 'when=x*'
  test::equal "$(curl health || echo "$?") $(curl health) $(curl xy)" '7 up ran xy'
  test::mock tee
  test::run "$BASH" -o pipefail -c 'seq 100000 | tee x'
  test::status 0
  test::equal "$(test::stdin tee | tail -n 1)" 100000
}
test::case 'mocks add up, and read their input' mocks

refusals() {
  echo 'echo sourced' >library.sh
  : >victim
  suite a 'PATH=$PWD:$PATH; test::sandbox cat; test::mock git when=push
    test::equal "$(bash -c "source library.sh" | cat)" sourced; rm -f "victim" || :; git pull || :'
  runner
  test::contains "$test_stdout" 'neither mocked nor listed: rm -f victim'
  test::contains "$test_stdout" 'no mock matches the call: git pull'
  test::contains "$test_stdout" '1 passed, 2 failed'
  test::equal "$(ls victim)" victim
}
test::case 'a program that nobody expected fails the test, whatever becomes of its status' refusals

selection() {
  suite a 'slow() { sleep 0.3; test::fail_ late; }; test::case "first one" slow; test::case second test::ok'
  suite b 'test::case third test::ok'
  runner
  local plain=$test_stdout
  runner --jobs 2
  test::equal "$test_stdout" "$plain"
  runner --filter second
  test::equal "$test_status ${test_stdout##*$'\n'1 }" $'0 passed, 0 failed\n'
  runner --filter nothing
  test::status 1
  runner --bail
  test::contains "$test_stdout" $'\n0 passed, 1 failed'
  runner --list
  test::match "$test_stdout" 'first one.*second.*third'
  runner --help
  test::match "$test_status$test_stdout" '^0Usage'
}
test::case 'the runner filters, lists, bails and runs in parallel' selection

junit() {
  test::need xmllint || return 0
  suite a "noisy() { printf '\\377\\1<]]>'; test::fail_; }; test::case \$'a <&\"\\377\\e' noisy; test::case fine test::ok"
  runner --junit report.xml
  test::equal "$(xmllint --xpath 'concat(count(//testcase), count(//failure))' report.xml)" 21
}
test::case 'JUnit XML is valid for any bytes' junit

coverage() {
  test::need_bash 4.1 && test::need genhtml || return 0
  printf '%s\n' 'if (($#)); then' '  echo some' 'else' '  echo none >&2' 'fi' >tool
  suite a 'test::run "$BASH" tool x; test::equal "$test_stdout$test_stderr" "some
"'
  runner --coverage lcov.info
  test::status 0
  test::equal "$(sed -n '/^SF.*tool$/,/^end/p' lcov.info | grep '^DA' | tr '\n' ' ')" 'DA:1,1 DA:2,1 DA:4,0 '
  test::run genhtml --quiet --output-directory html lcov.info
  test::status 0
}
test::case 'coverage follows a child process' coverage

line_separator() {
  suite a "test::ok \$'a\\xe2\\x80\\xa8b'"
  TEST_TAP=1 test::run "$BASH" test-a.sh
  test::contains "$test_stdout" 'a\u2028b'
}
test::case 'a TAP line has no U+2028' line_separator

test::done
