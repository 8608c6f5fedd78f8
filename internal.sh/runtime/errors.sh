# Prints a message through the author's hooks, and ends the tool. The front end defines args::try_help.

# args_retry is "asking" while an answer to a question is checked, and "rejected" once that has failed.
_module::state args_retry

# args::fail MESSAGE
# Exits with a usage error of the author's own.
args::fail() { args::_fail custom "${1:-invalid arguments}"; }

# args::_fail ID TEXT [DETAIL...]
# Exits with a usage error. While Tab is being answered it calls the function in args_on_error, and returns.
args::_fail() {
  case $1 in *_option | missing_value | unexpected_value) args::_offer_to args::error::getopt "$2" ;; esac # only with hooks
  [[ -z $args_on_error ]] || { "$args_on_error" && return 0; }                                             # only with callbacks
  [[ $args_retry != rejected ]] || return 0                                                                # only with prompts
  args::_complain "$@"
  [[ -z $args_retry ]] || { args_retry=rejected && return 0; } # only with prompts
  args::try_help >&2
  exit "${args_program_error_status:-1}"
}

# args::_warn ID TEXT [DETAIL...]
args::_warn() {
  local _id=$1 _text=$2
  shift 2
  args::_complain "$_id" "warning: $_text" "$@"
}

# args::_abort ID TEXT [DETAIL...]
# As args::_fail, for what no change of the command line would mend: the status is 1, and help is not offered.
args::_abort() {
  [[ -z $args_on_error ]] || { "$args_on_error" && return 0; } # only with callbacks
  args::_complain "$@"
  exit 1
}

# args::_complain ID TEXT [DETAIL...]
args::_complain() {
  local _id=$1 _line="${args_program_name:-${0##*/}}: $2"
  shift 2
  args::_say "$_id" "$_line" "$@" >&2
}

# args::_say ID LINE [DETAIL...]
# Prints LINE, unless the hook args::error::message takes the message.
args::_say() {
  if declare -F args::error::message >/dev/null && args::error::message "$@"; then return "$?"; fi # only with hooks
  printf '%s\n' "$2"
}

# args::_offer_to HOOK [ARGUMENT...]
# If the script defines the function HOOK, that replaces the whole message.
args::_offer_to() {
  [[ -z $args_on_error ]] && declare -F -- "$1" >/dev/null || return 0
  "$@" || :
  exit "${args_program_error_status:-1}"
}

# args::_point_to_help COMMAND OPTION
# Prints the line that points to a command's help, or, when there is no OPTION for that, to the program's URL.
args::_point_to_help() {
  local _line="${args_program_name:-${0##*/}}${1:+ $1} $2"
  [[ -z $2 ]] || args::_say try_help "Try '$_line' for more information." "$_line"
  [[ -n $2 || -z ${args_program_url-} ]] || args::_say try_url "For more information, visit $args_program_url" "$args_program_url" # only with url
}
