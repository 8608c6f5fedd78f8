#!/usr/bin/env bash
# Mocks with when=, times= and run=, and what a mock does with its input.
source "$(dirname -- "${BASH_SOURCE[0]}")/suite-support.sh"

rules() {
  test::mock curl times=1 status=7
  test::mock curl times=2 'when=* health' stdout=starting
  test::mock curl 'when=*health*' stdout=up
  test::mock curl stdout=other
  test::equal "$(curl x || echo "$?") $(curl -s health) $(curl x) $(curl -s health) $(curl -s health)" '7 starting other starting up'
  test::call_count curl 5
}
test::case 'rules add up, the first match first, and a plain mock answers the rest' rules

at_once() {
  test::mock worker times=5 stdout=a
  test::mock worker stdout=b
  test::equal "$(for _ in {1..12}; do worker & done | tr -d b)" aaaaa
}
test::case 'times= holds for calls made at once' at_once

unmatched() {
  suite 'test::mock git when=push times=1; git push; git push || :; git pull "a b" 2>&- || :; test::ok'
  test::match "$test_stdout" $'^FAIL no mock matches the call: git push\n.*: git pull \'a b\'\n.*1 passed, 2 failed\n$'
}
test::case 'a call that no rule matches fails the test' unmatched

of_the_suite() {
  suite 'test::mock git times=1 stdout=once; git outside' \
    'body() { test::not_called git; test::equal "$(env -i "PATH=$PATH" git inside)" once; test::called git inside; }' \
    'test::case one body; test::case two body; test::call_count git 1'
  printed 'each case starts at none' 'once7 passed, 0 failed'
}
test::case "a suite's mock counts the calls of each case apart" of_the_suite

refused() {
  suite "f() { :; }; test::mock git $1"
  test::contains "$test_status$test_stdout" "1FAIL test::mock: $2"
}
test::case 'times=0' refused times=0 'times must be a whole number above 0'
test::case 'run= of no function' refused run=absent 'run=absent is no function'
test::case 'run= with status=' refused 'run=f status=1' 'with run=, the function gives the status'
test::case 'when= twice' refused 'when=a when=b' 'when= is given twice'

by_function() {
  local _kept=$'it\'s\n"é"' list=(a 'b c') name=suite status=9
  helper() { string::length "$1"; }
  answer() {
    trap 'echo cleaned' EXIT
    printf '%s|' "$_kept" "${list[1]}" "$name" "$status" "$log" "$(helper "$2")" "$#"
    echo problem >&2
    sh -c 'exit 3'
  }
  source "$test_lib_dir/string.sh"
  test::mock git run=answer
  test::run env name=caller log=caller sh -c 'git "" 测试'
  test::equal "$test_status|$test_stdout|$test_stderr" "3|$_kept|b c|caller|9|caller|4|2|cleaned"$'\n|problem\n'
  test::called git '' 测试
}
test::case "run= has the suite's functions and variables, and the caller's environment" by_function

passes_on() {
  spy() { command tr "$@"; }
  test::mock tr run=spy
  test::equal "$(echo a | tr a b)" b
  greet() { echo "real $1"; }
  test::mock greet run=greet
  test::equal "$(greet Ada)" 'real Ada'
  test::call_count greet 1
}
test::case 'run= may pass the call on to what it replaces' passes_on

asserts() {
  suite 'answer() { test::equal a b; }; test::mock git run=answer; git || :; test::ok'
  test::contains "$test_status$test_stdout" '1FAIL not allowed in the function of run=: test::equal'
}
test::case 'an assertion in run= is not lost in silence' asserts

ignore() { return 5; }
first_line() { head -n 1 >/dev/null && return 5; }

large_input() {
  test::mock tee "$1"
  test::run "$BASH" -c 'seq 100000 | tee x; echo "${PIPESTATUS[*]}"'
  test::equal "$test_stdout" $'0 5\n'
  test::equal "$(test::stdin tee | cksum)" "$(seq 100000 | cksum)"
}
for attribute in status=5 run=ignore run=first_line; do
  test::case "a writer to a mock with $attribute does not get SIGPIPE" large_input "$attribute"
done

every_way_in() {
  echo file >file
  test::mock sink
  sink <file
  sink <<<string
  test::run sink <<<run
  echo pipe | sink
  echo inherited | "$BASH" -c 'sink; :'
  sink </dev/null
  test::equal "$(test::stdin sink)" $'file\nstring\nrun\npipe\ninherited'
}
test::case 'test::stdin has what came by any way' every_way_in
test::name 'outside a case' && (every_way_in) && test::name

idle_pipe() {
  test::mock git "$1"
  mkfifo idle
  test::run eval 'out=$(git 3>&1 4>&2 <>idle) || echo "$?"'
  test::equal "$test_stdout" $'5\n'
}
test::case 'a mock does not wait on an idle pipe' idle_pipe status=5
test::case 'nor does one with run=' idle_pipe run=ignore

in_a_loop() {
  [[ -d /proc/self/fd ]] || { test::skip 'needs /proc' && return; }
  test::mock git "$1"
  test::run "$BASH" -c 'while read -r n; do
    out=$({ git "$n" 2>&1 >&3; } 3>&1 | cat)
    { sleep 0.1; } </dev/null
  done < <(seq 4)'
  test::equal "$(test::calls git)" $'git 1\ngit 2\ngit 3\ngit 4'
}
test::case "a mock leaves a loop's input to the loop" in_a_loop status=0
test::case 'so does one with run=' in_a_loop run=ignore

test::done
