# The handler of "deploy releases prune": Remove old ones, but never the live one
# shellcheck shell=bash

cmd::releases::prune() {
  local keep tag index kept=()
  args::get_to keep --keep
  ((${#tags[@]} > keep)) || return 0
  for index in "${!tags[@]}"; do
    tag=${tags[index]}
    if [[ $tag == "$live" ]] || ((index >= ${#tags[@]} - keep)); then
      kept+=("$tag")
    else
      check_tag "$tag" >/dev/null || die "$site/history is damaged: '$tag' is no tag"
      change rm -rf -- "$site/releases/$tag"
      args::has --dry-run || say "removed $tag"
    fi
  done
  change save_history "${kept[@]}"
}
