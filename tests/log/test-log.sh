#!/usr/bin/env bash
# log.sh without a terminal. test-log.js has the rest.
source "$(dirname -- "${BASH_SOURCE[0]}")/../../test.sh"
unset FORCE_COLOR CLICOLOR_FORCE

# script CODE [ARGUMENT...]
# Runs CODE in a new Bash, named "tool", that has the module.
script() { lib=$test_lib_dir test::run "$BASH" -c 'source "$lib/log.sh"; '"$1" tool "${@:2}"; }

all='log::debug d; log::info i; log::warn w; log::error e'
lines=($'debug: d\n' $'i\n' $'tool: warning: w\n' $'tool: error: e\n')

test::name levels
first=0
for level in debug info warn error; do
  script "log_level=$level; $all"
  printf -v expected %s "${lines[@]:first}"
  test::equal "$test_status|$test_stdout|$test_stderr" "0||$expected" "$level"
  first=$((first + 1))
done
log_level=error args_program_name=other script "$all"
test::equal "$test_stderr" "${lines[1]}${lines[2]}${lines[3]}" 'the default is info, whatever the environment says'
test::run "$BASH" -c 'log_level=error; source "$1"; '"$all" tool "$test_lib_dir/log.sh"
test::equal "$test_stderr" "${lines[3]}" 'may be set before sourcing'
script 'log_level=loud; log::info kept'
test::equal "$test_status $test_stderr" $'1 log::info: log_level must be debug, info, warn or error, not \'loud\'\nkept\n' 'another word'

test::name text
script 'IFS=:; log::info "$@"' -n '%s\n' $'a\e[2J\r\e[1mb\n c'
test::equal "$test_stderr" $'-n %s\\n ab\n c\n' 'is not expanded, and has no controls'
FORCE_COLOR=1 script 'log::warn "$1"' $'\e[4ma\e[0m\e[H'
test::equal "$test_stderr" $'tool: \e[1;33mwarning:\e[0m \e[4ma\e[0m\n' 'keeps its styles where there is color'
script 'log::error lost 2>&-; echo on'
test::equal "$test_stdout" $'on\n' 'may go nowhere'

test::name log::die
script 'log_level=error; args_program_name=deploy; log::die no disk || :; echo on'
test::equal "$test_status|$test_stdout|$test_stderr" $'1||deploy: error: no disk\n' 'exits'
script 'log::die status=42 no disk'
test::equal "$test_status $test_stderr" $'42 tool: error: no disk\n' 'takes a status'
for status in 0 256 x; do
  script "log::die status=$status no disk"
  test::match "$test_status $test_stderr" '^1 log::die: the status must be.*no disk' "is a failure with status=$status too"
done

test::name quiet
work='source "$lib/progress.sh"; progress::start 2 Copy; progress::print data; progress::finish; progress::spin Good true'
script "log_level=warn; $work; progress::spin Bad log::die broken"
test::match "$test_stdout|$test_stderr" $'^data\n\\|tool: error: broken\nBad: failed with status 1 after [0-9:]+\n$' 'hides progress, but no failure'
lib=$test_lib_dir test::run "$BASH" -c "log_level=error; $work"
test::contains "$test_stderr" 'Good: done' "is not a script's own log_level"

test::name log::use_flags
script log::use_flags
test::contains "$test_status $test_stderr" '1 log::use_flags: it needs args.sh'
if test::need_bash 4.0; then
  for edition in 1 2; do
    for count in '' count; do
      tool="source \"\$lib/args.sh\"; args_program_edition=$edition; args::flag '--verbose, -V' V $count; args::flag '--quiet, -q' Q $count"
      script "$tool"'; for words in "" -V -q -Vq -VVq; do log_level=warn; args::parse $words; log::use_flags; printf "$log_level "; done'
      expected=${count:+debug}
      test::equal "$test_stdout$test_stderr" "warn debug error warn ${expected:-warn} " "edition $edition $count"
    done
  done
  tool='source "$lib/args.sh"; args::flag --debug D; args::parse --debug'
  script "$tool"'; log::use_flags --debug ""; echo "$log_level"'
  test::equal "$test_stdout$test_stderr" $'debug\n' 'takes other names'
  script "$tool; log::use_flags"
  test::match "$test_status $test_stderr" '^[12] .*--verbose' 'names a flag that is not declared'
fi

test::done
