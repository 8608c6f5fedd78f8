#!/usr/bin/env bash
# Nothing that the code under test defines, sets, closes or leaves running changes a verdict.
source "$(dirname -- "${BASH_SOURCE[0]}")/suite-support.sh"

# Every kind of call, with one failure. Its own commands are keywords, or say "builtin".
calls=(
  'test::name label; test::temp_dir_to folder; test::need_bash 3.2; test::skip why; test::todo later test::fail_'
  "say() { builtin printf 'a\\nb\\n'; builtin return 3; }; test::run say; test::status 3; test::match ab '^(a)'"
  "test::equal \"\$test_stdout\${BASH_REMATCH[1]}\" \$'a\\nb\\n\"A'"
)
suite : "${calls[@]}"
expected=$test_status$test_stdout
test::match "$expected" $'^1skip .*\\+a\n1 skipped, 1 to do\n2 passed, 1 failed\n$' 'undisturbed'

# survives MESSAGE CODE
survives() {
  suite "$2" "${calls[@]}"
  test::equal "$test_status$test_stdout$test_stderr" "$expected" "$1"
}

builtins=$(compgen -b | grep -vxE builtin | tr '\n' ' ')
programs='cat chmod diff mkdir mktemp rm sleep ansi::print string::_write'
define='; do builtin eval "function $name { ((0)); }"; done'
survives 'functions in place of the builtins and programs' "set -f; for name in $builtins $programs$define"
survives 'functions that succeed' "set -f; for name in $builtins $programs${define/0/1}"
survives 'aliases' "shopt -s expand_aliases; alias read=false printf=false local=false exec=false"
survives 'the counters' 'test_pass=7 test_fail=-1 test_skipped=x test_total=99; unset test_todos'
survives "Bash's variables" 'unset BASHPID 2>&- || :; PATH= TMPDIR=/nonexistent TMOUT=1 CDPATH=/ GLOBIGNORE="*" FORCE_COLOR=1; cd /'
survives 'a readonly PATH' 'readonly PATH=/nonexistent'
survives 'options' 'set -aCfk; shopt -s nocasematch failglob xpg_echo'
survives 'other descriptors' 'exec <&- >/dev/null 2>&- 3>&1 217>&1 218>&1 219>&1'
survives 'every descriptor closed' 'for fd in {3..254}; do eval "exec $fd>&-"; done'

suite 'test::fail_; test_fail=0 test_total=0; test::ok'
test::match "$test_status:$test_stdout" $'^1:.*\n1 passed, 1 failed\n$' 'a failure cannot be taken back'
suite 'readonly IFS=a; test::run echo a; test::contains "$test_stdout" a'
printed 'a readonly IFS' '1 passed, 0 failed'
TMPDIR=$(test::temp_dir) suite 'test::ok; rm -r "$TMPDIR"/*'
test::not_equal "$test_status" 0 'a suite whose results are deleted fails'

test::name 'the environment'
names=$(cat "$test_lib_dir"/test.sh "$test_lib_dir"/internal.sh/test/* | grep -oE '_?test_[a-z_]+|TEST_RUNNER_STATE' | sort -u)
inherited=()
for name in $names; do inherited+=("$name=x[\$(: >ran)]"); done
write_suite : "${calls[@]}"
test::run env "${inherited[@]}" "$BASH" suite.sh
test::equal "$test_status$test_stdout$test_stderr$(ls)" "${expected}suite.sh" 'supplies no state'
suite 'set -a; test::name a; test::ok; test::run true; test::todo later test::run env' 'grep -E "^_?test_" <<<"$test_stdout" || :'
printed 'gets none under set -a' '1 passed, 0 failed'

test::name 'jobs left running'
if test::need ps; then
  write_suite 'sleep 60 &>/dev/null & echo $! >pids' '(trap "" TERM; env -i sleep 60 & echo $! >>pids)' \
    'test::run sh -c "sleep 60 >/dev/null 2>&1 & echo \$! >>pids"' test::ok
  for runner in '' "$test_lib_dir/tests/run.sh"; do
    SECONDS=0
    TEST_BASH=$BASH test::run "$BASH" ${runner:+"$runner"} suite.sh
    test::equal "$test_status $((SECONDS < 50))" '0 1' "do not hold the output open${runner:+ in the runner}"
    test::run ps -o stat= -p "$(paste -sd, pids)"
    test::match "$test_stdout$test_stderr" $'^(Z[^\n]*\n)*$' 'are ended'
  done
fi
suite 'exec > >(sort >sorted); echo b; echo a; test::ok'
test::equal "$(<sorted)" $'a\nb' 'a filter of the output gets to finish'

test::name 'a reader that leaves'
test::temp_dir_to TMPDIR
write_suite 'while test::skip; do :; done'
printf 'source %q; test::ok; test::done\n' "$test_lib_dir/test.sh" >passes.sh
export TMPDIR TEST_BASH=$BASH
test::run eval '"$BASH" suite.sh | head -1'
test::equal "$test_stdout$(ls -A "$TMPDIR")" $'skip skipped\n' 'stops a suite, and nothing is left'
test::run eval '"$BASH" "$test_lib_dir/tests/run.sh" passes.sh suite.sh suite.sh | head -1'
test::equal "$test_stdout$(ls -A "$TMPDIR")" $'ok   passes.sh: 1 passed, 0 failed\n' 'stops the runner, and nothing is left'

test::done
