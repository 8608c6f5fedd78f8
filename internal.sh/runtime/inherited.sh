# Tells what a script has set or defined from what its environment brought along. The second kind is dropped, and the
# first is no longer exported.

# _module::drop_inherited_variables NAME...
_module::drop_inherited_variables() {
  local _name _status _exported=() _entry _entries=() _environment IFS=''
  for _name; do
    # Status 1 is "not exported". A Bash that was built without compgen gives 127.
    compgen -e -X "!$_name" >/dev/null 2>&1 && _status=0 || _status=$?
    ((_status == 1)) || _exported+=("$_name")
  done
  ((${#_exported[@]})) || return 0
  _module::is_bytewise || local LC_ALL=C
  if [[ -r /proc/$$/environ ]]; then
    # Before Bash 5, an assignment in front of read would rebuild the whole environment each time.
    while read -r -d '' _entry; do _entries+=("$_entry"); done <"/proc/$$/environ"
  fi
  printf -v _environment '%s\x1f' "${_entries[@]-}"
  for _name in "${_exported[@]}"; do
    if _module::was_inherited "$_name=${!_name-}" "$_environment" && ! _module::was_assigned "$_name"; then
      unset -v "$_name" 2>/dev/null || :
    else
      export -n "${_name?}"
    fi
  done
}

# _module::was_inherited NAME=VALUE ENVIRONMENT
# ENVIRONMENT is the entries that the process started with, each ended by the byte 1f. Where the system does not show them, an
# exported variable is taken to be one, unless "set -a" explains the export.
_module::was_inherited() {
  local _entry=$'\x1f'$1$'\x1f' _environment=$'\x1f'$2
  if [[ -r /proc/$$/environ ]]; then [[ $_environment == *"$_entry"* ]]; else [[ -z $_module_paused ]]; fi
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
      [[ $_line == *"$_name="* && " ${_line%%#*}" == *[$' \t;']"$_name="* ]] && return 0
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
