# Keeps the Bash script current in the user's completion folder.

_module::part completion/install args::completion::_install

# Raise the version whenever the Bash script changes, so that registered copies are replaced.
unset -v args_completion_format_version
args_completion_format_version=5
_module::state args_completion_signature args_completion_from args_completion_from_earlier
args_completion_signature='# options.bash-completion v'

# The files that are loading this module count as the script: a generated tool's definitions change while its entry file
# does not. Their paths may be relative, and many scripts begin with a cd.
args_completion_loaders=(${BASH_SOURCE[1]+"${BASH_SOURCE[@]:1}"})
args_completion_from=$PWD args_completion_from_earlier=${OLDPWD-}

# args::completion::register
# Keeps the Bash script current in the user's completion folder. Never fails, and prints nothing.
args::completion::register() {
  local _name=${args_program_name:-${0##*/}} _folder=${BASH_COMPLETION_USER_DIR-} _line=''
  ! _module::is_on "${OPTIONS_BASH_NO_REGISTER-}" && [[ $_name != */* ]] || return 0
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
