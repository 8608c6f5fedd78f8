# The styles of help, and its handlers. A generated tool loads this part alone, when help is asked for.

: "${args_help_section=$'\e[1m'}" "${args_help_program=$'\e[1m'}" "${args_help_version=$'\e[2m'}"
: "${args_help_command=$'\e[32m'}" "${args_help_command_arg=$'\e[3m'}"
: "${args_help_option=$'\e[36m'}" "${args_help_option_arg=$'\e[3m'}"
: "${args_help_bold=$'\e[1m'}" "${args_help_italic=$'\e[3m'}" "${args_help_reset=$'\e[0m'}"

# args::option::help, args::option::h
# Print the help of the command that was named, or of the program, and exit.
args::option::help() {
  _module::load help/page
  _module::load runtime/help-layout
  args::_make_page
  args::_print_page "${args_page[@]}"
}
args::option::h() { args::option::help; }
