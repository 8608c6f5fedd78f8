# The handler of "deploy mirror": Copy the live release to a server
# shellcheck shell=bash

cmd::mirror() {
  local target=$1
  shift
  approve "Copy $live of prod to $target?"
  change task::retry delay=2s -- rsync --archive "$@" -- "$site/current/" "$target"
  report "$live is on $target"
}
