# deps.sh: checks that the programs a script calls are installed.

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
_module::begin deps || return "$_module_status"

_module::settings args_program_name

# deps::have TOOL...
# Succeeds, silently, when every TOOL can be run.
deps::have() {
  local _tool
  for _tool; do
    command -v -- "$_tool" >/dev/null || return 1
  done
}

# deps::need TOOL...
# Exits with status 1, naming every TOOL that cannot be run.
deps::need() {
  local _tool _missing=''
  for _tool; do
    deps::have "$_tool" || _missing+=" $_tool"
  done
  [[ -n $_missing ]] || return 0
  printf '%s: required tool(s) not installed:%s\n' "${args_program_name:-${0##*/}}" "$_missing" >&2
  exit 1
}

_module::end deps
