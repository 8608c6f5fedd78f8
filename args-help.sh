# args-help.sh: prints help, made from the definitions, for --help and -h.

if ! { [ "${BASH_VERSINFO-0}" -ge 4 ] && ! [ -o posix ]; }; then
  echo 'options-bash needs Bash 4.0 or newer, run as "bash" (on macOS: brew install bash)' >&2
  case $- in *i*) return 1 ;; *) exit 1 ;; esac
fi
[[ -z ${args_help_dir-} ]] || return 0
args_help_dir=${BASH_SOURCE[0]}
[[ ! -L $args_help_dir ]] || args_help_dir=$(readlink -f -- "$args_help_dir")
[[ $args_help_dir == /* ]] || args_help_dir=$PWD/$args_help_dir
args_help_dir=${args_help_dir%/*}
[[ $- == *i* || ${OPTIONS_BASH_NO_STRICT:-0} != 0 ]] || set -euo pipefail

source "$args_help_dir/args.sh"
source "$args_help_dir/ansi.sh"
source "$args_help_dir/string.sh"
source "$args_help_dir/box.sh"
source "$args_help_dir/args-help-print.sh"
