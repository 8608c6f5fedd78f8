# The handler of "deploy status": Show the live release
# shellcheck shell=bash

source "$cli_lib/box.sh"

cmd::status() {
  local origin lines
  args::origin_to origin --env
  lines=$(box::make_lines \
    "environment  ${args_options[--env]} ($origin)" \
    "live         ${live:-nothing}" \
    "releases     ${#tags[@]}")
  box::out "$(box::exec "$lines" normalize left pad_lr 1 1 frame rounded)"
}
