# args-completion.sh: Tab completion for Bash, zsh and fish, made from the definitions.

if ! { [ "${BASH_VERSINFO-0}" -ge 4 ] && ! [ -o posix ]; }; then
  echo 'options-bash needs Bash 4.0 or newer, run as "bash" (on macOS: brew install bash)' >&2
  case $- in *i*) return 1 ;; *) exit 1 ;; esac
fi
[[ -z ${_args_completion_dir-} ]] || return 0
_args_completion_dir=${BASH_SOURCE[0]}
[[ ! -L $_args_completion_dir ]] || _args_completion_dir=$(readlink -f -- "$_args_completion_dir")
[[ $_args_completion_dir == /* ]] || _args_completion_dir=$PWD/$_args_completion_dir
_args_completion_dir=${_args_completion_dir%/*}
[[ $- == *i* || ${OPTIONS_BASH_NO_STRICT:-0} != 0 ]] || set -euo pipefail

source "$_args_completion_dir/args.sh"

# Raise the version whenever the Bash script changes, so that registered copies are replaced.
args_completion_format_version=3
args_completion_signature='# options.bash-completion v'

# The files that are loading this module count as the script: a generated tool's definitions change while its entry file
# does not. Their paths may be relative, and many scripts begin with a cd.
args_completion_loaders=(${BASH_SOURCE[1]+"${BASH_SOURCE[@]:1}"})
args_completion_from=$PWD args_completion_from_earlier=${OLDPWD-}

# args::completion::register
# Keeps the Bash script current in the user's completion folder. Never fails, and prints nothing.
args::completion::register() {
  local _name=${args_program_name:-${0##*/}} _folder=${BASH_COMPLETION_USER_DIR-} _line=''
  [[ ${OPTIONS_BASH_NO_REGISTER:-0} == 0 && $_name != */* ]] || return 0
  if [[ $_folder == /* ]]; then
    _folder=${_folder%%:*}
  elif [[ ${XDG_DATA_HOME-} == /* ]]; then
    _folder=$XDG_DATA_HOME/bash-completion
  else
    # Under sudo, HOME may be someone else's.
    [[ ${HOME-} == /* && -O $HOME ]] || return 0
    _folder=$HOME/.local/share/bash-completion
  fi
  local _file=$_folder/completions/$_name
  if [[ -e $_file || -L $_file ]]; then
    [[ -f $_file && -r $_file && ! -L $_file ]] || return 0
    IFS='' read -r _line <"$_file" || :
    [[ $_line == "$args_completion_signature"* ]] || return 0
    [[ $_line != "$args_completion_signature$args_completion_format_version" ]] || args::completion::_is_old "$_file" || return 0
  fi
  args::completion::_install "$_file"
}

# args::completion::_is_old FILE
# True unless FILE is newer than the script.
args::completion::_is_old() {
  local _file=$1 _script _folder IFS=' '
  for _script in "$0" ${args_completion_loaders[@]+"${args_completion_loaders[@]}"}; do
    if [[ $_script != /* ]]; then
      _folder=$args_completion_from
      [[ -f $_folder/$_script ]] || _folder=$args_completion_from_earlier
      _script=$_folder/$_script
    fi
    [[ ! -f $_script || $_file -nt $_script ]] || return 0
  done
  return 1
}

args::completion::_register_if_declared() { [[ -z ${args_aliases["--bash-completion"]-} ]] || args::completion::register; }
args::on_options args::completion::_register_if_declared

# Each of these loads the part that replaces it.
args::option::completion() { source "$_args_completion_dir/args-completion-script.sh" && args::option::completion; }
args::completion::generate() { source "$_args_completion_dir/args-completion-script.sh" && args::completion::generate "$@"; }
args::completion::_install() { source "$_args_completion_dir/args-completion-install.sh" && args::completion::_install "$@"; }
