# Reads this shell's traps, and puts them back after code that needs its own for a while.

_module::load runtime/child

# _child::list_traps SIGNAL...
# Gives what "trap -p" prints. A signal to the whole group may kill the substitution, which must not read as "no trap".
_child::list_traps() { _child_result=$(trap -p "$@") || _child_result=$(trap -p "$@"); }

# _child::forget_parent_traps SIGNAL...
# Makes "trap -p" list only this shell's own. A subshell lists its parent's until it changes one. Before Bash 4.2, "$(...)"
# goes on listing them, and they are the ones that a stage of a pipeline still lists.
_child::forget_parent_traps() {
  local _name
  ((BASH_SUBSHELL > 0)) || return 0
  trap - URG
  [[ ${BASH_VERSINFO[0]}${BASH_VERSINFO[1]} -lt 42 ]] || return 0
  _child::list_traps "$@"
  for _name; do
    [[ $_child_result == *"$_name"* && $_child_result != *"-- '' SIG$_name"* ]] || continue
    : | { [[ -z $(trap -p "$_name") ]]; } || { trap : "$_name" && trap - "$_name"; }
  done
}

# _child::save_traps SIGNAL...
# Gives the code that sets these traps again, before the caller sets its own.
_child::save_traps() {
  _child::forget_parent_traps EXIT "$@"
  # "trap -" brings back the handler that the signal had at its first trap. Only an EXIT trap makes Bash install the one
  # that runs EXIT traps, so without this a later one would be skipped.
  _child::list_traps EXIT
  [[ -n $_child_result ]] || { trap : EXIT && trap - EXIT; }
  _child::list_traps "$@"
}

# _child::restore_traps SAVED SIGNAL...
# A signal may come again at any moment, so one that had a trap is never without.
_child::restore_traps() {
  local _saved=$1 _name
  shift
  eval "$_saved"
  for _name; do [[ $_saved == *"' SIG$_name"* ]] || trap - "$_name"; done
}
