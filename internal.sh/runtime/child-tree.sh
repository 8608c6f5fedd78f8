# Ends a command with all that it has started. It has no process group of its own, since it may need the terminal.

_module::state _child_tree # process ids, each between spaces

# _child::end_tree PID PATIENCE
# Waits PATIENCE twentieths of a second for PID and its descendants to end. Then it sends TERM, and KILL two seconds later.
_child::end_tree() {
  local _patience=$2 _flags=$- IFS=' '
  set +f
  _child_tree=" $1 "
  _child::add_strays
  # shellcheck disable=SC2086 # The tree is a list of numbers.
  {
    ((_patience == 0)) || _child::add_descendants 0
    if _child::outlasts "$_patience"; then
      _child::add_descendants STOP
      kill -TERM $_child_tree
      kill -CONT $_child_tree
      if _child::outlasts 40; then
        _child::add_descendants STOP
        kill -KILL $_child_tree
        _child::outlasts 10
      fi
    fi
  } || :
  [[ $_flags != *f* ]] || set -f
} 2>/dev/null

# _child::add_strays
# Adds those that have lost their parent, where the system shows that they hold the pipe of _child::run.
_child::add_strays() {
  local _link
  [[ -e /proc/self/fd/215 ]] || return 0
  for _link in /proc/[0-9]*/fd/216; do
    [[ $_link -ef /proc/self/fd/215 ]] || continue
    _link=${_link#/proc/} _child_tree+="${_link%%/*} "
  done
}

# _child::add_descendants STOP|0
# With STOP each is stopped as it is found, so that none starts another in the meantime.
_child::add_descendants() {
  local _known='' _pair
  # shellcheck disable=SC2086
  kill "-$1" $_child_tree || :
  while [[ $_child_tree != "$_known" ]]; do
    _known=$_child_tree
    for _pair in $(_child::list_parents); do
      [[ $_child_tree == *" ${_pair#*:} "* && $_child_tree != *" ${_pair%:*} "* ]] || continue
      _child_tree+="${_pair%:*} "
      kill "-$1" "${_pair%:*}" || :
    done
  done
}

# _child::outlasts TWENTIETHS
# Succeeds when some of the tree still run after that long. Those that have ended are dropped from it.
_child::outlasts() {
  local _left=$1 _pair _running
  while :; do
    _running=' '
    for _pair in $(_child::list_parents); do [[ $_child_tree != *" ${_pair%:*} "* ]] || _running+="${_pair%:*} "; done
    _child_tree=$_running
    [[ $_running != ' ' ]] || return 1
    ((_left-- > 0)) || return 0
    command -p sleep 0.05 || :
  done
}

# _child::list_parents
# Prints "PID:PARENT " for each process but zombies. Small containers have no ps.
_child::list_parents() {
  local _file _stat _pid _parent IFS=' '
  if [[ ! -r /proc/self/stat ]]; then
    command -p ps -A -o pid= -o ppid= -o state= | while read -r _pid _parent _stat; do
      [[ $_stat == Z* ]] || printf '%s:%s ' "$_pid" "$_parent"
    done
    return 0
  fi
  for _file in /proc/[0-9]*/stat; do
    _stat=''
    read -r -d '' _stat <"$_file" || :
    # The fields are "PID (NAME) STATE PARENT ...", and NAME may hold anything.
    _parent=${_stat##*) }
    [[ -z $_stat || $_parent == Z* ]] || { _parent=${_parent#? } && printf '%s:%s ' "${_stat%% *}" "${_parent%% *}"; }
  done
}
