# Gives status 2 to a script that args::_end_script kills from a subshell. Bash would finish the current command before it
# ran a trap for USR2. It does run a pending trap, here that of URG, in the EXIT trap of a shell that is being killed.

# args::_exit_misused
# Runs the script's EXIT trap, and exits. Only exec keeps Bash from then ending by the signal.
args::_exit_misused() {
  trap '' USR2
  eval "set -- $(trap -p EXIT)"
  exit() { exec /bin/sh -c 'exit 2'; }
  args::_status 2 || eval "${3-}"
  exit
}

# args::_status N
args::_status() { return "$1"; }
