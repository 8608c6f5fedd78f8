# deps.sh: checks that the programs a script calls are installed.

if ! { [ "${BASH_VERSINFO-0}" -ge 4 ] && ! [ -o posix ]; }; then
  echo 'options-bash needs Bash 4.0 or newer, run as "bash" (on macOS: brew install bash)' >&2
  case $- in *i*) return 1 ;; *) exit 1 ;; esac
fi
[[ -z ${_deps_loaded-} ]] || return 0
_deps_loaded=1
[[ $- == *i* || ${OPTIONS_BASH_NO_STRICT:-0} != 0 ]] || set -euo pipefail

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
