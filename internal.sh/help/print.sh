# The styles and the handlers. A generated tool loads this part alone, when help is asked for.

: "${args_help_section=$'\e[1m'}" "${args_help_program=$'\e[1m'}" "${args_help_version=$'\e[2m'}"
: "${args_help_command=$'\e[32m'}" "${args_help_command_arg=$'\e[3m'}"
: "${args_help_option=$'\e[36m'}" "${args_help_option_arg=$'\e[3m'}"
: "${args_help_bold=$'\e[1m'}" "${args_help_italic=$'\e[3m'}" "${args_help_reset=$'\e[0m'}"

# args::option::help
# Prints the help of the command that was named, or of the program, and exits.
args::option::help() {
  _module::load help/page
  args::_help_page
  # A reader that has seen enough, such as head, is no error.
  trap '' PIPE
  if [[ -p /dev/stdout ]]; then string::_write 1 "$args_result" 2>/dev/null || :; else string::_write 1 "$args_result" || exit; fi
  exit 0
}

args::option::h() { args::option::help; }
