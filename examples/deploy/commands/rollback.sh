# The handler of "deploy rollback": Go back to the release before the live one
# shellcheck shell=bash

cmd::rollback() {
  local tag previous='' flag
  for tag in ${tags[@]+"${tags[@]}"}; do
    [[ $tag != "$live" ]] || break
    previous=$tag
  done
  [[ -n $previous ]] || log::die "$live is the oldest release in $env"

  # cli::call parses a command line of its own, so the options are handed on.
  local options=(--root "$(args::get --root)" --env "$env")
  if [[ $(args::origin --config) == cli ]]; then options+=(--config "$(args::get --config)"); fi
  for flag in --dry-run --yes --verbose --quiet; do
    if args::has "$flag"; then options+=("$flag"); fi
  done
  cli::call releases use "$previous" "${options[@]}" || return
}
