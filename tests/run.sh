#!/usr/bin/env bash
# Runs the suites named, or every tests/*/test-*.sh. See --help.
tests=$(dirname -- "${BASH_SOURCE[0]}")
source "$tests/../test.sh"

(($#)) || set -- "$tests"/*/test-*.sh
test::run_suites "$@"
