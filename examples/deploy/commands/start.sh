# The handler of "deploy start": Copy files into a new release
# shellcheck shell=bash

cmd::start() {
  local tag
  args::get_to tag --tag
  [[ ! -e $site/releases/$tag ]] || log::die "there is already a release $tag"
  if args::has --activate; then approve "Make $tag live in prod?"; fi

  local partial=$site/releases/.$tag.partial
  args::has --dry-run || task::on_exit rm -rf -- "$partial"
  change rm -rf -- "$partial"
  change mkdir -p -- "$partial"
  change cp -- "$@" "$partial/"
  change mv -- "$partial" "$site/releases/$tag"
  change save_history ${tags[@]+"${tags[@]}"} "$tag"
  if args::has --activate; then activate "$tag"; else report "$tag is stored in $env"; fi
}
