# The handler of "deploy releases list": List them, the oldest first
# shellcheck shell=bash

source "${cli_lib:?}/table.sh"

cmd::releases::list() {
  local tag
  if args::has --json; then
    release_rows | table::make header output=json
  elif args::has --long; then
    release_rows | table::make header align=l,r,l
  else
    for tag in ${tags[@]+"${tags[@]}"}; do
      if [[ $tag == "$live" ]]; then printf '* %s\n' "$tag"; else printf '  %s\n' "$tag"; fi
    done
  fi
}

release_rows() {
  local tag state files
  printf 'tag\tfiles\tstate\n'
  for tag in ${tags[@]+"${tags[@]}"}; do
    if [[ $tag == "$live" ]]; then state=live; else state=stored; fi
    files=$(find "$site/releases/$tag" -type f | wc -l)
    printf '%s\t%d\t%s\n' "$tag" "$files" "$state"
  done
}
