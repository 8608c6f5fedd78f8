# Tells what a script has set or defined from what its environment brought along. The second kind is dropped, and the
# first is no longer exported.

# _module::drop_inherited_variables NAME...
_module::drop_inherited_variables() {
  local _name _status
  for _name; do
    # Status 1 is "not exported". A Bash that was built without compgen gives 127.
    compgen -e -X "!$_name" >/dev/null 2>&1 && _status=0 || _status=$?
    ((_status != 1)) || continue
    if _module::was_in_environment "$_name=${!_name-}" && ! _module::was_assigned "$_name"; then
      unset -v "$_name" 2>/dev/null || :
    else
      export -n "${_name?}"
    fi
  done
}

# _module::was_in_environment NAME=VALUE
# Where the system does not show the first environment, an exported variable is taken to come from it, unless "set -a"
# explains the export.
_module::was_in_environment() {
  local _wanted=$1 _entry
  if [[ ! -r /proc/$$/environ ]]; then
    [[ -z $_module_paused ]]
    return
  fi
  _module::is_bytewise || local LC_ALL=C
  while IFS='' read -r -d '' _entry; do
    [ "$_entry" != "$_wanted" ] || return 0
  done <"/proc/$$/environ"
  return 1
}

# _module::was_assigned NAME
# Succeeds when a file that is sourcing a module has assigned NAME in its lines so far. Nothing else shows that a script
# gave a variable the very value that it had inherited.
_module::was_assigned() {
  local _name=$1 _frame _file _line _count IFS=' '
  for ((_frame = 0; _frame + 1 < ${#FUNCNAME[@]}; _frame++)); do
    _file=${BASH_SOURCE[_frame + 1]-} _count=${BASH_LINENO[_frame]}
    [[ ${FUNCNAME[_frame]} == source && -f $_file && -r $_file ]] || continue
    while ((_count-- > 0)) && { IFS='' read -r _line || [[ $_line ]]; }; do
      [[ $_line == *"$_name="* && " ${_line%%#*}" == *[$' \t;']"$_name="* ]] && return
    done <"$_file"
  done
  return 1
}

# _module::drop_inherited_functions PREFIX
_module::drop_inherited_functions() {
  local _prefix=$1 _lines _line
  _lines=$(_module::locate_exported "$_prefix")$'\n'
  while [[ $_lines == *' '* ]]; do
    _line=${_lines%%$'\n'*} _lines=${_lines#*$'\n'}
    if [[ ${_line#* } == '0 '* ]]; then unset -f "${_line%% *}"; else export -nf "${_line%% *}"; fi
  done
}

# _module::locate_exported PREFIX
# Prints "NAME LINE FILE" for each exported function under PREFIX. One of the environment has line 0. Run it in a subshell.
_module::locate_exported() {
  local _prefix=$1 _word IFS=$' \n'
  set -f
  shopt -s extdebug
  for _word in $(shopt -u extdebug && declare -Fx); do
    [[ $_word != "$_prefix"* ]] || declare -F "$_word"
  done
}
