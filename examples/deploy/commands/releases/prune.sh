# The handler of "deploy releases prune": Remove old ones, but never the live one
# shellcheck shell=bash

cmd::releases::prune() {
  local keep tag index kept=() old=()
  args::get_to keep --keep
  for ((index = 0; index < ${#tags[@]}; index++)); do
    tag=${tags[index]}
    if [[ $tag == "$live" ]] || ((index >= ${#tags[@]} - keep)); then kept+=("$tag"); else old+=("$tag"); fi
  done
  ((${#old[@]})) || return 0

  approve "Remove ${old[*]} from prod?"
  change save_history "${kept[@]}"
  for tag in "${old[@]}"; do
    change rm -rf -- "$site/releases/$tag"
    report "removed $tag"
  done
}
