# The handler of "deploy releases use": Make one of them live
# shellcheck shell=bash

cmd::releases::use() {
  local tag=$1
  [[ -d $site/releases/$tag ]] || die "there is no release $tag in ${args_options[--env]}"
  activate "$tag"
}
