#!/usr/bin/env bash
# What a tool takes from outside its arguments: variables, a dotenv file, programs, functions and answers.
source "${BASH_SOURCE[0]%/*}/args-support.sh"

test::temp_dir_to folder
cd "$folder" || exit
args_program_edition=2

variables() {
  args_program_dotenv=.env
  args::env TOOL_JOBS 'Jobs' type=int default=02
  args::param --zone 'Zone' name env=TOOL_ZONE
  args::command push 'Push' define=define_push
  args::command list 'List' define=define_list
}
define_push() { args::env TOOL_TOKEN 'Token' required secret 'pattern=^t' 'hint=a token that starts with t'; }
define_list() { args::env TOOL_JOBS 'Jobs' choices=one,many default=one; }
exported() { printf '%s %s %s' "$(args::get TOOL_JOBS)" "$(args::origin TOOL_JOBS)" "$("$BASH" -c 'echo "$TOOL_JOBS"')"; }
cli=variables

test::name 'args::env'
TOOL_TOKEN=t1 describe=exported parses '2 default 2' push
TOOL_TOKEN=t1 TOOL_JOBS=+8 describe=exported parses '8 env 8' push
describe=exported parses 'one default one' list
TOOL_TOKEN=t1 TOOL_JOBS=x refuses "invalid value 'x' for \$TOOL_JOBS: expected an integer." push
refuses 'missing required environment variable TOOL_TOKEN.' push
TOOL_TOKEN=hunter2 refuses 'invalid value for $TOOL_TOKEN: expected a token that starts with t.' push

test::name 'a dotenv file'
printf '%s\n' '# note' 'OTHER=$(touch ran)' 'set -a' 'KEY="one' 'TOOL_JOBS=99' 'end"' 'export TOOL_TOKEN="t 1"' 'TOOL_ZONE=eu' >.env
parses 'TOOL_JOBS=2 --zone=eu TOOL_TOKEN=t 1 @push' push
TOOL_ZONE=us TOOL_TOKEN=t2 parses 'TOOL_JOBS=2 --zone=us TOOL_TOKEN=t2 @push' push
test::equal "$(echo *)" '*' 'is not run'
echo 'TOOL_JOBS=few' >.env
refuses "invalid value 'few' for \$TOOL_JOBS (from .env:1): expected one of one, many." list
echo 'TOOL_TOKEN hunter2' >.env
refuses ".env:1: expected 'name = value'." push
echo 'TOOL_TOKEN="hunter2' >.env
refuses '.env:1: the value has no closing quote, or text after it.' push
rm .env

needy() {
  args::flag --help 'Help'
  args::requires 'absent-1, sh'
  args::command get 'Get' define=define_get
  args::command other 'Other'
}
define_get() {
  args::requires absent-2 'hint=try apt install it'
  args::requires 'absent-3 absent-4'
}
cli=needy

test::name 'args::requires'
parses '@other' other
refuses 'required program(s) not installed: absent-2 (try apt install it), absent-3 or absent-4.' get
test::run run_cli get --help
test::contains "$test_status:$test_stdout" $'Required programs:\n  absent-1 or sh\n  absent-2              try apt install it\n' 'help needs none'

computed() {
  args::param --branch 'Branch' name default_from=branch
  args::param --tag 'Tags' name repeat default_from=tags choices_from=tags
  args::param --remote 'Remote' name default=origin
}
branch() { echo "$(args::get --remote)/main" && : >asked && return "${status-0}"; }
tags() { printf %s "${tags-}"; }
tag_count() { args::values --tag list && printf %s "${#list[@]}"; }
cli=computed

test::name 'default_from and choices_from'
parses '--branch=x --remote=origin' --branch x
test::equal "$(echo *)" '*' 'a default that is not needed is not asked for'
parses '--branch=up/main --remote=up' --remote up
status=3 refuses "cannot get the default of '--branch': branch failed with status 3."
tags=$'v1\nv 2\n' describe=tag_count parses 2
tags=$'v1\r\nv2\r\n' parses '--branch=x --tag=v2 --remote=origin' --branch x --tag v1 --tag v2
halfway() {
  false
  echo wrong
}
strictly() { set -e && args::param --branch 'Branch' name default_from=halfway; }
cli=strictly refuses "cannot get the default of '--branch': halfway failed with status 1."
tags=$'v1\nv 2\n' parses '--branch=x --tag=v 2 --remote=origin' --branch x --tag 'v 2'
tags=$'v1\nv 2\n' refuses "invalid value 'v3' for '--tag': expected one of v1, v 2. Did you mean 'v1'?" --tag v3
refuses "invalid value 'v3' for '--tag': expected one of its choices, but there are none." --tag v3
refuses "invalid value 'nose' for '--tag': expected one of its choices, but there are none." --tag nose
refuses "invalid value 'none' for '--tag': expected one of its choices, but there are none." --tag none
refuses "invalid value '' for '--tag': expected one of its choices, but there are none." --tag ''

asking() {
  args::param --env 'Target' name required prompt choices=dev,prod
  args::param --jobs 'Jobs' n type=int
  args::positional count 'Count' required type=int 'prompt=How many?'
}
origins() { printf '%s %s' "$(describe_parse)" "$(args::origin --env)"; }
cli=asking

test::name 'prompt'
test::answer prod 07
describe=origins parses '--env=prod count=7 prompt'
refuses "missing required option '--env': one of dev, prod." 1
test::answer x
refuses "invalid value 'x' for '--jobs': expected an integer." --env dev --jobs x
refuses "invalid value 'x' for <count>: expected an integer." --env dev

nothing_to_ask() { args::positional tag 'Tag' required prompt choices_from=tags; }
test::answer v1
cli=nothing_to_ask refuses 'missing required argument <tag>, and there is nothing to choose from.'
tags=v1 cli=nothing_to_ask parses 'tag=v1'

guarded() {
  args_program_before=at_top
  args::command db 'Database' before=in_db define=define_db
}
define_db() { args::command drop 'Drop' run=drop && args::command plain 'No handler'; }
at_top() { printf 'top '; }
in_db() { printf 'db ' && return "${status-0}"; }
drop() { printf dropped; }
cli=guarded

test::name 'before='
describe=args::run parses 'top db dropped' db drop
parses 'top db @db plain' db plain
status=5 describe=args::run test::run run_cli db drop
test::equal "$test_status:$test_stdout" '5:top db ' "its failure is the tool's"

mkdir bin
printf '#!/bin/sh\necho "${TOOL_ZONE-none}:$*"; exit 3\n' >bin/tool-plug
chmod +x bin/tool-plug
PATH=$folder/bin:$PATH
pluggable() {
  args_program_external=tool-
  args::flag --help 'Help'
  args::flag --dry 'Dry run'
  args::param --zone 'Zone' name env=TOOL_ZONE
  args::command list 'List'
}
cli=pluggable
# runs EXPECTED ARGUMENT...
runs() {
  test::run run_cli "${@:2}"
  test::equal "$test_status:$test_stderr$test_stdout" "3:$1"$'\n' "${*:2}"
}

test::name 'external commands'
runs 'none:--help -- list' plug --help -- list
runs 'eu:a' --zone eu plug a
runs 'none:--help' help plug
runs $'tool: warning: \'--dry\' does not reach the external command \'plug\'\nnone:' --dry plug
refuses "unknown command 'lst'. Did you mean 'list'?" lst --x
refuses "unknown command '../bin/tool-plug'. Expected one of: list." ../bin/tool-plug

test::done
