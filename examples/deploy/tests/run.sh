#!/usr/bin/env bash
# Runs the suites named, or every tests/test-*.sh. TEST_BASH picks the Bash under test.
# shellcheck disable=SC1091
tests=$(dirname -- "${BASH_SOURCE[0]}")
source "$tests/../vendor/options-bash/test.sh"

(($#)) || set -- "$tests"/test-*.sh
test::run_suites "$@"
