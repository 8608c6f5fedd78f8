# Runs the author's command in a subshell, for progress::spin, test::run and task.sh.

#   _child_result   the value of the last function, or the status of the last _child::run
#   _child_marker   the descriptor on which all that a command of _child::run starts hold the supervisor's stdout
_module::state _child_result _child_marker

_module::part runtime/child-run _child::run _child::resume
_module::part runtime/child-tree _child::end_tree

# _child::own_pid
# Gives the id of this process. Bash 3.2 has no BASHPID.
_child::own_pid() {
  if ((BASH_VERSINFO[0] > 3)) && [[ -n ${BASHPID-} ]]; then
    _child_result=$BASHPID
  else
    _child_result=$(builtin exec /bin/sh -c 'unset -f echo; echo "$PPID"') || { (($? > 128)) && _child::own_pid; }
  fi
}

# _child::utility NAME ARGUMENT...
# Runs a standard program whatever PATH is. In Bash 3.2 a bare "command" that fails sets off errexit, even before "||".
_child::utility() { (command -p "$@"); }

# _child::heeding_errexit COMMAND...
# Runs COMMAND in a subshell in which "set -e" works. Bash ignores it everywhere below a call that "if", "||" or "&&"
# tests, but for what "builtin eval" runs in a new subshell. The "$(...)" is for Bash 4.2 and 4.3, where a plain subshell
# that errexit ends has the status 1, whatever the command's was. So COMMAND must redirect its own stdout.
_child::heeding_errexit() { (builtin eval '_child_result=$("$@")'); }

# _child::finish -e|+e COMMAND...
# Ends this subshell with COMMAND. Without the exit, Bash may replace it by COMMAND's last program, and skip an EXIT trap.
_child::finish() {
  builtin set "$1"
  builtin shift
  "$@"
  builtin exit "$?"
}

# _child::become -e|+e COMMAND...
# As _child::finish, with descriptor 217 for stdout.
_child::become() {
  exec >&217 217>&-
  _child::finish "$@"
}
