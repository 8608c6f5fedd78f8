# The styles of a help page.

# args::_default_styles
# Sets those that the script has not.
args::_default_styles() {
  : "${args_help_section=$'\e[1m'}" "${args_help_program=$'\e[1m'}" "${args_help_version=$'\e[2m'}"
  : "${args_help_command=$'\e[32m'}" "${args_help_command_arg=$'\e[3m'}"
  : "${args_help_option=$'\e[36m'}" "${args_help_option_arg=$'\e[3m'}"
  : "${args_help_bold=$'\e[1m'}" "${args_help_italic=$'\e[3m'}" "${args_help_reset=$'\e[0m'}"
}
