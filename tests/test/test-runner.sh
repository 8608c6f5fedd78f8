#!/usr/bin/env bash
# The options of test::run_suites.
source "$(dirname -- "${BASH_SOURCE[0]}")/suite-support.sh"

three_suites() {
  save_suite a 'echo from a' 'test::case "first *" test::fail_ wrong' 'test::case second test::ok'
  save_suite b 'test::case third test::ok; test::case "second again" test::skip why'
  save_suite plain '# No test::case here.' 'echo from plain >&2; test::ok'
}
test::setup three_suites

filters() {
  runner --filter second
  printed 'by name' 'from a' 'ok   ./test-a.sh: 1 passed, 0 failed' 'skip second again: why' \
    'ok   ./test-b.sh: 0 passed, 0 failed' '1 skipped, 0 to do' '1 passed, 0 failed'
  test::status 0
  runner '--filter=*' test-b.sh test-a.sh
  test::match "$test_stdout" $'FAIL test-a.sh: 0 passed, 1 failed\n0 passed, 1 failed\n$' 'literally'
  runner --filter plain
  test::match "$test_stdout" $'ok   ./test-plain.sh: 1 passed, 0 failed\n1 passed' 'a suite without cases, by its file'
  runner --filter nothing
  test::match "$test_status$test_stdout" "^1.*FAIL no case has 'nothing' in its name"
}
test::case '--filter' filters

lists() {
  runner --list
  printed all './test-a.sh: first *' './test-a.sh: second' './test-b.sh: third' './test-b.sh: second again' ./test-plain.sh
  test::status 0
  runner --list --filter third
  printed filtered './test-b.sh: third'
  save_suite c 'test::fail_ broken; test::case fourth test::ok'
  runner --list
  test::match "$test_status$test_stdout" '^1.*FAIL broken' 'shows what fails outside the cases'
}
test::case '--list' lists

bails() {
  local jobs
  for jobs in 1 3; do
    runner --bail --jobs "$jobs"
    test::match "$test_status$test_stdout$test_stderr" $'^1.*FAIL ./test-a.sh: 0 passed, 1 failed\n0 passed, 1 failed\n$'
  done
}
test::case '--bail' bails

same_with_jobs() {
  local plain
  mkdir fixtures && save_suite x test::fail_ && mv test-x.sh fixtures
  TEST_TAP=$1 runner
  plain=$test_status$test_stdout$test_stderr
  TEST_TAP=$1 runner --jobs 2
  test::equal "$test_status$test_stdout$test_stderr" "$plain"
}
test::case '--jobs runs the same suites, with the same output' same_with_jobs 0
test::case 'also in TAP' same_with_jobs 1

overlaps() {
  mkfifo meet
  save_suite 1 'read -r <meet; echo one; test::ok'
  save_suite 3 'echo three; test::ok; echo >meet'
  TEST_TIMEOUT=60 runner --jobs 2 test-1.sh test-b.sh test-3.sh
  test::match "$test_status$test_stdout" $'^0one\nok   test-1.sh.*test-b.sh[^\n]*\nthree\nok   test-3.sh'
}
test::case '--jobs starts a later suite while an earlier one runs' overlaps

tap_points() {
  TEST_TAP=1 runner
  test::equal "$(grep -v '^ ' <<<"$test_stdout")" 'TAP version 13
not ok 1 - ./test-a.sh: first *
ok 2 - ./test-a.sh: second
ok 3 - ./test-b.sh: third
ok 4 # SKIP ./test-b.sh: second again
ok 5 - ./test-plain.sh: 1 passed, 0 failed
1..5'
}
test::case 'TAP has a point for each case' tap_points

# xpath EXPRESSION
xpath() { xmllint --xpath "$1" report.xml; }

junit() {
  test::need xmllint || return 0
  save_suite c 'test::case fine test::ok; echo last words; exit 2'
  runner --junit report.xml --jobs 2
  test::equal "$(xpath 'concat(/*/@tests, count(//testcase), /*/@failures, count(//failure), count(//skipped))')" 77221
  test::contains "$(xpath 'string(//testcase[@name="first *"])')" 'FAIL first *: wrong'
  test::match "$(xpath 'concat(//testcase[@name="./test-c.sh"]/failure/@message, //testcase[@name="./test-c.sh"])')" \
    'died with status 2.*last words'
}
test::case '--junit' junit

junit_bytes() {
  test::need xmllint || return 0
  local bytes='printf -v bytes %b "$(printf "\\\\0%03o" {1..255} 239 191 191 237 160 128 244 144 128 128 192 128 226 130)]]>"'
  save_suite $'<"\n\1&' "$bytes" 'noisy() { printf "%s\0" "$bytes"; test::equal "$bytes" "" "$bytes"; }' \
    'test::case "$bytes" noisy; test::case "é<測" test::ok; noisy; printf "a%.0s" {1..1000}; printf "é%.0s" {1..50000}'
  LC_ALL=$1 runner --junit report.xml test-\<*
  test::equal "$(xpath 'concat(count(//failure), //testcase[2]/@name)')" '2é<測'
}
test::case '--junit takes any bytes' junit_bytes "${LC_ALL-}"
test::case 'also in the C locale' junit_bytes C

# refuses MESSAGE ARGUMENT...
refuses() {
  runner "${@:2}"
  test::equal "$test_status$test_stdout$test_stderr" "2run.sh: $1."$'\n'"Try 'run.sh --help' for more information."$'\n'
}
test::case 'an unknown option' refuses "unknown option '--list=1'" --list=1
test::case 'no value' refuses "option '--filter' needs a value" --filter
test::case 'an option for a value' refuses "option '--junit' needs a value" --junit --bail
test::case 'no number' refuses "--jobs takes a number from 1 to 999, not '0'" --jobs=0
test::case 'a suite for a report' refuses "--coverage takes the file to write, and 'test-a.sh' is a script" --coverage test-a.sh
test::case 'a report in no folder' refuses "--junit: cannot write 'no/report.xml'" --junit no/report.xml

helps() {
  runner --help
  test::match "$test_status$test_stdout" '^0Usage: run.sh'
}
test::case '--help' helps

test::done
