# How deploy changes things: it asks before prod, obeys --dry-run, and says what it did.
# shellcheck shell=bash
source "${cli_lib:?}/log.sh"
source "${cli_lib:?}/prompt.sh"
source "${cli_lib:?}/task.sh"

# approve QUESTION
# Ends the tool unless a change to prod is wanted.
approve() {
  if [[ $env != prod ]] || args::has --dry-run || args::has --yes; then return 0; fi
  prompt::confirm "$1" || log::die 'nothing was changed (--yes skips the question)'
}

# change COMMAND...
# Runs a command that changes something. A dry run only prints it.
change() {
  if args::has --dry-run; then
    printf '+ %s\n' "$*"
  else
    log::debug "+ $*"
    "$@"
  fi
}

# report TEXT
# Says what has been done.
report() {
  args::has --quiet || args::has --dry-run || printf '%s\n' "$1"
}
