# Defines the globals of the ansi modules.

# ansi::_assign NAME=VALUE...
# Replaces globals, whatever their attributes, and passes over the readonly ones. The second way is for Bash before 4.2.
ansi::_assign() {
  declare -g +ilux "$@" && return 0
  local _pair
  for _pair; do
    if unset -v "${_pair%%=*}"; then export -n "${_pair?}"; fi
  done
} 2>/dev/null
