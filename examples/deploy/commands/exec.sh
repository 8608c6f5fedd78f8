# The handler of "deploy exec": Run a program in the live release's folder
# shellcheck shell=bash

cmd::exec() {
  [[ -n $live ]] || die "nothing is live in ${args_options[--env]}"
  cd -- "$site/current" || exit
  change "$@"
}
