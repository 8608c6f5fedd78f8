#!/usr/bin/env bash
# The commands that call other machines, against mocks.
source "$(dirname -- "${BASH_SOURCE[0]}")/support.sh"

test::name 'mirror hands unknown options to rsync'
test::mock rsync
test::run cli::tool mirror "$PWD/copy" --bwlimit=500 --quiet
test::status 0
test::called rsync --archive --bwlimit=500 -- "$DEPLOY_ROOT/dev/current/" "$PWD/copy"

test::name 'announce takes its address from the dotenv file, and never shows it'
test::mock curl
echo DEPLOY_WEBHOOK=https://hooks.invalid/hush >.deploy.env
test::run cli::tool announce --verbose
test::status 0
test::call_count curl 1
test::contains "$(test::calls curl)" 'v2 is live in dev'
test::not_contains "$test_stdout$test_stderr$(test::calls curl)" hush

test::name 'a wrong address is not shown either'
DEPLOY_WEBHOOK=ftp://hooks.invalid/hush test::run cli::tool announce
test::status 2
test::contains "$test_stderr" 'an https address'
test::not_contains "$test_stderr" hush

test::name 'a webhook that fails is an error'
test::mock curl status=22
test::run cli::tool announce
test::status 1
test::contains "$test_stderr" 'status was 22'

test::done
