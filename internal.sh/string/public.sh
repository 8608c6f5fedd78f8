# Turns what a private function gives into what a public one prints or stores.

_module::load string/core
_module::part string/echo string::_unescape

# string::_print END FUNCTION ARG...
# Prints what FUNCTION gives, and END.
string::_print() {
  local _end=$1
  shift
  "$@" && printf %s "$string_result$_end"
}

# string::_store FUNCTION VARIABLE ARG...
# Calls module::_FUNCTION with the ARGs, and copies module_result to VARIABLE. It has no locals to hide VARIABLE.
string::_store() {
  string::_check_variable "${2-}" && string::_call_past_variable "$@" || return "$?"
  set -- "$2" "${1%%::*}_result"
  printf -v "$1" %s "${!2}"
}

# string::_call_past_variable FUNCTION VARIABLE ARG...
# Bash 3.2 would join "${@:3}" into one word when IFS has no space.
string::_call_past_variable() {
  local _function=$1
  shift 2
  "$_function" "$@"
}

# string::_check_variable NAME
# Checks the first argument of a _to form. The error names the nearest public function that is running.
string::_check_variable() {
  string::_is_name "$1" && return 0
  local _who
  for _who in "${FUNCNAME[@]}"; do [[ $_who == *::_* ]] || break; done
  string::_fail "$_who" 'the first argument must be a variable name' "$1"
}

# string::_echo FD END WORD...
# Writes the expanded WORDs and END. As with echo -e, \c drops END too.
string::_echo() {
  local _fd=$1 _end=$2 IFS=' '
  shift 2
  string::_expand "${*-}" "$_end"
  string::_write "$_fd" "$string_result"
}

# string::_expand TEXT [END]
# Gives TEXT with its backslash escapes expanded, and then END unless \c ended the text.
string::_expand() {
  if [[ $1 == *\\* ]]; then string::_unescape "$1" "${2-}"; else string_result=$1${2-}; fi
}
