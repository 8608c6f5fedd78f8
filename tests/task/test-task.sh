#!/usr/bin/env bash
# task.sh, in scripts of its own. test-task-faults.sh has signals and crashes.
source "$(dirname -- "${BASH_SOURCE[0]}")/../../test.sh"

script() { lib=$test_lib_dir test::run "$BASH" -c 'source "$lib/task.sh"; '"$1" tool "${@:2}"; }

# gives CODE STATUS STDOUT [PART_OF_STDERR]
gives() {
  script "$1"
  test::status "$2"
  test::equal "${test_stdout%$'\n'}" "$3"
  if (($# > 3)); then test::contains "$test_stderr" "$4"; else test::equal "$test_stderr" ''; fi
}

test::case 'cleanups run last first, and keep the status and an earlier trap' gives \
  'trap "echo own \$?" EXIT; task::on_exit echo "a  1"; task::on_exit false; task::on_exit echo "~"; exit 7' 7 $'~\na  1\nown 7'
test::case 'a subshell runs only its own cleanups' gives \
  'task::on_exit echo outer; (task::on_exit echo inner); (:); echo on' 0 $'inner\non\nouter'
test::case 'an unbound variable still fails' gives 'task::on_exit echo clean; echo "$nope"' 1 clean 'nope'

temporaries() {
  mkdir tmp
  TMPDIR=tmp script 'task::temp_dir_to d; task::temp_file_to f; mkdir "$d/x"; : >"$d/x/y"; chmod 500 "$d/x"; ls -ld "$d" "$f" | cut -c1-10; cd /'
  test::equal "$(sort <<<"${test_stdout%$'\n'}" | tr -d '\n' | tr -d d-)" rwrwx
  test::equal "$(ls -A tmp)" ''
}
test::case 'temporary files are private, and removed' temporaries

writes() {
  echo old >real && chmod 640 real && ln -s real link
  gives 'half() { echo half; false; echo on; }; task::write link half' 1 ''
  test::equal "$(<real)" old
  gives 'task::write link sed s/old/new/ link' 0 ''
  test::equal "$(<real) $(readlink link) $(find real -perm 640)" 'new real real'
  gives 'ulimit -f 1; trap "" XFSZ; task::write link seq 100000' 1 '' 'which is as it was'
  test::equal "$(<real) $(find . -name '.task*')" 'new '
}
test::case 'a file is replaced whole or not at all' writes

test::case 'a retry stops at success' gives \
  'try() { echo x >>tries; [[ $(wc -l <tries) -eq 3 ]]; }; task::retry times=5 delay=0.01 backoff=1.5 -- try; cat tries' 0 $'x\nx\nx'
test::case 'a retry gives the last status' gives 'try() { echo x; return 6; }; task::retry times=2 delay=0 -- try' 6 $'x\nx'
test::case 'set -e holds in a command that is retried' gives \
  'try() { false; echo on; }; task::retry times=1 -- try || echo "failed $?"' 0 'failed 1'
test::case 'a timeout that is not reached' gives 'task::timeout 1m sh -c "echo in; exit 3"' 3 in
test::case 'a timeout runs the cleanups of its function' gives \
  'slow() { task::on_exit echo cleaned; sleep 30; }; task::timeout 0.3 slow' 124 cleaned
test::case 'a bad duration is named' gives 'task::timeout 5x true' 2 '' "5x"

test::case 'a pool keeps output whole and in order' gives \
  'job() { echo "$1 a"; sleep "0.$1"; echo "$1 b"; }; task::each jobs=3 job -- 3 1 0' 0 $'3 a\n3 b\n1 a\n1 b\n0 a\n0 b'
test::case 'a pool stops at a failure' gives \
  'job() { test "$1" != b; echo "$1"; }; task::each jobs=1 job -- a b c' 1 a 'failed with status 1 for b'
test::case 'or keeps going' gives \
  'job() { test "$1" != b; echo "$1"; }; task::each keep_going job -- a b c' 1 $'a\nc' 'for b'
test::case 'they compose' gives '
  work() { task::on_exit echo "clean $1"; [[ -e $1 ]] || { : >"$1"; sleep 30; }; }
  job() { task::retry times=2 delay=0 -- task::timeout 1 work "$1"; }
  task::each job -- a b' 0 $'clean a\nclean a\nclean b\nclean b'

test::case 'a lock names its holder, and is gone afterwards' gives \
  'task::lock l; (task::lock l 2>&1 || echo "$?") | sed "s/$$ on .*/PID/"' 0 $'task::lock: l is held by process PID\n1'

test::done
