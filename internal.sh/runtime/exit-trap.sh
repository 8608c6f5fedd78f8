# Before Bash 4.2, a script that strict mode ends at an unset variable has status 0 if it has an EXIT trap. A tool ends
# by "exit" or _cli::end_script, so in those releases any other end with status 0 is made a failure.

# _cli_ending is "exit" once that was called, and "failure" once the EXIT trap has found that it was not.
_module::state _cli_ending

# _cli::guard_exit_traps
_cli::guard_exit_traps() {
  [[ $BASH_VERSION == 3.* || $BASH_VERSION == 4.[01].* ]] && [[ ${BASH_SOURCE[${#BASH_SOURCE[@]} - 1]:-$0} == "$0" ]] || return 0
  exit() {
    set -- "${1-$?}"
    _cli_ending='exit'
    builtin exit "$1"
  }
  trap() {
    local IFS=' '
    # shellcheck disable=SC2064 # The words are the caller's.
    builtin trap "$@" || return
    [[ ${1-} != -- ]] || shift
    [[ $BASH_SUBSHELL == 0 && ${1--} != -* && $1 != _cli::start_exit* ]] || return 0
    case " ${*:2} " in
      *' '[Ee][Xx][Ii][Tt]' '* | *' 0 '*) builtin trap -- "_cli::start_exit && :"$'\n'"$1"$'\n''[[ $_cli_ending != failure ]] || exit 1' EXIT ;;
    esac
  }
}

# _cli::start_exit
# Returns the status that the author's trap is to see.
_cli::start_exit() {
  set -- "$?"
  unset -f exit
  case $BASH_COMMAND in 'builtin exit'* | 'command exit'*) _cli_ending=${_cli_ending:-exit} ;; esac
  [[ $1 == 0 && -z $_cli_ending && $- == *e* ]] || return "$1"
  _cli_ending=failure
  return 1
}

# _cli::end_script
# Follows the last line of a script, and keeps its status.
_cli::end_script() {
  set -- "$?"
  _cli_ending='exit'
  return "$1"
}
