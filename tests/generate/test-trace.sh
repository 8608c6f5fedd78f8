#!/usr/bin/env bash
# The parts that a built tool shares with a project, on any Bash: the report of strict mode, and the subshell of cli::call.
source "${BASH_SOURCE[0]%/*}/../../test.sh"

test::temp_dir_to folder

# tool BODY
# Runs a tool whose handler has this body, from line 3 of handler.sh on.
tool() {
  printf 'handler() {\n  :\n%s\n  echo on\n}\ninner() {\n  sh -c "exit 4"\n  echo on\n}\n' "$1" >"$folder/handler.sh"
  test::run "$BASH" "$folder/tool"
}

cat >"$folder/tool" <<'TOOL'
source "$LIBRARY/internal.sh/module.sh"
source "$LIBRARY/internal.sh/runtime/trace.sh"
source "$LIBRARY/internal.sh/runtime/subshell.sh"
cli::_place() { [[ $1 == */handler.sh ]] && _trace_place=handler.sh:$2; }
args_program_name=tool _trace_floor=("${BASHPID-}.$BASH_SUBSHELL" 0)
set -Eeuo pipefail
trap 'case $- in *e*) _trace::report "$LINENO" "${#BASH_SOURCE[@]}" "$BASH_COMMAND" "$?" "${PIPESTATUS[@]}" ;; esac' ERR
source "${0%/*}/handler.sh"
IFS=:
handler
TOOL
export LIBRARY=$test_lib_dir

test::name 'it gives the file, the line and the command as written'
tool '  word=hush
  test "$word" = other'
test::status 1
test::equal "$test_stdout$test_stderr" $'tool: handler.sh:4: failed with status 1: test "$word" = other\n'

# Before 4.1 strict mode goes on after [[ ]] and (( )). Before 4.3 a trap is not told that a subshell failed.
version=${BASH_VERSINFO[0]}${BASH_VERSINFO[1]} compounds=()
((version < 41)) || compounds+=('[[ -z $word ]]' '((word == 0))')
((version < 43)) || compounds+=('(exit 1)' '(test -z "$word")')
for command in ${compounds[@]+"${compounds[@]}"}; do
  test::name "it gives the line of $command"
  # The line before holds a similar test, which must not be taken for the failed one.
  tool "  word=7 && [[ -z '' ]]
  $command"
  test::status 1
  test::contains "$test_stderr" 'tool: handler.sh:4: failed with status 1'
done

test::name 'a handler that returns is not reported'
tool '  return 3'
test::status 3
test::equal "$test_stdout$test_stderr" ''

test::name 'the subshell is strict before "||", and keeps the status'
tool '  _cli::subshell e inner || echo "status $?"'
test::equal "$test_stdout" $'status 4\non\n'
test::equal "$test_stderr" $'tool: handler.sh:7: failed with status 4: sh -c "exit 4"\n'

test::name 'a subshell within a subshell runs'
tool '  _cli::subshell e _cli::subshell e echo deep'
test::equal "$test_stdout" $'deep\non\n'

test::done
