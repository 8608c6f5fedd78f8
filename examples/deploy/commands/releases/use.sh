# The handler of "deploy releases use": Make one of them live
# shellcheck shell=bash

cmd::releases::use() {
  local tag=$1
  [[ -d $site/releases/$tag ]] || log::die "the folder of release $tag is gone"
  approve "Make $tag live in prod?"
  activate "$tag"
}
