# args-version.sh: prints the version for --version and -v.

if ! { [ "${BASH_VERSINFO-0}" -ge 4 ] && ! [ -o posix ]; }; then
  echo 'options-bash needs Bash 4.0 or newer, run as "bash" (on macOS: brew install bash)' >&2
  case $- in *i*) return 1 ;; *) exit 1 ;; esac
fi
[[ -z ${_args_version_dir-} ]] || return 0
_args_version_dir=${BASH_SOURCE[0]}
[[ ! -L $_args_version_dir ]] || _args_version_dir=$(readlink -f -- "$_args_version_dir")
[[ $_args_version_dir == /* ]] || _args_version_dir=$PWD/$_args_version_dir
_args_version_dir=${_args_version_dir%/*}
[[ $- == *i* || ${OPTIONS_BASH_NO_STRICT:-0} != 0 ]] || set -euo pipefail

source "$_args_version_dir/args.sh"

# args::option::version
# Prints NAME VERSION and exits.
args::option::version() {
  printf '%s\n' "${args_program_name:-${0##*/}}${args_program_version:+ $args_program_version}"
  exit 0
}

args::option::v() { args::option::version; }
