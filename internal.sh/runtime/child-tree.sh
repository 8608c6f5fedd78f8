# Ends a command with all that it has started. It has no process group of its own, since it may need the terminal.

_module::state _child_tree # process ids, each between spaces

# _child::end_tree PID PATIENCE
# Waits PATIENCE twentieths of a second for PID and its descendants to end. Then it sends TERM, two seconds later VTALRM,
# and after one more KILL. Hardly a program ignores VTALRM, while a shell with cleanups traps it, and so gets to run them.
# It changes shell options, so it is for a subshell.
_child::end_tree() {
  local _patience=$2 _stage IFS=' '
  set +f
  shopt -u failglob
  _child_tree=" $1 "
  # shellcheck disable=SC2086 # The tree is a list of numbers.
  for _stage in "0:$_patience" TERM:40 VTALRM:20 KILL:10; do
    [[ $_stage != 0:0 ]] || continue
    _child::freeze_tree
    kill "-${_stage%:*}" $_child_tree || :
    kill -CONT $_child_tree || :
    _child::outlasts "${_stage#*:}" || break
  done
} 2>/dev/null

# _child::freeze_tree
# Adds the orphans and the descendants. Each is stopped as it is found, so that none starts another in the meantime.
_child::freeze_tree() {
  local _known='' _pair
  while [[ $_child_tree != "$_known" ]]; do
    _known=$_child_tree
    # shellcheck disable=SC2086
    kill -STOP $_child_tree || :
    _child::add_orphans
    for _pair in $(_child::list_parents); do
      [[ $_child_tree != *" ${_pair#*:} "* ]] || _child::add_process "${_pair%:*}"
    done
  done
}

# _child::add_orphans
# Only /proc shows who holds the marker.
_child::add_orphans() {
  local _link
  [[ -n $_child_marker ]] || return 0
  for _link in /proc/[0-9]*/fd/"$_child_marker"; do
    [[ $_link -ef /proc/self/fd/1 ]] || continue
    _link=${_link#/proc/}
    _child::add_process "${_link%%/*}"
  done
}

# _child::add_process PID
_child::add_process() { [[ $_child_tree == *" $1 "* ]] || { _child_tree+="$1 " && kill -STOP "$1"; } || :; }

# _child::outlasts TWENTIETHS
# Succeeds when some of the tree still run after that long. Those that have ended are dropped from it.
_child::outlasts() {
  local _left=$1 _pair _running
  while :; do
    _running=' '
    # shellcheck disable=SC2086
    for _pair in $(_child::list_parents $_child_tree); do
      [[ $_child_tree != *" ${_pair%:*} "* ]] || _running+="${_pair%:*} "
    done
    _child_tree=$_running
    [[ $_running != ' ' ]] || return 1
    ((_left-- > 0)) || return 0
    command -p sleep 0.05 || :
  done
}

# _child::list_parents [PID...]
# Prints "PID:PARENT " for at least these processes, or for all, but not for zombies. Small containers have no ps.
_child::list_parents() {
  local _stat _pid _parent IFS=' '
  if [[ ! -r /proc/self/stat ]]; then
    command -p ps -A -o pid= -o ppid= -o state= | while read -r _pid _parent _stat; do
      [[ $_stat == Z* ]] || printf '%s:%s ' "$_pid" "$_parent"
    done
    return 0
  fi
  (($#)) || set -- /proc/[0-9]*
  for _pid; do
    _stat=''
    read -r -d '' _stat <"/proc/${_pid##*/}/stat" || :
    # The fields are "PID (NAME) STATE PARENT ...", and NAME may hold anything.
    _parent=${_stat##*) }
    [[ -z $_stat || $_parent == Z* ]] || { _parent=${_parent#? } && printf '%s:%s ' "${_stat%% *}" "${_parent%% *}"; }
  done
}
