#!/usr/bin/env bash
# bootstrap.sh: run, it installs or updates the library; sourced, it loads the modules that most scripts need.
#
# The installed folder is a link to a checkout that no update touches: an update works on a copy, then replaces the
# link in one rename. That is why there is no lock, and why a script can keep to the version it started with.

if ! [ "${BASH_VERSINFO-0}" -ge 4 ]; then
  echo 'options-bash needs Bash 4.0 or newer, run as "bash" (on macOS: brew install bash)' >&2
  case $- in *i*) return 1 ;; *) exit 1 ;; esac
elif [ -o posix ] || [ -o keyword ]; then
  echo 'options-bash cannot run in POSIX mode or under "set -o keyword": look for POSIXLY_CORRECT, SHELLOPTS or the name "sh"' >&2
  case $- in *i*) return 1 ;; *) exit 1 ;; esac
fi

# bootstrap::_is_sourced
bootstrap::_is_sourced() { [[ ${FUNCNAME[1]-} == source ]]; }

# bootstrap::_real_folder FILE
# Prints the folder that holds FILE, with every link resolved. macOS before 12.3 has no "readlink -f".
bootstrap::_real_folder() {
  local _file=$1 _link
  [[ $_file == /* ]] || _file=$PWD/$_file
  while [[ -L $_file ]] && _link=$(PATH=${PATH-}:/usr/bin:/bin readlink -- "$_file"); do
    if [[ $_link == /* ]]; then _file=$_link; else _file=${_file%/*}/$_link; fi
  done
  builtin cd -P -- "${_file%/*}/" && printf '%s\n' "$PWD"
}

if bootstrap::_is_sourced; then
  # The loader's state is in arrays, which no environment can supply.
  [[ -n ${_module_dir[1]-} && ${_module_loaded[0]} == *' bootstrap '* ]] ||
    bootstrap_dir=$(bootstrap::_real_folder "${BASH_SOURCE[0]}")
  unset -f bootstrap::_is_sourced bootstrap::_real_folder
  if [[ ! -f $bootstrap_dir/bootstrap-load.sh ]]; then
    echo 'bootstrap.sh: the library is not beside this file. Run it with bash, then source the copy it installs.' >&2
    return 1
  fi
  # An update may have landed since this file was opened, so all that the script keeps comes from the resolved folder.
  source "$bootstrap_dir/bootstrap-load.sh"
  return
fi

set -euo pipefail

# The state of a run. From the arguments:
#   _here         the folder of this file; empty when it comes from a pipe
#   _dir, _store  the link to install, and the hidden folder beside it that holds the versions
#   _asked        the value of --ref
#   _prune        non-empty with --prune
#   _repository   where to fetch from
_here='' _dir='' _store='' _asked='' _prune='' _repository=''
# Of the present attempt:
#   _work, _new   this run's scratch folder, and the checkout that it prepares there
#   _old          the installed checkout, if any
#   _ref          what to install, and _commit what that names. _pinned is non-empty unless it is a branch
#   _outcome      what to tell the user; empty while another attempt is needed
_work='' _new='' _old='' _ref='' _commit='' _pinned='' _outcome=''

# bootstrap::_usage
bootstrap::_usage() {
  printf '%s\n' \
    'Usage: bash bootstrap.sh [--dir FOLDER] [--ref REF] [--prune] [REPOSITORY]' \
    '' \
    'Installs or updates options-bash, and prints the line that loads it.' \
    '' \
    '  REPOSITORY    A git URL or path. Default: $OPTIONS_BASH_REPO, else the clone' \
    '                that holds this file, else where the installed copy came from' \
    '  --dir FOLDER  Where to install. Default: ~/.local/share/libs/scripts' \
    '  --ref REF     A tag or commit to pin, a branch to follow, or HEAD to follow' \
    '                the default branch. It is remembered' \
    '  --prune       Only delete earlier versions; no running script may be using one' \
    '  -h, --help    Show this text'
}

# bootstrap::_say MESSAGE
bootstrap::_say() { printf 'bootstrap.sh: %s\n' "$1" >&2; }

# bootstrap::_die MESSAGE
bootstrap::_die() {
  bootstrap::_say "$1"
  exit 1
}

# bootstrap::_git FOLDER ARGUMENT...
# Runs git on the checkout in FOLDER, never on one above it, and without the user's hooks or background jobs.
bootstrap::_git() {
  git -C "$1" --git-dir=.git -c core.hooksPath=/dev/null -c core.fsmonitor= -c gc.auto=0 -c maintenance.auto=false \
    -c http.lowSpeedLimit=1 -c http.lowSpeedTime=60 "${@:2}"
}

# bootstrap::_read_arguments ARGUMENT...
# Sets _dir, _asked, _prune and _repository.
bootstrap::_read_arguments() {
  while (($#)); do
    case $1 in
      --dir=* | --ref=*) set -- "${1%%=*}" "${1#*=}" "${@:2}" && continue ;;
      --dir | --ref)
        [[ -n ${2-} ]] || bootstrap::_die "option '$1' needs a value."
        if [[ $1 == --dir ]]; then _dir=$2; else _asked=$2; fi
        shift
        ;;
      --prune) _prune=1 ;;
      -h | --help) bootstrap::_usage && exit ;;
      -*) bootstrap::_die "unknown option '$1'. Try --help." ;;
      *)
        [[ -z $_repository ]] || bootstrap::_die "unexpected argument '$1'. The folder is given as --dir FOLDER."
        _repository=$1
        ;;
    esac
    shift
  done
}

# bootstrap::_choose_folder
# Makes _dir absolute, and sets _store, the hidden folder beside it that holds the versions.
bootstrap::_choose_folder() {
  if [[ -z $_dir && $_here == */.*.options-bash/* ]]; then
    _store=${_here%.options-bash/*}
    _dir=${_store##*/}
    _dir=${_store%/*}/${_dir#.}
  fi
  [[ -n $_dir || -n ${HOME-} ]] || bootstrap::_die 'HOME is not set. Give a folder with --dir.'
  [[ -n $_dir ]] || _dir=$HOME/.local/share/libs/scripts
  [[ $_dir != \~/* ]] || _dir=${HOME-}/${_dir#*/}
  [[ $_dir == /* ]] || _dir=$PWD/${_dir#./}
  while [[ $_dir == ?*/ || $_dir == ?*/. ]]; do _dir=${_dir%/*}; done
  _store=${_dir%/*}/.${_dir##*/}.options-bash
}

# bootstrap::_current
# Prints the checkout that _dir leads to, or nothing when the name is free. Refuses what is someone else's.
bootstrap::_current() {
  local _target
  if [[ -L $_dir ]]; then
    _target=$(readlink -- "$_dir")
    [[ ${_target%/*} == "${_store##*/}" ]] || bootstrap::_die "$_dir is a link that bootstrap.sh did not make. Choose another --dir."
    [[ ! -d $_dir ]] || printf '%s\n' "$_store/${_target##*/}"
  elif [[ -e $_dir && (! -d $_dir || -n $(ls -A -- "$_dir")) && ! -L $_dir ]]; then
    bootstrap::_die "$_dir exists, and bootstrap.sh did not make it. Move it, or choose another --dir."
  fi
}

# bootstrap::_choose_repository
# Sets _repository, unless an argument did.
bootstrap::_choose_repository() {
  : "${_repository:=${OPTIONS_BASH_REPO-}}"
  if [[ -z $_repository && -n $_here && -e $_here/.git && -f $_here/bootstrap-load.sh ]]; then
    _repository=$(bootstrap::_git "$_here" config remote.origin.url) || _repository=$_here
    [[ $_repository == /* || $_repository == *:* ]] || _repository=$_here/$_repository
  fi
  [[ -n $_repository || -z $_old ]] || _repository=$(bootstrap::_git "$_old" config remote.origin.url)
  [[ -n $_repository ]] || bootstrap::_die 'no repository. Give its URL or path as an argument, or set OPTIONS_BASH_REPO.'
  [[ $_repository == /* || ! -e $_repository ]] || _repository=$PWD/$_repository
}

# bootstrap::_refuse_edits
bootstrap::_refuse_edits() {
  local _edits
  _edits=$(bootstrap::_git "$_old" --no-optional-locks status --porcelain --untracked-files=no)
  [[ -z $_edits ]] || bootstrap::_die "$_dir has local edits, so it stays as it is. Stash or undo them first:"$'\n'"$_edits"
}

# bootstrap::_object_format
# Prints the hash that names the objects of _repository. A checkout must use the same one, whatever the user's default.
bootstrap::_object_format() {
  local _refs _sha256_digits=64
  _refs=$(bootstrap::_git "$_work" ls-remote -- "$_repository") ||
    bootstrap::_die 'cannot fetch from the repository. Nothing was changed.'
  _refs=${_refs%%$'\t'*}
  if ((${#_refs} == _sha256_digits)); then echo sha256; else echo sha1; fi
}

# bootstrap::_prepare
# Makes _new a copy of the installed checkout, or an empty sparse one, with _repository as its origin.
bootstrap::_prepare() {
  local _format
  if [[ -n $_old ]]; then
    bootstrap::_refuse_edits
    cp -RPp -- "$_old" "$_new"
  else
    _format=$(bootstrap::_object_format)
    GIT_DEFAULT_HASH=$_format git -c init.defaultBranch=main init --quiet --template= -- "$_new"
    mkdir -- "$_new/.git/info"
    printf '%s\n' '/*.sh' '/README.md' >"$_new/.git/info/sparse-checkout"
    bootstrap::_git "$_new" config core.sparseCheckout true
    bootstrap::_git "$_new" config core.sparseCheckoutCone false
    bootstrap::_git "$_new" config core.autocrlf false
    bootstrap::_git "$_new" config remote.origin.fetch '+refs/heads/*:refs/remotes/origin/*'
  fi
  bootstrap::_git "$_new" config remote.origin.url "$_repository"
  # A repository on this machine sends every blob unless it is told that it may filter.
  local _server=git-upload-pack
  [[ $_repository != /* && $_repository != file://* ]] || _server='git -c uploadpack.allowFilter=true upload-pack'
  bootstrap::_git "$_new" config remote.origin.uploadpack "$_server"
}

# bootstrap::_resolve
# Fetches, and sets _commit to what _ref names and _pinned unless that is a branch.
bootstrap::_resolve() {
  local _refs=('+refs/heads/*:refs/remotes/origin/*' '+refs/tags/*:refs/tags/*') _name
  [[ $_ref != HEAD ]] || _refs+=('+HEAD:refs/remotes/origin/HEAD')
  bootstrap::_git "$_new" fetch --quiet --no-recurse-submodules --filter=blob:none origin "${_refs[@]}" ||
    bootstrap::_die 'cannot fetch from the repository. Nothing was changed.'
  for _name in "refs/remotes/origin/$_ref" "refs/tags/$_ref" "$_ref"; do
    [[ $_name == refs/* || $_name != *[!0-9a-fA-F]* ]] || continue
    _commit=$(bootstrap::_git "$_new" rev-parse --quiet --verify "$_name^{commit}" 2>/dev/null) || continue
    [[ $_name == refs/remotes/* ]] || _pinned=1
    return 0
  done
  bootstrap::_die "the repository has no tag, commit or branch '$_ref'."
}

# bootstrap::_refuse_jump
# Allows a fast-forward; with --ref, also any other move that leaves no local commit behind.
bootstrap::_refuse_jump() {
  ! bootstrap::_git "$_new" merge-base --is-ancestor HEAD "$_commit" || return 0
  [[ $(bootstrap::_git "$_new" rev-parse HEAD) == "$(bootstrap::_git "$_new" config bootstrap.commit)" ]] ||
    bootstrap::_die "$_dir has local commits, so it stays as it is."
  [[ -n $_asked ]] || bootstrap::_die "the update is not a fast-forward. To take it anyway, add --ref $_ref."
}

# bootstrap::_check_out
# Brings _new to _commit, and proves that a script can load the result.
bootstrap::_check_out() {
  local _file
  # In a sparse checkout, git overwrites an untracked file that is in the way.
  while IFS= read -rd '' _file; do
    [[ -z $(bootstrap::_git "$_new" ls-tree "$_commit" -- "$_file") ]] ||
      bootstrap::_die "the update would replace your file $_dir/$_file. Move it first."
  done < <(bootstrap::_git "$_new" ls-files -z --others)
  # Git can report success for a checkout whose blobs did not all arrive.
  if ! bootstrap::_git "$_new" checkout --quiet --detach "$_commit" ||
    ! bootstrap::_git "$_new" diff --quiet HEAD; then
    bootstrap::_die "cannot check out ${_commit:0:12}. Nothing was changed."
  fi
  [[ -f $_new/bootstrap-load.sh ]] || bootstrap::_die "commit ${_commit:0:12} of the repository does not hold options-bash."
  BASH_ENV='' OPTIONS_BASH_AUTO_UPDATE=0 "$BASH" -ec 'source "$1"' bootstrap.sh "$_new/bootstrap.sh" </dev/null >&2 ||
    bootstrap::_die "commit ${_commit:0:12} does not load. Nothing was changed."
  bootstrap::_git "$_new" config bootstrap.ref "$_ref"
  bootstrap::_git "$_new" config bootstrap.pinned "$_pinned"
  bootstrap::_git "$_new" config bootstrap.commit "$_commit"
}

# bootstrap::_switch
# Makes _new the installed version.
bootstrap::_switch() {
  local _version=${_commit:0:12}.${_work##*/work.} _link=$_work/link/${_dir##*/}
  [[ -z $_old ]] || bootstrap::_refuse_edits
  mkdir -- "$_work/link"
  ln -s -- "${_store##*/}/$_version" "$_link"
  mv -- "$_new" "$_store/$_version"
  [[ -L $_dir || ! -d $_dir ]] || rmdir -- "$_dir" 2>/dev/null || [[ -L $_dir || ! -e $_dir ]] ||
    bootstrap::_die "cannot replace the folder $_dir with a link. Choose a --dir inside it."
  # Moving a link into the parent folder is the one portable way to replace a link to a folder atomically.
  mv -f -- "$_link" "${_dir%/*}/"
}

# bootstrap::_install REPOSITORY
# One attempt to install or update. Sets _outcome, unless another run changed the installed version meanwhile.
bootstrap::_install() {
  local _given_repository=$1 _now
  _repository=$_given_repository _ref=$_asked _pinned=''
  _old=$(bootstrap::_current)
  if [[ -z $_ref && -n $_old ]]; then
    _ref=$(bootstrap::_git "$_old" config bootstrap.ref)
    if [[ -z $_repository && -n $(bootstrap::_git "$_old" config bootstrap.pinned) ]]; then
      _outcome="is pinned to $_ref. To follow the default branch, add --ref HEAD"
      return 0
    fi
  fi
  : "${_ref:=HEAD}"
  bootstrap::_choose_repository
  rm -rf -- "$_work"
  mkdir -p -- "$_work" || bootstrap::_die "cannot write in ${_dir%/*}/."
  bootstrap::_prepare
  bootstrap::_resolve
  [[ -z $_old ]] || bootstrap::_refuse_jump
  bootstrap::_check_out
  _now=$(bootstrap::_current)
  [[ $_now == "$_old" ]] || return 0
  if [[ -n $_old && $(<"$_old/.git/config") == "$(<"$_new/.git/config")" &&
  $(bootstrap::_git "$_old" rev-parse HEAD) == "$_commit" ]]; then
    _outcome="is up to date (${_commit:0:12})"
  else
    bootstrap::_switch
    _outcome="is now at ${_commit:0:12}"
  fi
}

# bootstrap::_prune
# Deletes the versions that are not installed, except those that hold edits or that a live run is about to install.
bootstrap::_prune() {
  local _version _edits _count=0
  [[ -n $(bootstrap::_current) ]] || bootstrap::_die "nothing is installed in $_dir."
  for _version in "$_store"/*.*; do
    if [[ ! -d $_version/.git ]] || kill -0 "${_version##*-}" 2>/dev/null || [[ $_version -ef $_dir ]]; then continue; fi
    if _edits=$(bootstrap::_git "$_version" status --porcelain --ignored) && [[ -z $_edits ]]; then
      rm -rf -- "$_version"
      _count=$((_count + 1))
    else
      bootstrap::_say "kept $_version: it has local changes."
    fi
  done
  bootstrap::_say "deleted $_count earlier version(s)."
}

# bootstrap::_clean_up STATUS
# Removes this run's work, what runs killed more than a day ago left, and a store that stayed empty.
bootstrap::_clean_up() {
  [[ -d $_store ]] || return 0
  rm -rf -- "$_work"
  find "$_store" -maxdepth 1 -name 'work.*' -mmin +1440 -exec rm -rf {} + 2>/dev/null || true
  [[ $1 == 0 ]] || rmdir -- "$_store" 2>/dev/null || true
}

# bootstrap::_main FILE ARGUMENT...
# FILE is this script, or empty when it comes from a pipe.
bootstrap::_main() {
  local _given_repository
  [[ ! -f $1 ]] || _here=$(bootstrap::_real_folder "$1")
  bootstrap::_read_arguments "${@:2}"
  command -v git >/dev/null || bootstrap::_die 'git is not installed.'
  # A git hook that runs this has them set for its own repository.
  unset GIT_DIR GIT_WORK_TREE GIT_INDEX_FILE GIT_OBJECT_DIRECTORY GIT_COMMON_DIR GIT_NAMESPACE GIT_QUARANTINE_PATH
  bootstrap::_choose_folder
  if [[ -n $_prune ]]; then
    bootstrap::_prune
    return "$?"
  fi
  _given_repository=$_repository _work=$_store/work.$RANDOM-$$
  _new=$_work/checkout
  trap 'bootstrap::_clean_up $?' EXIT
  until [[ -n $_outcome ]]; do bootstrap::_install "$_given_repository"; done
  bootstrap::_say "$_dir $_outcome. Load it with:"
  if [[ -n ${HOME-} && $_dir == "$HOME"/* ]]; then
    printf 'source ~/%q\n' "${_dir#"$HOME"/}/bootstrap.sh"
  else
    printf 'source %q\n' "$_dir/bootstrap.sh"
  fi
}

# The braces keep a download that was cut short from running with some of its arguments.
{ bootstrap::_main "${BASH_SOURCE[0]-}" "$@"; }
