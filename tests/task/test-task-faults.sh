#!/usr/bin/env bash
# task.sh under signals and crashes.
source "$(dirname -- "${BASH_SOURCE[0]}")/../../test.sh"
test::need perl pgrep || test::done

# start CODE
# Starts a script in a process group of its own, where no signal is ignored. Its id is in $!.
start() {
  set -m
  lib=$test_lib_dir TMPDIR=$PWD perl -e '$SIG{$_} = "DEFAULT" for qw(HUP INT); exec @ARGV' "$BASH" -c 'source "$lib/task.sh"; '"$1" tool >>out 2>&1 </dev/null &
  set +m
}

# eventually COMMAND...
eventually() {
  local tries=0
  until "$@"; do
    ((tries++ < 600)) || return 1
    sleep 0.05
  done
}

is_gone() { ! pgrep -f "sleep $1\$" >/dev/null; }

# interrupted SIGNAL STATUS
interrupted() {
  local pause status mark=600.$$$2
  for pause in 0 0.01 0.03 0.1 0.3; do
    rm -f ready out
    echo old >file
    start 'slow() { echo half; sleep '"$mark"'; }
      job() { task::temp_dir_to d; task::retry -- task::timeout 1h task::write file slow; }
      task::on_exit echo cleaned; task::lock lock; : >ready; task::each job -- 1 2 3'
    eventually test -e ready
    sleep "$pause"
    # A terminal sends INT and HUP to the whole group.
    if [[ $1 == TERM ]]; then kill -TERM "$!"; else kill "-$1" -- "-$!"; fi
    status=0
    wait "$!" 2>/dev/null || status=$?
    test::equal "$status $(grep -c cleaned out) $(<file)" "$2 1 old" "after $pause s"
    test::ok "$(eventually is_gone "$mark" && echo yes)" "nothing is left running after $pause s"
    test::equal "$(find . -name '*task.*' -o -name lock)" '' "nothing is left on disk after $pause s"
  done
}
test::case 'TERM at many moments' interrupted TERM 143
test::case 'INT at many moments' interrupted INT 130
test::case 'HUP at many moments' interrupted HUP 129

stubborn_child() {
  local status=0 mark=601.$$
  start "task::timeout 0.3 sh -c 'trap \"\" TERM; sleep $mark; :'"
  wait "$!" || status=$?
  test::equal "$status" 124
  test::ok "$(eventually is_gone "$mark" && echo yes)"
}
test::case 'a child that ignores TERM is killed' stubborn_child

dead_holder() {
  local holder waiter
  start 'task::lock lock; : >ready; sleep 600'
  holder=$!
  eventually test -e ready
  for waiter in {1..20}; do start "task::lock lock wait=5m; mkdir inside; sleep 0.02; rmdir inside; echo $waiter >>done"; done
  sleep 0.5
  kill -KILL -- "-$holder"
  wait 2>/dev/null
  test::equal "$(sort -u 'done' | wc -l | tr -d ' ') $(<out)" '20 '
  test::equal "$(find . -name lock)" ''
}
test::case "twenty waiters take a dead holder's lock one at a time" dead_holder

test::done
