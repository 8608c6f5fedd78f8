#!/usr/bin/env bash
# test::sandbox.
source "$(dirname -- "${BASH_SOURCE[0]}")/suite-support.sh"

stops() {
  : >victim
  suite 'test::sandbox env xargs sh; test::ok' "$1 || :"
  test::contains "$test_status$test_stdout" "1FAIL the sandbox stopped a program that is neither mocked nor listed: rm -f victim 'a b'"
  test::equal "$(ls victim)" victim
}
for call in 'rm -f victim "a b" 2>&-' '(exec rm -f victim "a b")' 'echo "victim \"a b\"" | xargs rm -f' \
  'env -i "PATH=$PATH" sh -c "rm -f victim \"a b\""' 'test::run command rm -f victim "a b"'; do
  test::case "a program is stopped and named: $call" stops "$call"
done

allows() {
  echo 'echo sourced' >library.sh
  PATH=$PWD:$PATH
  test::mock early stdout=early
  test::sandbox cat
  test::mock rm stdout=late
  test::equal "$(bash -c 'source library.sh; early; rm x' | cat)" $'sourced\nearlylate'
}
test::case 'what is listed, mocked or sourced runs' allows

in_its_case() {
  suite 'test::sandbox; ls 2>&- || :' 'body() { test::sandbox cat; cat </dev/null; date 2>&- || :; test::ok; }' \
    'test::case one body; test::case two test::ok; cat </dev/null 2>&- || :'
  test::match "$(grep -v '^ ' <<<"$test_stdout")" $'^FAIL the [a-z ]*: ls\nFAIL one: the [a-z ]*: date\nFAIL the [a-z ]*: cat\n2 passed, 3 failed$'
}
test::case 'a failure belongs to the case that made the call, and so does its sandbox' in_its_case

own_programs() {
  suite 'test::temp_dir_to dir; mkdir "$dir/bin"; cd "$dir/bin"; echo "echo ran" | tee listed >other; chmod +x *' \
    'test::sandbox; PATH=$PWD:$PATH; test::sandbox listed; test::equal "$(listed)" ran; other || :'
  test::match "$test_stdout" $'nor listed: other\n.*1 passed, 1 failed\n$'
}
test::case 'it knows the programs that a test has put on PATH' own_programs

every_bash() {
  mkdir first && printf '#!/bin/sh\necho first\n' >first/bash && chmod +x first/bash
  PATH=$PWD/first:$PATH
  test::sandbox
  test::equal "$(type -ap bash | { read -r one && read -r two && "$one" && "$two" -c 'echo second'; })" $'first\nsecond'
}
test::case 'a tool that looks for a newer Bash finds each that PATH had' every_bash

a_path() {
  suite 'test::sandbox /bin/rm'
  test::contains "$test_status$test_stdout" "1FAIL test::sandbox: '/bin/rm' is not a program's name"
}
test::case 'a path is refused' a_path

test::done
