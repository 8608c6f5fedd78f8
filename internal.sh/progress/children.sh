# Ends a command with all that it has started. It has no process group of its own, since it may need the terminal.

# progress::_end_tree PID
# Sends TERM to PID and its descendants. Each is stopped first, so that none starts another in the meantime.
progress::_end_tree() {
  local _tree=" $1 " _known='' _pair IFS=' '
  kill -STOP "$1" || return 0
  while [[ $_tree != "$_known" ]]; do
    _known=$_tree
    for _pair in $(progress::_list_parents); do
      [[ $_tree == *" ${_pair#*:} "* && $_tree != *" ${_pair%:*} "* ]] || continue
      _tree+="${_pair%:*} "
      kill -STOP "${_pair%:*}"
    done
  done
  # shellcheck disable=SC2086 # The tree is a list of numbers.
  kill -TERM $_tree
  # shellcheck disable=SC2086
  kill -CONT $_tree
} 2>/dev/null

# progress::_list_parents
# Prints "PID:PARENT " for each process. Small containers have no ps.
progress::_list_parents() {
  local _file _stat _pid _parent IFS=' '
  if [[ ! -r /proc/self/stat ]]; then
    command -p ps -A -o pid= -o ppid= | while read -r _pid _parent; do printf '%s:%s ' "$_pid" "$_parent"; done
    return
  fi
  set +f
  for _file in /proc/[0-9]*/stat; do
    _stat=''
    read -r -d '' _stat <"$_file"
    # The fields are "PID (NAME) STATE PARENT ...", and NAME may hold anything.
    _parent=${_stat##*) ? }
    [[ -z $_stat ]] || printf '%s:%s ' "${_stat%% *}" "${_parent%% *}"
  done
}
