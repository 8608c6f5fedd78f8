# The subshell of cli::call, in a project and when built.

# _cli::subshell FLAGS FUNCTION ARGUMENT...
# Calls FUNCTION in a subshell, under "set -e" if FLAGS, a value of $-, has it. Inside "if" or before "||", Bash ignores
# that setting all the way down, except in a trap and, before 4.3, in eval.
_cli::subshell() {
  local _most_levels=100 _error_trap=''
  if ((BASH_SUBSHELL > _most_levels)); then
    printf '%s: cli::call goes too deep; does a command call itself?\n' "$args_program_name" >&2
    return 1
  fi
  case $BASH_VERSION in 4.[23].*) _error_trap=$(trap -p ERR) ;; esac
  set -- "$_error_trap" "$@"
  (
    ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 403)) || eval '_cli::fork "$@"'
    # In a trap of any other kind, a bare "return" would lose its status.
    trap 'trap - DEBUG; _cli::fork "$@"' DEBUG
    # An older Bash runs no DEBUG trap inside another, so a call within a call gets this far.
    _cli::fork "$@"
  )
}

# _cli::fork ERROR_TRAP FLAGS FUNCTION ARGUMENT...
# Leaves the trap for a second subshell, in which Bash keeps BASH_COMMAND current, and exits with its status.
_cli::fork() {
  set +e
  (
    _trace_floor=("${BASHPID-}.$BASH_SUBSHELL" "${#BASH_SOURCE[@]}")
    case $BASH_VERSION in 4.[23].*) eval "_cli::keep_status $1" ;; esac
    [[ $2 != *e* ]] || set -e
    shift 2
    "$@"
  )
  exit "$?"
}

# _cli::keep_status [trap -- CODE ERR]
# In Bash 4.2 and 4.3 a subshell loses its ERR trap, and errexit ends it with 1 whatever the status was.
_cli::keep_status() {
  local _code=${3:-:}$'\n'
  _cli_status=(0)
  set -E
  # shellcheck disable=SC2064 # The earlier trap's code goes in now. Unlike an assignment, "case" leaves $? to it.
  trap "case \$((_cli_status[0] = \$?)) in *) $_code [[ \$- != *e* ]] || exit \"\$_cli_status\" ;; esac" ERR
}
