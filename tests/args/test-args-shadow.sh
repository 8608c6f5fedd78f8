#!/usr/bin/env bash
# A command declares a name that an ancestor has.
source "${BASH_SOURCE[0]%/*}/args-support.sh"

args_program_edition=2

tool() {
  args::flag '-h, --help' 'Help'
  args::flag '--version, -v' 'Version'
  args::flag '--force, -f' 'Force' negatable
  args::flag --quiet 'Quiet' conflicts=-f
  args::param '--level, -l' 'Level' n type=int repeat
  args::command install 'Install' define=define_install
  args::command again 'Again' define=define_again
  args::command other 'Other'
}
define_install() {
  args::param --version 'Release' name
  args::param '--host, -h' 'Host' name
  args::param '--file, -f' 'File' name
  args::param --level 'Level' name choices=low,high default=low
}
define_again() {
  args::flag --force 'Force' count
  args::param --level 'Level' n type=int repeat max=5
}
cli=tool

test::name 'the nearest wins from its command on'
parses '--version=2 --host=h --file=x --level=high @install' install --version 2 -h h -f x --level high
parses '--force=1 --file=x --level=low @install' -f install -f x
parses '--force=1 --level=3 @other' other -f -l 3
parses $'tool 1.2.3\n' other --version
parses $'tool 1.2.3\n' --version install
refuses "unknown option '-l'." install -l 3

test::name "the ancestor's option keeps its other long name, and its relations"
test::run run_cli install --help
test::contains "$test_stdout" $'Inherited options:\n  --help  '
test::contains "$test_stdout" 'Quiet (not with --force)'
parses '--quiet=1 --file=x --level=low @install' install --quiet -f x
refuses "'--quiet' cannot be used with '--force'." install --quiet --force
refuses "'--quiet' cannot be used with '--force'." again --quiet --force

test::name 'what was typed before goes to an option that is alike'
parses '--force=2 @again' -f again --force
parses '@again' --no-force again
levels() { args::values --level list && printf '<%s>' "${list[@]}"; }
describe=levels parses '<1><2><3>' -l 1 -l 02 again --level 3
refuses "invalid value '9' for '--level': expected an integer of at most 5." -l 9 again

test::name "otherwise it gets a warning, and is checked as the ancestor's"
warning=$'tool: warning: \'--level\' has no effect before \'install\', which has its own\n'
parses "$warning--level=low @install" --level 3 install
test::run run_cli --level high install
test::contains "$test_status:$test_stderr" "1:${warning}tool: invalid value 'high' for '--level': expected an integer."

test::name 'leaving the command gives the names back'
tables() { declare -p args_{aliases,descriptions,option_has_arg,kinds,names,attributes,negations} | tr ' ' '\n' | tr -d "()'" | sed 's/^args_[a-z_]*=//' | sort; }
tool
before="$(tables) ${args_keys[*]}"
args::parse install && args::parse again && args::parse other
test::equal "$(tables) ${args_keys[*]}" "$before"

test::done
