#!/usr/bin/env bash
# test::case, with setup and teardown.
source "$(dirname -- "${BASH_SOURCE[0]}")/suite-support.sh"

# log TEXT, for the suites below.
log='log() { echo "$*" >>"$log"; }; log=$PWD/log'

dies_alone() {
  suite 'dies() { test::mock ls stdout=mocked; : >left; kept=1; printf "loud\033\n"; exit 3; }' \
    'lives() { echo hushed; test::equal "$(ls)${kept-}" ""; }' 'test::case dies dies; test::case lives lives'
  printed 'only its output shows' 'FAIL dies: the case died with status 3' '  output:' '    loud\e' '1 passed, 1 failed'
  test::status 1
}
test::case 'a case dies alone, and takes its folder, mocks and variables along' dies_alone

# fails_with BODY REASON
fails_with() {
  suite "body() { $1; }" 'if test::case one body; then test::case two test::ok; fi'
  test::match "$test_status$test_stdout" "^1FAIL one: $2.* 1 failed"$'\n$'
}
test::case 'errexit holds, also in a condition' fails_with 'false; test::ok' 'the case died with status 1'
test::case 'an unset variable' fails_with 'test::ok; echo "$nope"' 'the case died'
test::case 'an unset variable, with an EXIT trap' fails_with 'trap : EXIT; test::ok; echo "$nope"' 'the case (died|exited early)'
test::case 'exit 0' fails_with 'test::ok; exit 0' 'the case exited early'
test::case 'exec' fails_with 'test::ok; exec true' 'the case exited early'
test::case 'SIGKILL' fails_with 'sh -c "kill -KILL \$PPID"; test::ok' 'the case died with status 137'
test::case 'no assertion' fails_with : 'the case asserted nothing'
test::case 'an answer left over' fails_with 'test::answer a; test::ok' 'the case left 1 answer'
test::case 'a failure in a subshell' fails_with '(test::fail_ deep) | cat' deep
test::case 'a case in a case' fails_with 'test::case inner test::ok' "test::case 'inner' is inside another"

late_failure() {
  suite 'mkfifo go gone; here=$PWD' 'body() { { read -r <"$here/go"; test::fail_ late; echo >"$here/gone"; } & test::ok; }' \
    'test::case one body; echo >go; read -r <gone'
  test::match "$test_status$test_stdout" $'^1FAIL one: late.*1 passed, 1 failed\n$'
}
test::case 'a job that outlives its case can still fail the suite' late_failure

todo() {
  suite 'test::todo later test::case one false'
  printed 'is listed' 'todo one: the case died with status 1 (later)' '0 skipped, 1 to do' '0 passed, 0 failed'
}
test::case 'a case that is still to do may die' todo

in_a_pipeline() {
  suite 'printf "%s\n" {1..30} | while read -r n; do test::case "$n" test::not_equal "$n" 7; done' 'test::case last test::ok'
  test::match "$test_stdout" $'^FAIL 7: .*30 passed, 1 failed\n$'
}
test::case 'cases that a subshell runs count' in_a_pipeline

# undisturbed CODE
undisturbed() {
  suite "$1" 'down() { test::ok; }; test::teardown down; test::case one test::ok; test::case two test::fail_ why'
  printed "$1" 'FAIL two: why' '     at suite.sh:3' '3 passed, 1 failed'
}
for code in 'readonly IFS=a' 'set -aCfk; shopt -s nocasematch failglob' 'set +eu' 'PATH=' \
  'for name in cd exec local printf read set trap; do eval "$name() { builtin return 9; }"; done'; do
  test::case "the suite's shell does not disturb a case" undisturbed "$code"
done

# tears_down BODY STATUS LOG
tears_down() {
  suite "$log" 'up() { from=setup; log up; }; down() { log "down $from"; }; test::setup up; test::teardown down' \
    "body() { from=case; test::ok; $1; }; test::case one body"
  test::equal "$test_status $(tr '\n' , <log)" "$2 $3"
  test::not_contains "$test_stdout" 'teardown failed'
}
test::case "teardown sees the case's variables" tears_down : 0 'up,down case,'
test::case 'teardown follows a failure' tears_down test::fail_ 1 'up,down case,'
test::case 'teardown follows a death' tears_down 'false; log on' 1 'up,down case,'
test::case 'teardown follows SIGKILL' tears_down 'sh -c "kill -KILL \$PPID"' 1 'up,down setup,'
test::case 'teardown follows an exit' tears_down 'exit 3' 1 'up,down case,'
test::case "teardown follows the case's own trap" tears_down 'trap "log trap" EXIT; sleep 0' 0 'up,trap,down setup,'

setup_has_a_trap() {
  suite "$log" 'up() { trap "log trap" EXIT; }; down() { log down; }; test::setup up; test::teardown down' \
    'body() { trap : EXIT; test::ok; }; test::case one body'
  test::equal "$test_status $(tr '\n' , <log)" '0 down,trap,'
}
test::case "setup's own trap does not replace teardown" setup_has_a_trap

setup_fails() {
  suite "$log; set $1" 'up() { return 4; }; down() { log down; }; body() { log body; test::ok; }' \
    'test::setup up; test::teardown down; test::case one body'
  test::equal "$test_status $(<log)" '1 down'
}
test::case 'a setup that fails stops the case, but not teardown' setup_fails -e
test::case 'the same without errexit' setup_fails +e

teardown_fails() {
  suite 'down() { false; echo on; }; test::case before test::ok; test::teardown down; test::case after test::ok' \
    'test::teardown; test::case last test::ok'
  test::match "$test_status$test_stdout" $'^1FAIL after: its teardown failed with status 1.*3 passed, 1 failed\n$'
}
test::case 'a teardown that fails fails the case' teardown_fails

names_the_last_case() {
  save_suite a "$log" 'down() { log down; }; test::teardown down' 'hangs() { echo waiting; sleep 60; }; test::case stuck hangs'
  TEST_TIMEOUT=3 runner
  test::contains "$test_stdout" $'FAIL stuck: the case was still running when the suite ended\n  output:\n    waiting\n'
  test::equal "$(<log)" down
}
test::case 'a suite that runs out of time names its case, and tears it down' names_the_last_case

subtests() {
  TEST_TAP=1 suite 'body() { echo noise; test::skip why; exit 1; }; test::case "a # SKIP" body'
  test::equal "$test_stdout" 'TAP version 13
# Subtest: a \# SKIP
    ok 1 # SKIP why
      ---
      at: "suite.sh:2"
      ...
    not ok 2 - the case died with status 1
    1..2
not ok 1 - a \# SKIP
1..1
'
  test::equal "$test_stderr" $'noise\n'
}
test::case 'in TAP, a case is a subtest' subtests

line_separators() {
  LC_ALL=$1 TEST_TAP=1 suite $'name=\xe2\x80\xa8; for n in {1..7}; do name+=$name\xc2\x85\xe2\x80\xa9; done' \
    'for pad in "" a ab abc abcd; do test::case "$pad$name" test::skip "$name$pad"; done'
  test::contains "$test_stdout" 'ok 5 - abcd\u2028'
  test::equal "$(LC_ALL=C tr -d '\0-\177' <<<"$test_stdout")" ''
}
test::case 'TAP has no character that JavaScript takes for a line break' line_separators "${LC_ALL-}"
test::case 'nor in the C locale' line_separators C

test::done
