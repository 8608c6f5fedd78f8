#!/usr/bin/env bash
source "$(dirname -- "${BASH_SOURCE[0]}")/../../test.sh"
source "$test_lib_dir/deps.sh"

test::temp_dir_to bin
printf '#!/bin/sh\n' >"$bin/my tool"
chmod +x "$bin/my tool"
PATH=$bin:$PATH

test::name deps::have
test::run deps::have sh 'my tool' "$bin/my tool"
test::equal "$test_status:$test_stdout$test_stderr" 0: 'succeeds silently when every tool is there'
test::run deps::have sh absent-tool
test::equal "$test_status:$test_stdout$test_stderr" 1: 'fails silently when one is missing'
test::run deps::have
test::status 0 'succeeds with no argument'
for name in '' -v '*' '$(echo sh)'; do
  test::run deps::have "$name"
  test::equal "$test_status:$test_stdout$test_stderr" 1: "takes '$name' as a name"
done

test::name deps::need
test::run deps::need sh 'my tool'
test::equal "$test_status:$test_stdout$test_stderr" 0: 'is silent when every tool is there'
test::run deps::need
test::status 0 'succeeds with no argument'
test::run deps::need absent-a sh absent-b
test::status 1
test::equal "$test_stdout" '' 'keeps stdout clean'
test::equal "$test_stderr" $'test-deps.sh: required tool(s) not installed: absent-a absent-b\n' 'names the script and each missing tool'
args_program_name=deploy test::run deps::need 100%s
test::equal "$test_stderr" $'deploy: required tool(s) not installed: 100%s\n' 'prefers the name of the program'
test::run env PATH=/nonexistent "$BASH" -c 'source "$1"; deps::need git || :; echo went on' tool "$test_lib_dir/deps.sh"
test::equal "$test_status:$test_stdout$test_stderr" $'1:tool: required tool(s) not installed: git\n' 'exits, and needs no program itself'

test::done
