#!/usr/bin/env bash
# test.sh from inside a suite: assertions, their reports, test::run, folders and snapshots.
source "$(dirname -- "${BASH_SOURCE[0]}")/suite-support.sh"

test::name assertions
suite 'test::equal "*" "*"; test::not_equal a "*"; test::match ab1 "^[a-z]+[0-9]$"; test::contains "a[*]b" "[*]"; test::ok' \
  'test::not_contains ab "*"'
printed 'pass quietly' '6 passed, 0 failed'
test::status 0
for assertion in 'equal a "*"' 'equal a A' 'equal "" " "' 'not_equal a a' 'match a A' 'match a "("' 'contains ab "?"' \
  'contains ab A' 'not_contains "a*" "*"' 'not_contains a ""' 'answer' 'fail_' 'status 0' 'equal a' 'run' \
  'snapshot a absent' 'snapshot a ../up'; do
  suite 'shopt -s nocasematch' "test::$assertion" 'shopt -q nocasematch && test::ok'
  # Plain Bash, so that a broken assertion cannot vouch for itself.
  [[ $test_status == 1 && $test_stdout == FAIL*'at suite.sh:3'*$'\n1 passed, 1 failed\n' ]] || exit 1
  test::equal "$test_stderr" '' "test::$assertion fails, and the suite goes on"
done
suite 'test::ok; (test::fail_) >/dev/null; test::skip; echo "$test_pass $test_fail $test_skipped $test_total"'
test::contains "$test_stdout" $'\n1 1 1 3\n' 'keep their counters'
suite 'test_dir=a test_result=b test_state=c' 'set -C -o errtrace; IFS=1; shopt -s failglob; PATH=/nonexistent' \
  'test::run echo a; test::equal "$test_stdout" $'"'a\\nb\\nc'" 'echo "$test_dir$test_result$test_state $-"'
test::match "$test_stdout$test_stderr" $'-c\nabc [a-z]*BCE\n0 passed, 1 failed\n$' "work under the suite's settings"

test::name 'a report'
suite 'test::name label' 'check() { test::equal "$1" "" message; }' "check \$'\\e[1m\\t\\r\\\\n\"é\\001\\177\\302\\233&\\n'"
printed 'has the label, each line that led to it, and visible controls' 'FAIL label: message' \
  '     at suite.sh:3' '     at suite.sh:4' '     expected: ""' '     actual:   "\e[1m\t\r\\n\"é\x01\x7f\x9b&\n"' '0 passed, 1 failed'
suite "test::equal \$'a\\nb \\nc' \$'a\\nb\\nc\\n'"
printed 'has a diff for several lines' 'FAIL is equal' '     at suite.sh:2' '     - expected' '     + actual' \
  '     @@ -1,3 +1,3 @@' '      a\n' '     -b\n' '     -c\n' '     +b \n' '     +c' '0 passed, 1 failed'
suite 'test::run sh -c "echo why >&2; exit 2"; test::status 0'
test::contains "$test_stdout" $'actual:   "2"\n     stderr:   "why\\n"' 'of a status shows stderr'
suite 'printf -v text "é\"%.0s" {1..5000}; test::contains "$text" x'
printf -v expected 'é\\"%.0s' {1..5000}
test::contains "$test_stdout" "\"$expected\"" 'keeps a long value whole'
FORCE_COLOR=1 suite test::fail_
test::contains "$test_stdout" "${FG_RED}FAIL" 'is colored where color is taken'
TEST_VERBOSE=1 suite 'test::ok fine'
printed 'lists passes with TEST_VERBOSE' 'ok   fine' '1 passed, 0 failed'

test::name 'skip and todo'
suite 'test::skip offline; test::todo later test::equal a b c; test::todo later test::ok d; test::todo someday'
printed 'are listed' 'skip offline' 'todo c (later)' 'todo d (later) passes now' 'todo not written yet (someday)' \
  '1 skipped, 3 to do' '0 passed, 0 failed'
test::status 0 'do not fail the suite'
suite 'test::todo later test::fail_; test::fail_'
test::status 1 'a todo covers only its command'
CI='' suite 'test::need sh && test::ok; test::need absent-a sh absent-b || test::ok'
printed 'a missing tool is a skip' 'skip not installed: absent-a absent-b' '1 skipped, 0 to do' '2 passed, 0 failed'
CI=1 suite 'test::need absent || test::ok'
test::status 1 'a missing tool is a failure in CI'

suite 'test::need_bash 3.2 && test::ok; test::need_bash 9.0 || test::done; test::fail_'
test::match "$test_status$test_stdout" $'^0skip needs Bash 9.0, and this is [0-9.]+\n1 skipped, 0 to do\n1 passed, 0 failed\n$'
suite 'test::need_bash four || :'
test::contains "$test_status$test_stdout" "1FAIL test::need_bash: 'four' is not a version"

