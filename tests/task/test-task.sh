#!/usr/bin/env bash
# Writes, retries, timeouts, pools and locks. test-task-faults.js has signals and crashes.
source "$(dirname -- "${BASH_SOURCE[0]}")/support.sh"

writes() {
  echo old >real && chmod 640 real && ln -s real link
  gives 'half() { echo half; false; echo on; }; task::write link half' 1 ''
  test::equal "$(<real)" old
  gives 'task::write link sed s/old/new/ link' 0 ''
  test::equal "$(<real) $(readlink link) $(find real -perm 640)" 'new real real'
  gives 'ulimit -f 1; trap "" XFSZ; task::write link seq 100000' 1 '' 'which is as it was'
  test::equal "$(<real) $(find . -name '.task*')" 'new '
  gives 'task::write no/file echo new' 1 '' 'cannot write no/file: its folder does not exist'
}
test::case 'a file is replaced whole or not at all' writes

test::case 'a retry stops at success' gives \
  'try() { echo x >>tries; [[ $(wc -l <tries) -eq 3 ]]; }; task::retry times=5 delay=0.01 backoff=1.5 -- try; cat tries' 0 $'x\nx\nx'
test::case 'a retry gives the last status' gives 'try() { echo x; return 6; }; task::retry times=2 delay=0 -- try' 6 $'x\nx'
test::case 'set -e holds in a command that is retried' gives \
  'try() { false; echo on; }; task::retry times=1 -- try || echo "failed $?"' 0 'failed 1'
test::case 'a timeout that is not reached' gives 'task::timeout 1m sh -c "echo in; exit 3"' 3 in
test::case 'a timeout that is reached' gives 'task::timeout 0.1 sleep 300' 124 ''
test::case 'a command gets stdin, and needs none' gives \
  'echo in | task::timeout 1m cat; task::retry -- echo a <&-; task::retry -- true >&-' 0 $'in\na'
test::case 'what a command leaves running is not waited for' gives \
  'start() { sleep 300 >/dev/null 2>&1 & echo "$!" >pid; }; task::retry -- start; kill "$(<pid)"' 0 ''
if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 404)); then
  test::case '$! stays' gives 'true & job=$!; task::retry -- true; test "$!" = "$job"' 0 ''
fi
for call in 'timeout 5x true|5x' 'retry times=0 -- true|times must' 'retry backoff=0.5 -- true|backoff must' \
  'retry backoff=1.2.3 -- true|backoff must' 'retry true|or -- and' 'each nothing -- 1|nothing' 'lock l wait=soon|soon'; do
  test::case "a bad call is named: ${call%|*}" gives "task::${call%|*}" 2 '' "${call#*|}"
done

test::case 'a pool keeps output whole and in order' gives \
  'job() { echo "$1 a"; sleep "0.$1"; echo "$1 b"; }; task::each jobs=3 job -- 3 1 0' 0 $'3 a\n3 b\n1 a\n1 b\n0 a\n0 b'
test::case 'a pool stops at a failure' gives \
  'job() { test "$1" != b; echo "$1"; }; task::each jobs=1 job -- a b c' 1 a 'failed with status 1 for b'
test::case 'or keeps going' gives \
  'job() { test "$1" != b; echo "$1"; }; task::each keep_going job -- a b c' 1 $'a\nc' 'for b'
test::case 'they compose' gives '
  source "$lib/progress.sh"
  work() { task::on_exit echo "clean $1"; [[ -e $1 ]] || { : >"$1"; return 1; }; }
  job() { task::on_exit echo "done $1"; task::retry times=2 delay=0 -- task::timeout 1m work "$1"; }
  task::on_exit echo last; progress::spin All task::each job -- a b' \
  0 $'clean a\nclean a\ndone a\nclean b\nclean b\ndone b\nlast' 'All: done'

for ifs in "''" "\$'\\n'" 0123456789; do
  test::case "jobs run at once and a lock holds with IFS=$ifs" gives "IFS=$ifs"'
    meet() { : >"$1"; until [[ -e a && -e b ]]; do sleep 0.05; done; }
    task::timeout 1m task::each meet -- a b; task::lock l; (task::lock l)' 1 '' 'is held by'
done

test::case 'a lock names its holder, and is gone afterwards' gives \
  'task::lock l; (task::lock l 2>&1 || echo "$?") | sed "s/$$ on .*/PID/"' 0 $'task::lock: l is held by process PID\n1'

test::done
