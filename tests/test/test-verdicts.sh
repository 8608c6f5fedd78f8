#!/usr/bin/env bash
# Each way in which a suite can fail: run alone, by test::run_suites, and by prove.
source "$(dirname -- "${BASH_SOURCE[0]}")/../../test.sh"

unset FORCE_COLOR CLICOLOR_FORCE TEST_VERBOSE TEST_TIMEOUT
test::temp_dir_to work
test::temp_dir_to TMPDIR
export TMPDIR TEST_BASH=$BASH PIDS=$work/pids
cd -- "$test_lib_dir/tests/fixtures/suites" || exit
runner=("$BASH" "$test_lib_dir/tests/run.sh")

test::name 'run alone'
while read -r name reason; do
  test::run "$BASH" "./$name.sh"
  test::status 1 "$name"
  test::contains "$test_stdout" "$reason" "$name says why"
done <<'END'
fails FAIL differs
fails-in-subshells 0 passed, 3 failed
dies the suite died with status 3 before test::done (after: sh -c 'exit 3')
exits-early the suite exited early, before test::done (at ./exits-early.sh:5)
asserts-nothing the suite asserted nothing
END

test::name test::run_suites
while read -r name reason; do
  test::run "${runner[@]}" "./$name.sh"
  test::status 1 "$name"
  test::contains "$test_stdout" "FAIL ./$name.sh: $reason" "$name says why"
done <<'END'
fails 0 passed, 1 failed
fails-in-subshells 0 passed, 3 failed
dies died with status 3
exits-early exited early
is-replaced exited early
is-killed died from signal KILL
asserts-nothing asserted nothing
absent no such file
END
test::run "${runner[@]}" ./passes.sh
test::status 0 'a suite that passes'
test::run "${runner[@]}" ./dies.sh ./passes.sh ./fails.sh
test::match "$test_stdout" $'\n1 skipped, 1 to do\n2 passed, 2 failed\n$' 'goes on after a failure, and ends with the totals'

TEST_TIMEOUT=3 test::run "${runner[@]}" ./hangs.sh
test::contains "$test_status:$test_stdout" '1:FAIL ./hangs.sh: timed out after 3 s' 'a suite that hangs'
if test::need ps; then
  read -r child grandchild <"$PIDS"
  test::run ps -o stat= -p "$child,$grandchild"
  test::match "$test_stdout" $'^(Z[^\n]*\n)*$' 'the processes that it started are ended'
fi
test::equal "$(ls -A "$TMPDIR")" '' 'no suite leaves a temporary file'

TEST_TIMEOUT='1+x' test::run "${runner[@]}" ./passes.sh
test::contains "$test_status:$test_stdout" '1:FAIL TEST_TIMEOUT must be a whole number' 'a bad TEST_TIMEOUT'
TEST_BASH=/nonexistent test::run "${runner[@]}" ./passes.sh
test::contains "$test_status:$test_stdout" "1:FAIL TEST_BASH: cannot run '/nonexistent'" 'a bad TEST_BASH'
test::run "$BASH" -c 'source "$0"; test::run_suites' "$test_lib_dir/test.sh"
test::contains "$test_status:$test_stdout" '1:FAIL there is no suite to run' 'no suite'
printf '#!/bin/sh\necho chosen\nexec "%s" "$@"\n' "$BASH" >"$work/my bash"
chmod +x "$work/my bash"
printf 'source %q; bash -c :; test::ok; test::done\n' "$test_lib_dir/test.sh" >"$work/my suite.sh"
TEST_BASH="$work/my bash" test::run "${runner[@]}" "$work/my suite.sh"
test::match "$test_stdout" $'^chosen\nchosen\nok ' 'TEST_BASH runs the suite, and is the bash on its PATH'

test::name TAP
TEST_TAP=1 test::run "$BASH" ./passes.sh
test::snapshot "$test_stdout" passes.tap
test::equal "$test_stderr" $'not ok 1 - printed by the code under test\n1..9\n' 'other output goes to stderr'
if test::need prove; then
  export TEST_TAP=1
  printf 'source %q; for _ in {1..20}; do test::ok & done; wait; test::done\n' "$test_lib_dir/test.sh" >"$work/jobs.sh"
  test::run prove --exec "$BASH" ./passes.sh "$work/jobs.sh"
  test::match "$test_stdout" 'Tests=23,.*Result: PASS' 'prove accepts it, also from parallel jobs'
  for name in fails fails-in-subshells dies exits-early asserts-nothing; do
    test::run prove --exec "$BASH" "./$name.sh"
    test::match "$test_stdout" 'Failed tests?: .*Result: FAIL' "prove fails $name"
    test::equal "${test_stdout//Parse errors/}" "$test_stdout" "prove can read $name"
  done
  test::run prove --exec "$BASH" "$test_lib_dir/tests/run.sh" :: ./passes.sh ./dies.sh
  test::match "$test_stdout" 'Tests: 2 Failed: 1' 'the runner gives one result for each suite'
fi

test::done