test::name test::run
talk() {
  printf 'a\n\n*\n'
  echo one >/dev/stderr
  echo two >/dev/stderr
  changed=1
  exit 3
}
test::run talk
test::equal "$test_status|$test_stdout|$test_stderr|${changed-}" $'3|a\n\n*\n|one\ntwo\n|' 'captures a function that exits'
test::run printf ' \\\001\377\n\n'
test::equal "$test_stdout" $' \\\001\377\n\n' 'keeps every byte and last newline'
printf -v bytes %b "$(printf '\\0%03o' {1..255} 195)"
test::run printf %s "$bytes"
test::equal "$test_stdout" "$bytes" 'keeps text that is not UTF-8'
test::run printf 'a\0b'
test::equal "$test_stdout$test_stderr" ab 'drops NUL'
test::run cat <<<input
test::equal "$test_stdout" $'input\n' 'passes stdin on'
stops() {
  false
  echo 'went on'
}
test::run stops
test::equal "$test_status:$test_stdout" 1: 'keeps errexit on inside a function'
test::run sh -c 'kill -KILL $$'
test::equal "$test_status:$test_stderr" 137: 'adds nothing to the stderr of a killed program'
test::run eval 'sh -c "kill -TERM \$PPID"; sleep 5'
test::status 143
test::run absent-program
test::status 127
test::run sh -c 'seq 50000; seq 50000 >&2'
test::equal "${#test_stdout} ${#test_stderr}" '288894 288894' 'takes large output on both streams'

test::name test::temp_dir
suite 'test::temp_dir_to a; b=$(test::temp_dir); mkdir "$a/d"; : >"$a/d/f"; chmod 500 "$a/d"' \
  'test::not_equal "$a" "$b"; test::equal "$(ls -A "$b")" ""; printf "%s\n" "$a" >folder'
test::status 0 'gives a new empty folder each time'
test::run test -e "$(<folder)"
test::status 1 'is removed at the end'
test::run test::temp_dir_to 'a[$(touch x)]'
test::equal "$test_status:$test_stderr" $'1:test::temp_dir_to: \'a[$(touch x)]\' is not a variable name\n'

test::name test::snapshot
take='cd /; test::snapshot "$TEXT" help'
TEXT=$'a\n\n' suite "$take"
test::contains "$test_status$test_stdout" 'TEST_UPDATE=1 writes it' 'a missing one fails'
TEXT=$'a\n\n' TEST_UPDATE=1 suite "$take"
test::run cat snapshots/suite/help.snap
test::equal "$test_stdout" $'a\n\n' 'is written exactly, beside the suite'
TEXT=$'a\n\n' suite "$take"
test::status 0 'the same text passes'
TEXT=$'a\n' suite "$take"
test::status 1 'other text fails'
mkdir snapshots/suite/folder.snap
TEST_UPDATE=1 suite 'test::snapshot a folder'
test::status 1 'one that cannot be written fails'

test::name "the suite's EXIT trap"
suite 'test::temp_dir_to dir; test::ok' $'trap \'[ -d "$dir" ] && echo "it\'\\\'\'s\n$?"\' EXIT'
printed 'runs once, before the folder goes' "it's" 0 '1 passed, 0 failed'
for code in 'exit 0' exit false 'exit $?'; do
  suite "trap '$code' EXIT; test::fail_"
  test::match "$test_status:$test_stdout" $'^1:.*\n0 passed, 1 failed\n$' "'$code' does not change a failure"
done
suite 'trap "exit 4" EXIT; test::ok'
test::contains "$test_status:$test_stdout" '1:FAIL the suite has an EXIT trap that exited with status 4' 'can fail the suite'
suite 'trap "echo gone" EXIT; test::ok; trap - EXIT'
printed 'can be removed' '1 passed, 0 failed'
suite 'old=$(trap -p EXIT); trap "echo inner" EXIT; eval "$old"; test::ok'
printed 'can be saved and restored' '1 passed, 0 failed'
export MODULE=$test_lib_dir/test.sh
test::run "$BASH" -c 'trap "echo mine" EXIT; source "$MODULE"; test::ok; test::done'
printed 'is kept when set before sourcing' mine '1 passed, 0 failed'
test::run "$BASH" -c 'trap "echo outer" EXIT; (source "$MODULE"; test::ok; test::done); :'
printed "is not confused with a parent shell's" '1 passed, 0 failed' outer
test::run "$BASH" -c 'source "$MODULE"; source "$MODULE"; echo "$test_lib_dir"'
printed 'sourcing alone is no suite' "$test_lib_dir"

test::done
