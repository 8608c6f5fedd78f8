# The handler of "deploy status": Show the live release
# shellcheck shell=bash

source "${cli_lib:?}/box.sh"

cmd::status() {
  local lines
  lines=$(box::make_lines \
    "environment  $env ($(args::origin --env))" \
    "live         ${live:-nothing}" \
    "releases     ${#tags[@]}")
  box::out "$(box::exec "$lines" normalize left pad_lr 1 1 frame rounded)"
}
