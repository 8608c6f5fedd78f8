# Writes the registered script.

# args::completion::_install FILE
# The subshell keeps what define= functions do, and any error in them, away from the tool that is running.
args::completion::_install() {
  local _file=$1 _ancestor=${1%/*}
  until [[ -e $_ancestor/ || -z $_ancestor ]]; do _ancestor=${_ancestor%/*}; done
  [[ -w $_ancestor/ ]] || return 0
  (args::completion::_replace "$_file") </dev/null >/dev/null 2>&1 || :
}

# args::completion::_replace FILE
# Writes beside FILE and renames, so that a shell never reads half a script.
args::completion::_replace() {
  local _file=$1 _draft=${1%/*}/.options-bash.${BASHPID-$$}.$RANDOM PATH=${PATH:+$PATH:}/usr/bin:/bin
  # The user's shell runs this file, so nobody else may write to it.
  umask go-w
  set -o noclobber
  command mkdir -p -- "${_file%/*}" || return "$?"
  (args::completion::generate bash >"$_draft" && command mv -f -- "$_draft" "$_file") || command rm -f -- "$_draft"
}
