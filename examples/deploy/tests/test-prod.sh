#!/usr/bin/env bash
# A change to prod needs a yes.
source "$(dirname -- "${BASH_SOURCE[0]}")/support.sh"

test::name 'with nobody to ask, nothing changes'
test::run cli::tool --env prod start index.html
test::status 1
test::equal "$(ls site)" dev

test::name 'after a no, nothing changes'
test::answer no
test::run cli::tool --env prod start index.html
test::status 1
test::equal "$(ls site)" dev

test::name 'a yes will do, and so will --yes'
test::answer yes
test::equal "$(cli::tool --env prod start index.html)" 'v1 is live in prod'
test::equal "$(cli::tool --env prod start --yes index.html)" 'v2 is live in prod'

test::done
