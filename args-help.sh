# args-help.sh: prints help, made from the definitions, for --help and -h.

if ! { [ "${BASH_VERSINFO-0}" -ge 4 ] && ! [ -o posix ]; }; then
  echo 'options-bash needs Bash 4.0 or newer, run as "bash" (on macOS: brew install bash)' >&2
  case $- in *i*) return 1 ;; *) exit 1 ;; esac
fi
[[ -z ${_args_help_dir-} ]] || return 0
_args_help_dir=${BASH_SOURCE[0]}
[[ ! -L $_args_help_dir ]] || _args_help_dir=$(readlink -f -- "$_args_help_dir")
[[ $_args_help_dir == /* ]] || _args_help_dir=$PWD/$_args_help_dir
_args_help_dir=${_args_help_dir%/*}
[[ $- == *i* || ${OPTIONS_BASH_NO_STRICT:-0} != 0 ]] || set -euo pipefail

source "$_args_help_dir/args.sh"
source "$_args_help_dir/ansi.sh"
source "$_args_help_dir/string.sh"
source "$_args_help_dir/box.sh"
source "$_args_help_dir/args-help-print.sh"
