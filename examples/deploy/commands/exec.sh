# The handler of "deploy exec": Run a program in the live release's folder
# shellcheck shell=bash

cmd::exec() {
  cd -- "$site/current" || return
  change "$@" || return
}
