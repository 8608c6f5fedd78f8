# The functions that cli.yaml names. The files in lib/ are loaded before this one.
# shellcheck shell=bash

open_site() {
  log::use_flags
  case $args_command in
    start | rollback | 'releases use' | 'releases prune') args::has --dry-run || task::lock "$(args::get --root)/.lock" ;;
  esac
  read_site
}

need_live_release() {
  [[ -n $live ]] || log::die "nothing is live in $env"
}

list_tags() {
  read_site
  ((${#tags[@]} == 0)) || printf '%s\n' "${tags[@]}"
}

# The number after the highest, so that the name of a pruned release is not used again.
next_tag() {
  local tag highest=0
  read_site
  for tag in ${tags[@]+"${tags[@]}"}; do
    if [[ $tag =~ ^v([1-9][0-9]{0,8})$ ]] && ((BASH_REMATCH[1] > highest)); then highest=${BASH_REMATCH[1]}; fi
  done
  echo "v$((highest + 1))"
}
