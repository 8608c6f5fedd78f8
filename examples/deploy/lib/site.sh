# An environment's folder. It holds releases/TAG/, the link "current", and "history", the tags in the order made.
# shellcheck shell=bash

# What read_site finds: the environment, its folder, its releases, and the live one or nothing.
env='' site='' tags=() live=''

read_site() {
  local tag
  args::get_to env --env
  site=$(args::get --root)/$env tags=() live=''
  if [[ -L $site/current ]]; then live=$(readlink -- "$site/current"); fi
  live=${live##*/}
  [[ -f $site/history ]] || return 0
  while IFS= read -r tag || [[ -n $tag ]]; do
    # Prune deletes by these names, so one must never lead out of releases/.
    [[ $tag == [[:alnum:]]* && $tag != */* ]] || log::die "$site/history is damaged: '$tag' is no tag"
    tags+=("$tag")
  done <"$site/history"
}

# save_history TAG...
save_history() { task::write "$site/history" printf '%s\n' "$@"; }

# activate TAG
activate() {
  change ln -sfn -- "releases/$1" "$site/current"
  report "$1 is live in $env"
}

# switch_to TAG
switch_to() {
  [[ -d $site/releases/$1 ]] || log::die "the folder of release $1 is gone"
  approve "Make $1 live in prod?"
  activate "$1"
}
