#!/usr/bin/env bash
# Positionals that forward, or repeat before others; and values that are unique, secret or standard input.
source "${BASH_SOURCE[0]%/*}/args-support.sh"

show() { printf '<%s>' "$@"; }
args_program_run=show describe=args::run

wrapper() {
  args::flag '--verbose, -V' 'Say more' count
  args::param '--name, -n' 'Name' text
  args::positional image 'Image'
  args::positional words 'For the program' forward
}
cli=wrapper

test::name 'forward'
parses '<img><--rm><-it><--a=b><sh><-5>' --rm -it img --verbose --a=b sh -n x -5
parses '<img><--verb><-Vx>' img --verb -Vx -VVnx
parses '<img><-x><--name><-->' img -x -- --name --
parses '<-5><-x>' -x -5
describe='' parses '--verbose=2 words=--rm [--rm]' -VV --rm
refuses "option '--name' needs a value: <text>." img --name
wrapped_default() { args::flag --all 'All' && args::command run 'Run' default define=wrapper && args::command list 'List'; }
cli=wrapped_default describe='' parses '--all= image=list words=-x @run [-x] [list]' --all -x list
cli=wrapped_default refuses "unknown option '-x'." list -x

copy() {
  args::positional mode 'Mode' "$need"
  args::positional source 'Sources' repeat "$need"
  args::positional target 'Target' required
}
cli=copy

test::name 'a positional that repeats before others'
need=required parses '<m><a><b><c>' m a b c
need=required describe='' parses 'mode=m source=b target=c [m] [a] [b] [c]' m a b c
need=required refuses 'missing required argument <target>.' m a
need=required refuses 'missing required argument <source>.' m
need=type=path describe='' parses 'target=c [c]' c
need=type=path parses '<m><c>' m c

one() { args::positional x 'X' "${attributes[@]}"; }
cli=one

test::name 'unique'
attributes=(repeat unique type=int)
parses '<1><2>' 01 2 1 +2
attributes=(repeat unique)
parses $'<a><><A><a\nb><b><*>' a '' A $'a\nb' b '*' '' a $'a\nb' '*'

test::name 'stdin'
attributes=(type=file stdin)
parses '<->' -
refuses "invalid value 'absent' for <x>: expected a file that exists, or - for standard input." absent

test::name 'a long line'
counted() {
  args::flag '--verbose, -V' 'Say more' count
  args::positional files 'Files' repeat
  args_program_run=count
}
count() { printf '%s %s %s' "$#" "${!#}" "$(args::get -V 0)"; }
flags=() files=()
for index in {1..600}; do flags+=(-V) files+=("a-$index"); done
cli=counted parses '600 a-600 1' -V "${files[@]}"
cli=counted parses '601 z 1' "${files[@]}" -V z
cli=counted parses '601 -V 0' "${files[@]}" -- -V
cli=counted parses '600 a-600 600' "${flags[@]}" "${files[@]}"
cli=counted parses '601 b -V 0' "${files[@]}" 'b -V'

test::name 'secret'
attributes=(secret type=int)
refuses 'invalid value for <x>: expected an integer.' hunter2
refuses 'unexpected argument: expected at most 1.' 1 hunter2
details() { args::error::message() { echo "$*"; } && one; }
cli=details test::run run_cli hunter2
test::not_contains "$test_stderr" hunter2 'a hook is not told either'

test::name 'an integer of any length'
attributes=(type=int)
printf -v zeros '%0100000d' 0
describe='' test::run run_cli "-${zeros}7"
test::equal "${test_stdout%% *}" 'x=-7'

test::done
