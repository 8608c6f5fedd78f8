# Tells what a script has set or defined from what its environment brought along, and drops the second kind.

# _module::drop_inherited_variables NAME...
_module::drop_inherited_variables() {
  local _name
  for _name; do
    compgen -e -X "!$_name" >/dev/null 2>&1 || continue
    if _module::was_in_environment "$_name=${!_name-}"; then unset -v "$_name"; else export -n "${_name?}"; fi
  done
}

# _module::was_in_environment NAME=VALUE
# Where the system does not show the first environment, an exported variable is taken to come from it, unless "set -a"
# explains the export.
_module::was_in_environment() {
  local _entry
  if [[ ! -r /proc/$$/environ ]]; then
    [[ -z $_module_paused ]]
    return
  fi
  _module::is_bytewise || local LC_ALL=C
  while IFS= read -r -d '' _entry; do
    [ "$_entry" != "$1" ] || return 0
  done <"/proc/$$/environ"
  return 1
}

# _module::drop_inherited_functions PREFIX
# Under extdebug, "declare -F" prints "NAME LINE FILE", and a function of the environment has line 0.
_module::drop_inherited_functions() {
  local _lines _line IFS=$'\n'
  # shellcheck disable=SC2046 # A function's name is one line, and "set -f" keeps it from being a glob.
  _lines=$(set -f && shopt -s extdebug && declare -F $(compgen -A function -- "$1"))$'\n'
  while [[ -n $_lines ]]; do
    _line=${_lines%%$'\n'*} _lines=${_lines#*$'\n'}
    if [[ ${_line#* } == '0 '* ]]; then unset -f "${_line%% *}"; else export -nf "${_line%% *}"; fi
  done
}
