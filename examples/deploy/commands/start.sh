# The handler of "deploy start": Copy files into a new release
# shellcheck shell=bash

cmd::start() {
  local tag
  args::get_to tag --tag
  [[ ! -e $site/releases/$tag ]] || die "there is already a release $tag"
  change mkdir -p -- "$site/releases/$tag"
  change cp -- "$@" "$site/releases/$tag/"
  change save_history ${tags[@]+"${tags[@]}"} "$tag"
  if args::has --activate; then activate "$tag"; fi
}
