# The handler of "deploy rollback": Go back to the release before the live one
# shellcheck shell=bash

cmd::rollback() {
  local tag previous=''
  for tag in ${tags[@]+"${tags[@]}"}; do
    [[ $tag != "$live" ]] || break
    previous=$tag
  done
  [[ -n $previous ]] || log::die "$live is the oldest release in $env"
  switch_to "$previous"
}
