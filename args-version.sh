# args-version.sh: prints the version for --version and -v.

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
_module::begin args-version 4.0 || return "$_module_status"

_module::has args || source "$_module_dir/args.sh"

# args::option::version
# Prints NAME VERSION and exits.
args::option::version() {
  printf '%s\n' "${args_program_name:-${0##*/}}${args_program_version:+ $args_program_version}"
  exit
}

args::option::v() { args::option::version; }

_module::end args-version
