# args-completion.sh: Tab completion for Bash, zsh and fish, made from the definitions.

if [ -z "${BASH_SOURCE-}" ] || [[ -z ${_module_dir[1]-} ]]; then
  _module_path=${BASH_SOURCE-}
  while [ -L "$_module_path" ] && _module_link=$(PATH=${PATH-}:/usr/bin:/bin readlink -- "$_module_path"); do
    [[ $_module_link == /* ]] && _module_path=$_module_link || _module_path=${_module_path%"${_module_path##*/}"}$_module_link
  done
  _module_path=${_module_path%"${_module_path##*/}"}internal.sh/module.sh
  if [ -z "${BASH_SOURCE-}" ] || [ ! -f "$_module_path" ]; then
    echo "options-bash needs Bash${BASH_SOURCE:+, and cannot find $_module_path: copy the modules with cp -R}" >&2
    case $- in *i*) return 1 ;; *) exit 1 ;; esac
  fi
  source "$_module_path" || return
fi
_module::begin args-completion 4.0 || return "$_module_status"

_module::has args || source "$_module_dir/args.sh"

_module::load completion/register

args::completion::_register_if_declared() { [[ -z ${args_aliases["--bash-completion"]-} ]] || args::completion::register; }
args::on_options args::completion::_register_if_declared

_module::part completion/script args::option::completion args::completion::generate

_module::end args-completion
