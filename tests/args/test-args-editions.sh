#!/usr/bin/env bash
# What edition 2 does differently, beside what edition 1 does.
source "${BASH_SOURCE[0]%/*}/args-support.sh"

test::temp_dir_to folder
cd "$folder" || exit

tool() {
  args_program_edition=$edition
  args::flag --dry-run 'Dry run' env=TOOL_DRY
  args::flag -v 'Verbose'
  args::flag '--help, -h' 'Help'
  args::flag --version 'Version'
  args::command prune 'Prune'
  args::command files 'Files' define=define_files
  args::option start 'Start' SERVICE
}
define_files() {
  args::positional name 'Name'
  args::command show 'Show'
  args::command count 'Count' define=args::no_positionals
}
cli=tool

test::name 'a command with no positionals'
edition=1 parses '@prune [30]' prune 30
edition=2 refuses "unexpected argument '30': expected none." prune 30
edition=2 parses 'name=a @files show [a]' files show a
edition=2 refuses "unexpected argument 'a': expected none." files count a
edition=2 parses '@start [web]' start web

test::name 'a flag that is on'
edition=1 parses '--dry-run= @prune' prune --dry-run
edition=2 parses '--dry-run=1 @prune' prune --dry-run
TOOL_DRY=yes edition=2 parses '--dry-run=1 @prune' prune
TOOL_DRY=no edition=2 parses '@prune' prune

test::name 'a lone -v, and modules that are not sourced'
edition=2 parses '-v=1 @prune' prune -v
edition=1 parses '--version= @prune' prune --version
edition=2 parses $'tool 1.2.3\n' --version
edition=2 test::run run_cli prune -h
test::contains "$test_status:$test_stdout" $'0:tool prune - Prune\n'
with_version() { source "$test_lib_dir/args-version.sh" && tool; }
cli=with_version edition=1 parses $'tool 1.2.3\n' prune -v
cli=with_version edition=2 parses '-v=1 @prune' prune -v

test::name 'a word after --'
edition=1 parses '@prune' -- prune
edition=2 refuses 'a command is required: prune, files, start.' -- prune
defaulted() { tool && args::command open 'Open' default define=define_open; }
define_open() { args::positional file 'File'; }
cli=defaulted edition=2 parses 'file=prune @open [prune]' -- prune

test::name 'a mistyped name ends the script'
# script EDITION CODE
script() {
  printf '%s\n' "source '$test_lib_dir/args.sh'" "args_program_edition=$1" 'args::flag --dry-run Dry' "$2" 'echo went on' >script
  test::run "$BASH" script
}
typo="script:4: '--dryrun' is not an option or a positional. Did you mean '--dry-run'?"$'\n'
script 1 'args::parse; if args::has --dryrun; then :; else echo deleted; fi'
test::equal "$test_status:$test_stdout$test_stderr" $'0:deleted\nwent on\n'"$typo" 'but not in edition 1'
for call in 'has --dryrun' 'get --dryrun' 'get_to x --dryrun' 'values --dryrun x' 'origin --dryrun' 'origin_to x --dryrun'; do
  script 2 "args::parse; if args::$call; then :; else echo deleted; fi"
  test::equal "$test_status:$test_stdout$test_stderr" "2:$typo" "args::$call"
done
killed=2
[[ $BASH_VERSION != 4.[01].* ]] || killed=$((128 + $(kill -l USR2)))
for code in 'trap : TERM; echo "deleted /$(args::get --dryrun)"' ': "$(echo "deleted /$(args::get --dryrun)" >&2)"'; do
  script 2 "args::parse; $code"
  test::equal "$test_status:$test_stdout${test_stderr%%$'\n'*}" "$killed:${typo%?}" "$code"
  [[ ! -d /proc/$$ ]] || test::not_contains "$test_stderr" deleted
done
script 2 'args::has --dry-run || echo deleted'
test::equal "$test_status:$test_stdout$test_stderr" $'2:script:4: \'--dry-run\' is read before args::parse\n' 'before parsing'

test::name 'other mistakes of a script'
script 3 args::parse
test::equal "$test_status:$test_stderr" $'1:script:4: args_program_edition is \'3\', but this options-bash has editions 1 and 2\n'
script 1 'unset args_aliases; args::parse "--x[\$(>ran)]"'
test::contains "$test_status:$test_stderr" '1:script:4: args_aliases or args_options is no longer a map'
test::equal "$(echo *)" script 'and no argument is run'

test::done
