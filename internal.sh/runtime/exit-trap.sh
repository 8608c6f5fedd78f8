# Before Bash 4.2, a script that strict mode ends at an unset variable has status 0 if it has an EXIT trap. A tool ends
# by "exit" or _cli::end_script, so in those releases any other end with status 0 is made a failure.

# _cli_ending is "exit" once that was called, and "failure" once the EXIT trap has found that it was not.
_module::state _cli_ending

# _cli::guard_exit_traps
_cli::guard_exit_traps() {
  [[ $BASH_VERSION == 3.* || $BASH_VERSION == 4.[01].* ]] || return 0
  # A tool that is sourced leaves the traps to its caller. A piped one has no file.
  [[ ${#BASH_SOURCE[@]} == 0 ]] || [[ ${BASH_SOURCE[${#BASH_SOURCE[@]} - 1]:-$0} == "$0" ]] || return 0
  exit() {
    set -- "${1-$?}"
    _cli_ending='exit'
    builtin exit "$1"
  }
  # shellcheck disable=SC2064 # The words are the caller's.
  trap() {
    local _signal _code _status=0
    [[ ${1-} != -- ]] || shift
    # These list or reset traps.
    if [[ $# -lt 2 || $1 == -* || $1 == [0123456789] || $1 == [123][0123456789] ]]; then
      builtin trap "$@"
      return "$?"
    fi
    local _action=$1
    shift
    for _signal; do
      _code=$_action
      case $_signal in
        [Ee][Xx][Ii][Tt] | 0)
          [[ $BASH_SUBSHELL != 0 || $_action == _cli::start_exit* ]] || _code=$'_cli::start_exit && :\n'$_action$'\n[[ $_cli_ending != failure ]] || exit 1'
          ;;
        # These would run for this function too.
        [Rr][Ee][Tt][Uu][Rr][Nn] | [Dd][Ee][Bb][Uu][Gg]) _code='case ${FUNCNAME-} in trap) ;; *) '$_action$'\n;; esac' ;;
        # Without "set -E", Bash would undo the next change of this trap when this function returns.
        [Ee][Rr][Rr]) [[ $- == *E* ]] || unset -f trap ;;
      esac
      builtin trap -- "$_code" "$_signal" || _status=1
    done
    return "$_status"
  }
  # Likewise a change of the RETURN and DEBUG traps, but for this attribute.
  declare -ft trap
}

# _cli::start_exit
# Returns the status that the author's trap is to see. In these releases a [[ ]] would change BASH_COMMAND, even in a trap.
_cli::start_exit() {
  set -- "$?"
  # runtime/misuse.sh has its own exit.
  [ "${FUNCNAME[1]-}" = args::_exit_misused ] || unset -f exit
  case $BASH_COMMAND in 'builtin exit'* | 'command exit'*) return "$1" ;; esac
  case $1:$_cli_ending:$- in 0::*e*) ;; *) return "$1" ;; esac
  _cli_ending=failure
  exit() { builtin exit "${1-1}"; }
  return 1
}

# _cli::end_script
# Follows the last line of a script, and keeps its status.
_cli::end_script() {
  set -- "$?"
  _cli_ending='exit'
  return "$1"
}
