# The handler of "deploy mirror": Copy the live release to a server
# shellcheck shell=bash

cmd::mirror() {
  approve "Copy $live of prod to $1?"
  change task::retry delay=2s -- rsync --archive "${@:2}" -- "$site/current/" "$1"
  report "$live is on $1"
}
