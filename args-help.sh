# args-help.sh: prints help, made from the definitions, for --help and -h.

if ! { [ "${BASH_VERSINFO-0}" -ge 4 ] && [ ! -o posix ]; }; then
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

: "${args_help_section=$'\e[1m'}" "${args_help_program=$'\e[1m'}" "${args_help_version=$'\e[2m'}"
: "${args_help_command=$'\e[32m'}" "${args_help_command_arg=$'\e[3m'}"
: "${args_help_option=$'\e[36m'}" "${args_help_option_arg=$'\e[3m'}"
: "${args_help_bold=$'\e[1m'}" "${args_help_italic=$'\e[3m'}" "${args_help_reset=$'\e[0m'}"

# args::option::help
# Prints the help of the command that was named, or of the program, and exits.
args::option::help() {
  source "$args_help_dir/args-help-page.sh"
  args::_help_page
  # A reader that has seen enough, such as head, is no error.
  trap '' PIPE
  if [[ -p /dev/stdout ]]; then string::_write 1 "$args_result" 2>/dev/null || :; else string::_write 1 "$args_result" || exit; fi
  exit 0
}

args::option::h() { args::option::help; }
