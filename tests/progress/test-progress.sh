#!/usr/bin/env bash
# progress.sh without a terminal. test-progress.js has the rest.
source "$(dirname -- "${BASH_SOURCE[0]}")/../../test.sh"
source "$test_lib_dir/progress.sh"
unset FORCE_COLOR CLICOLOR_FORCE

# script CODE
# Runs CODE in a new Bash that has the module. Each time in test_stderr becomes T.
script() {
  test::run "$BASH" -c 'source "$0"'$'\n'"$1" "$test_lib_dir/progress.sh"
  test_stderr=${test_stderr// 0:[0-9][0-9]/ T}
  test_stderr=${test_stderr//, T left/}
}

test::name 'a bar as text'
for row in '0 8 4|    ' '1 32 4|▏   ' '3 8 4|█▌  ' '999 1000 4|███▉' '8 8 4|████' '9 8 4|████' '0 0 2|██' '1 2 0|' \
  '500000000000000 999999999999999 2|█ '; do
  read -r -a words <<<"${row%|*}"
  progress::bar_to bar "${words[@]}"
  test::equal "$(progress::bar "${words[@]}")|$bar" "${row#*|}|${row#*|}" "${row%|*}"
done
script 'progress_cells=(- "&"); progress::bar 5 8 4'
test::equal "$test_stdout" $'&&--\n' 'takes other cells'

test::name 'a bar in a log'
script 'progress_interval=1000; progress::start 300 Copy
  for ((i = 0; i < 300; ++i)); do progress::step; done; progress::print "a\tb"; progress::finish'
test::equal "$test_stdout|$test_stderr" $'a\\tb\n|Copy: 0% (0/300)\nCopy: 100% (300/300) in T\n' 'has a first and a last line'
script 'progress_interval=1000; SECONDS=0; progress::start 8; SECONDS=4000; progress::update 02; progress::step 1; progress::finish'
test::match "$test_stderr" $'^0% .0/8.\n25% .2/8., 3:20:[0-9]{2} left\n37% .3/8. in 1:06:[0-9]{2}\n$' 'and one after the interval'
script 'progress_interval=0; progress::start 3 a; progress::step 1 $'"'\\e[1mb'"'; progress::update 9; progress::finish c'
test::equal "$test_stderr" $'a: 0% (0/3)\nb: 33% (1/3)\nc: 100% (3/3) in T\n' 'follows the label and stops at the total'

test::name 'a spinner in a log'
script 'work() { cat; printf "a\0b" | tr "\0" 0; echo "$2" >&2; return "$1"; }
  progress_interval=1000; echo in | progress::spin Work work 0 "x y"; progress::spin Again work 7 z </dev/null || echo " $?"'
test::equal "$test_stdout" $'in\na0ba0b 7\n' 'keeps stdin, stdout and the status'
for line in 'Work: started' 'x y' 'Work: done in T' 'Again: failed with status 7 after T'; do
  test::contains $'\n'"$test_stderr" $'\n'"$line"$'\n' "says $line"
done
script 'work() { false; echo went on; }; progress::spin Work work; echo went on'
test::equal "$test_status:$test_stdout" 1: 'keeps errexit'
script 'step() { sh -c "exit 7"; echo went on; }; work() { step; echo went on; }
  progress::spin A work || echo "$?"; if progress::spin B work; then echo done; fi; ! progress::spin C work && echo failed'
test::equal "$test_stdout" $'7\nfailed\n' 'also when the call is tested'
script 'work() { return 7; }; progress::spin Work work'
test::status 7 'and the status that errexit ends with'
script 'set +e; work() { false; exit 4; }; progress::spin Work work; echo "$?"; progress::spin None no-such-command; echo "$?"'
test::equal "$test_stdout" $'4\n127\n' 'and its absence'
test::temp_dir_to folder
cd "$folder" || exit
script 'work() { until grep -q running log; do sleep 0.05; done; }; progress_interval=1; progress::spin Slow work 2>log'
test::match "$(<log)" $'^Slow: started\n(Slow: running for [0-9:]+\n)+Slow: done in' 'says that a slow command runs'

test::name 'a label'
FORCE_COLOR=1 script $'progress::start 0 "\e[1ma\e[0m\e[2J\a\nb"; progress::spin "c\e]0;title\a\rd" true'
test::equal "$test_stderr" $'\e[1ma\e[0m b: 100% (0/0)\nc d: started\nc d: done in T\n' 'keeps its styles, and no other control'

test::name 'TERM to the script'
for call in 'progress::spin Work work' 'id=$(progress::spin Work work)'; do
  # The substitution ends when the last process that holds its pipe does.
  left=$("$BASH" -c 'source "$0"; work() { sh -c "(sleep 20; echo left >&2) & kill $$; wait"; echo went on >&2; }; '"$call" \
    "$test_lib_dir/progress.sh" 2>&1) || :
  test::equal "$left" 'Work: started' "ends every process of: $call"
done 2>/dev/null
left=$("$BASH" -c 'source "$0"; work() { while kill -0 $$; do sleep 0.05; done 2>/dev/null; sleep 0.3; echo on; }
  progress::spin Work work &' "$test_lib_dir/progress.sh" 2>/dev/null)
test::equal "$left" on 'but a background job may outlive its script'

test::name 'bad input'
for row in 'start|the total must be' 'start 1e3|the total must be' 'start "a[\$(touch x)]"|the total must be' \
  'start 1234567890123456|the total must be' 'step|there is no bar' 'update 1|there is no bar' 'finish|there is no bar' \
  'bar -1 2 3|the count must be' 'bar 1 2|the width must be' 'bar 1 2 1001|the width must be at most' \
  'spin label|expected a label and a command'; do
  script "progress::${row%|*}"
  test::contains "$test_status $test_stderr" "1 progress::${row%%[ |]*}: ${row#*|}" "${row%|*}"
done
script 'progress::start 2 2>/dev/null; progress::step "a[\$(touch x)]" || progress::update 1+1 || progress::finish'
test::match "$test_stderr" $'^progress::step: the count.*\nprogress::update: the count.*\n0% .0/2.' 'leaves the bar as it was'
script 'progress_interval="a[\$(touch x)]"; progress::start 1'
test::contains "$test_stderr" 'progress_interval must be a whole number'
script 'progress_frames=(); progress::spin Work touch x'
test::contains "$test_stderr" 'progress_frames needs a frame'
test::equal "$(ls)" log 'nothing ran'

test::name 'as a guest'
script 'trap "echo exit" EXIT; trap : INT TERM; PATH=/nonexistent IFS=0123456789; set -C; shopt -s failglob nocasematch extglob
  state() { trap -p; set +o; shopt -p; printf %s "$IFS"; }
  state >before; progress::start 0; progress::step; progress::finish; progress::spin Work echo out; state >after'
test::equal "$test_status $test_stdout" $'0 out\nexit\n' 'needs no program and no setting'
test::equal "$(<after)" "$(<before)" 'keeps traps and options'

test::done
