#!/usr/bin/env bash
# Making, listing, switching and removing releases.
source "$(dirname -- "${BASH_SOURCE[0]}")/support.sh"

test::name 'releases are numbered, and the last one is live'
test::run cli::tool releases
test::equal "$test_stdout" $'  v1\n* v2\n'

test::name 'the list is also JSON'
test::run cli::tool releases list --json
test::match "$test_stdout" '"tag": ?"v2",[^}]*"state": ?"live"'

test::name 'a dry rollback changes nothing, and a real one goes back'
cli::tool rollback --dry-run >/dev/null
test::equal "$(readlink site/dev/current)" releases/v2
test::run cli::tool rollback
test::equal "$test_stdout" $'v1 is live in dev\n'
test::run cli::tool rollback
test::status 1
test::contains "$test_stderr" 'v1 is the oldest release'

test::name 'only a stored release can be used, and it is asked for'
test::run cli::tool releases use v9
test::status 2
test::answer v2
test::run cli::tool releases use
test::equal "$test_stdout" $'v2 is live in dev\n'

test::name 'a rollback keeps to the config file that it was given'
echo 'dry-run = true' >.deployrc
touch other.conf
cli::tool --config other.conf rollback >/dev/null
test::equal "$(readlink site/dev/current)" releases/v1
cli::tool --config other.conf releases use v2 >/dev/null

test::name 'prune reads its own section of the config file'
printf '[releases prune]\nkeep = 1\n' >.deployrc
test::run cli::tool releases prune
test::equal "$test_stdout" $'removed v1\n'

test::name 'a copy that fails says where, and leaves the site as it was'
test::mock cp status=1
test::run cli::tool start index.html
test::status 1
test::contains "$test_stderr" 'lib/change.sh:'
test::equal "$(cli::tool releases)" '* v2'

test::done
