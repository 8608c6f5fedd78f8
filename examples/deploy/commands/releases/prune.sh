# The handler of "deploy releases prune": Remove old ones, but never the live one
# shellcheck shell=bash

cmd::releases::prune() {
  local tag kept=() old=() surplus=$((${#tags[@]} - $(args::get --keep)))
  for tag in ${tags[@]+"${tags[@]}"}; do
    if ((surplus-- > 0)) && [[ $tag != "$live" ]]; then old+=("$tag"); else kept+=("$tag"); fi
  done
  ((${#old[@]})) || return 0

  approve "Remove ${old[*]} from prod?"
  change save_history "${kept[@]}"
  task::each remove_release -- "${old[@]}"
}

remove_release() { change rm -rf -- "$site/releases/$1" && report "removed $1"; }
