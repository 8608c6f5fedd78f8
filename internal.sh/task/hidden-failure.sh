# Before Bash 4.2, a shell that "set -e" ends at an unset variable has status 0 if it has an EXIT trap. The trap then runs
# in the middle of the failed command, with its variables in scope.

# task::_is_hidden_failure LAST_COMMAND FUNCTION ARGUMENT_COUNT
# Takes what the trap sees. FUNCTION is empty at the top level.
task::_is_hidden_failure() {
  [[ -o errexit ]] || return 1
  case ${1#\\} in exit | exit\ * | builtin\ exit* | command\ exit*) return 1 ;; esac
  if [[ -z $2 ]]; then
    # The last command may have been that of a function, whose locals are gone.
    [[ $(declare -f) != *"$1"* ]] && task::_reads_unset "$1" "$3"
  elif [[ $_task_owner != "$$" ]]; then
    # A subshell may well end inside the function that has started it.
    [[ $(declare -f -- "$2") == *"$1"* ]] && task::_reads_unset "$1" "$3"
  fi
}

# task::_reads_unset COMMAND ARGUMENT_COUNT
# Looks only as far as every variable is sure to be expanded: up to a quote, a substitution, a condition or a default.
task::_reads_unset() {
  local _task_rest=${1%%[\'\\\`\(|&]*} _task_name _task_form='[$][{]?([A-Za-z_][A-Za-z_0-9]*(\[@\])?|[1-9])(.*)'
  [[ -o nounset && $1 != unset\ * && $1 != shift\ * && $1 != set\ * ]] || return 1
  while [[ $_task_rest =~ $_task_form ]]; do
    _task_name=${BASH_REMATCH[1]} _task_rest=${BASH_REMATCH[3]}
    [[ ${_task_rest#:} != [-+=[]* ]] || return 1
    case $_task_name in
      [1-9]) ((_task_name <= $2)) || return 0 ;;
      *) [[ -n ${!_task_name+set} ]] || return 0 ;;
    esac
  done
  return 1
}
