#!/usr/bin/env bash
# Hooks, immediate options and the replacement of messages.
source "${BASH_SOURCE[0]%/*}/args-support.sh"
source "$test_lib_dir/args-version.sh"

args::option::help() { echo help && exit 0; }
args::option::all() { printf 'all '; }
first() { printf 'options(%s) ' "${args_options["--env"]-none}"; }
last() { printf 'parse(%s) ' "${args_options["--env"]}"; }

hooked() {
  args::option '--help, -h' 'Help'
  args::option '--version, -v' 'Version'
  args::option '--list-all, -a' 'List'
  args::param --env 'Target' name default=dev
  args::param --token 'Token' text required
  args::option start 'Start'
  args::immediate --list-all --list-all --undeclared
  args::on_parse last
  args::on_options first
}
cli=hooked

test::name 'order'
parses 'options(none) all parse(dev) --list-all= --env=dev --token=t @start' start -a --token t
parses $'options(none) help\n' -h
parses $'options(none) help\n' --version bogus --help
parses $'options(none) tool 1.2.3\n' -v

test::name '-v and -h are immediate only alone, or with --version and --help'
ordinary() {
  args::option '-v, --verbose' 'Verbose'
  args::option '-h, --host' 'Host' NAME
  args::param --version 'The release to install' release
}
alone() { args::option -v 'Version'; }
forced() { ordinary && args::immediate -v; }
cli=ordinary parses '-v= -h=db --version=2' -v -h db --version 2
cli=alone parses $'tool 1.2.3\n' -v
cli=forced parses $'tool 1.2.3\n' --verbose

test::name 'a hook replaces the message'
# with_hook NAME: the CLI, and args::error::NAME, which is defined last.
with_hook() {
  args::option '--all, -a' 'All'
  args::option '--any' 'Any' X
  args::option start 'Start'
  [[ -z ${bad_name-} ]] || args::option "$bad_name" 'Bad'
  eval "args::error::$hook() { printf '%s(%s)' $hook \"\${*-}\"; }"
}
hook_gets() {
  local hook=$1 expected=$2 cli=with_hook
  shift 2
  test::run run_cli "$@"
  test::equal "$test_status:$test_stdout$test_stderr" "1:$hook($expected)" "$hook"
}
hook_gets unknown_option --bad --bad=1
hook_gets unknown_option -z -az
hook_gets getopt "unknown option '--bad'." --bad
hook_gets getopt "option '--any' needs a value: <X>." --any
hook_gets getopt "option '--a' is ambiguous: it could be --all, --any." --a
hook_gets no_command ''
hook_gets unknown_command stop stop
bad_name=-xy hook_gets invalid_short_option -xy start
bad_name='--a=b' hook_gets invalid_long_option --a=b start

test::name 'args::error::message can translate every line, and passes on those it declines'
translated() {
  args::flag --help 'Help'
  args::param --size 'Size' n type=int
  args::error::message() {
    case $1 in
      unknown_option) echo "Unbekannte Option $3 ($4?)" ;;
      try_help) echo "Siehe $3" ;;
      *) return 1 ;;
    esac
  }
}
cli=translated test::run run_cli --szie
test::equal "$test_status:$test_stderr" $'1:Unbekannte Option --szie (--size?)\nSiehe tool --help\n'
cli=translated refuses "invalid value 'x' for '--size': expected an integer." --size x

test::name 'args::try_help'
try() {
  [[ -z $1 ]] || args::option "$1" 'Help'
  args::try_help
}
test::equal "$(try '-h, --help')" "Try 'tool --help' for more information."
test::equal "$(try -h)" "Try 'tool -h' for more information."
test::equal "$(args_program_url=https://example.com try '-h, --host')" 'For more information, visit https://example.com'
test::equal "$(try '')" ''

test::name 'args::fail'
own_error() { args::flag --help 'Help' && args::fail 'pick one'; }
test::run own_error
test::equal "$test_status:$test_stderr" $'1:tool: pick one\nTry \'tool --help\' for more information.\n'

test::done
