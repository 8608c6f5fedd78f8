#!/usr/bin/env bash
# The larger units of type=size, and wrong uses of one_of, exit_code, no_positionals and from=.
source "$(dirname -- "${BASH_SOURCE[0]}")/args-support.sh"

sized() { args::param --size Size n type=size; }
cli=sized
parses "--size=$((1 << 40))" --size 1T
parses --size=1000000000000000 --size 1PB
parses "--size=$((1 << 60))" --size 1EiB
test::run run_cli --size 1X
test::match "$test_status $test_stderr" "^1 tool: .*'1X'" 'an unknown unit'

# rejects CODE REASON
rejects() {
  test::run eval "$1; args::parse"
  test::not_equal "$test_status" 0 "$1"
  test::contains "$test_stderr" "$2" "$1"
}
rejects 'args::flag --a A; args::one_of --a' 'expected two NAMES or more'
rejects 'args::exit_code 256 Late' 'expected a status from 0 to 255'
rejects 'args::positional a A; args::no_positionals' 'it has defined one'
rejects 'args::flag --yes Yes from=file' 'from=file is not a list of cli, env, dotenv, config'
rejects 'args::flag --yes Yes env=YES from=cli' 'from= must list env or dotenv'

test::done
