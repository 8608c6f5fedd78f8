# The handler of "deploy mirror": Copy the live release to a server
# shellcheck shell=bash

cmd::mirror() {
  local target=$1
  shift
  approve "Copy $live of prod to $target?"
  change rsync --archive "$@" -- "$site/current/" "$target"
  report "$live is on $target"
}
