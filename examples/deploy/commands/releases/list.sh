# The handler of "deploy releases list": List them, the oldest first
# shellcheck shell=bash

cmd::releases::list() {
  local tag
  for tag in ${tags[@]+"${tags[@]}"}; do
    if [[ $tag == "$live" ]]; then printf '* %s\n' "$tag"; else printf '  %s\n' "$tag"; fi
  done
}
