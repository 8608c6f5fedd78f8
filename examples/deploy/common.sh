# What the commands of deploy share. An environment's folder holds releases/TAG/, the link "current", and "history",
# which lists the tags in the order made.
# shellcheck shell=bash

# check_tag VALUE
check_tag() {
  [[ $1 =~ ^[[:alnum:]][[:alnum:]._-]*$ ]] && return
  echo 'a tag is letters, digits, dots, dashes and underscores, and starts with a letter or digit'
  return 1
}

# list_tags PREFIX
list_tags() {
  local release
  for release in "${DEPLOY_ROOT:-.}/${DEPLOY_ENV:-dev}/releases/$1"*; do
    if [[ -d $release ]]; then printf '%s\n' "${release##*/}"; fi
  done
}

# load_site
# Sets site (the environment's folder), tags (its releases) and live (the live tag, or nothing).
load_site() {
  site=${args_options[--root]}/${args_options[--env]} tags=() live=''
  if [[ -f $site/history ]]; then mapfile -t tags <"$site/history"; fi
  if [[ -L $site/current ]]; then live=$(readlink -- "$site/current"); fi
  live=${live##*/}
}
args::on_parse load_site

# say TEXT
say() {
  args::has --quiet || printf '%s\n' "$1"
}

# die TEXT
die() {
  printf 'deploy: %s\n' "$1" >&2
  exit 1
}

# change COMMAND...
# Runs a command that changes the folder, unless this is a dry run.
change() {
  if args::has --dry-run || args::has --verbose; then say "+ $*"; fi
  args::has --dry-run || "$@"
}

# save_history TAG...
save_history() {
  printf '%s\n' "$@" >"$site/history"
}

# activate TAG
activate() {
  local tag=$1
  change ln -sfn -- "releases/$tag" "$site/current"
  args::has --dry-run || say "$tag is live in ${args_options[--env]}"
}
