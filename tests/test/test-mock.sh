#!/usr/bin/env bash
# Mocks, and answers to prompts.
source "$(dirname -- "${BASH_SOURCE[0]}")/suite-support.sh"

test::name 'a mock'
text=$'it\'s "$HOME" `x` \\n %s & é\n\n'
test::mock deploy-tool "stdout=$text" stderr=-n status=42
test::run deploy-tool
test::equal "$test_status|$test_stdout|$test_stderr" "42|$text|-n" 'answers exactly as told'
test::mock deploy-tool
test::call_count deploy-tool 0 'made again, starts afresh'
test::run env -i "PATH=$PATH" sh -c 'cd /; deploy-tool "a b" "" "$1"; echo c | xargs deploy-tool' sh $'\001\n\377*'
test::equal "$test_status$test_stdout$test_stderr" 0 'is silent and succeeds by default, also for children'
test::called deploy-tool
test::called deploy-tool 'a b' '' $'\001\n\377*'
test::called deploy-tool c
test::not_called deploy-tool a b '' $'\001\n\377*'
test::not_called deploy-tool 'a b'
test::not_called deploy-tool '?'
test::equal "$(test::calls deploy-tool)" "deploy-tool 'a b' '' \$'\\001\\n\\377*'"$'\ndeploy-tool c' 'lists its calls'
test::run test -x "$(command -v deploy-tool)"
test::status 0 'has a path'

test::mock worker
for number in {1..20}; do worker "$number" "$text" & done
wait
test::call_count worker 20 'keeps calls made at once apart'
test::called worker 17 "$text"

(
  test::mock tr stdout=mocked
  test::equal "$(tr a b <<<a)" mocked 'hides a real program'
)
test::equal "$(tr a b <<<a)" b 'ends with its subshell'

suite 'notify() { echo real; }' 'for name in notify kill printf rm cat mkdir; do test::mock $name; done' 'notify a; rm -r .' \
  '"$BASH" -c "kill -0 \$\$; printf b"' 'test::called notify a; test::call_count kill 1; test::called printf b' \
  'test::run echo c; test::contains "$test_stdout" c; test::call_count rm 1; test::not_called cat; test::not_called mkdir'
printed 'takes the place of a function or a builtin, and test.sh does not call it' '7 passed, 0 failed'

test::name 'a failure'
suite 'test::mock git; git push "a b"' 'test::called git push a b'
printed 'shows the calls' 'FAIL calls git push a b' '     at suite.sh:3' '     expected: to have the line "git push a b"' \
  "     actual:   \"git push 'a b'\"" '0 passed, 1 failed'
suite 'test::mock git; test::called git; git a; test::not_called git; test::not_called git a; test::call_count git 2' \
  'test::not_called absent; test::calls absent; test::call_count absent 0'
test::match "$test_stdout" $'\'absent\' is not mocked.*\n0 passed, 7 failed\n$' 'comes from each assertion, and from a mistyped name'
for arguments in '' /bin/ls "'a;b'" time 'ls status=256' 'ls status=' 'ls out=a'; do
  suite "test::mock $arguments" 'echo went on'
  test::match "$test_status$test_stdout" '^1FAIL test::mock.*the suite died' "test::mock $arguments stops the suite"
done
mkdir a:b
TMPDIR=$work/a:b suite 'test::mock ls' 'echo went on'
test::match "$test_status$test_stderr" '^1test::mock: no program in .* can be run' 'so does a mock that PATH cannot reach'

test::name test::answer
test::answer Ada yes
test::run "$BASH" -c 'source "$0"; prompt::input_to name Name; prompt::confirm Sure; echo "$name"' "$test_lib_dir/prompt.sh"
test::equal "$test_status$test_stdout" $'0Ada\n' 'answers the prompts of a tool'
suite 'test::answer secret ""; test::answer $'"'a\\nb'"'; sh -c "tr \\\\0 , <\"\$OPTIONS_BASH_ANSWERS\"; echo"; test::ok'
printed 'queues for children too, and one that is left fails the suite' 'secret,,a' 'b,' \
  'FAIL the suite left 3 answer(s) that no prompt asked for' '1 passed, 1 failed'

test::done
