# Calls the handler of the command that was parsed, after its preconditions.

# args::run
# The handler gets the positionals, and its status is the result.
args::run() {
  local _handler
  args::_handler && _handler=$args_result
  declare -F -- "$_handler" >/dev/null || args::_report missing_handler "$_handler"
  args::_run_before
  set --
  if [[ -n ${args_positionals[args_depth]} ]]; then
    ((${#args_arguments[@]} == 0)) || set -- "${args_arguments[@]}"
  else
    ((${#args_cleaned[@]} == 0)) || set -- "${args_cleaned[@]}"
  fi
  "$_handler" "$@"
}

# args::_handler
# Leaves the name of the command's handler, if it has one, in args_result.
args::_handler() {
  args_result=${args_program_run-}
  [[ -z $args_command ]] || args_result=${args_attributes["$args_command run"]-}
}

# args::_prepare_unhandled
# For a command that has no handler the script goes on without args::run, so args::parse calls its preconditions.
args::_prepare_unhandled() {
  args::_handler
  [[ -n $args_result ]] || args::_run_before
}

# args::_run_before
# Calls the before= functions, outermost first, and exits when one fails.
args::_run_before() {
  local _path='' _rest=${args_command:+$args_command }
  [[ -z ${args_program_before-} ]] || args::_call_before "${args_program_name:-${0##*/}}" "$args_program_before"
  while [[ -n $_rest ]]; do
    _path+=${_path:+ }${_rest%% *} _rest=${_rest#* }
    [[ -z ${args_attributes["$_path before"]-} ]] || args::_call_before "$_path" "${args_attributes["$_path before"]}"
  done
}

# args::_call_before COMMAND FUNCTION
args::_call_before() {
  local _status
  declare -F -- "$2" >/dev/null || args::_report missing_function "$1" before "$2"
  # Not on the left of ||, which would turn strict mode off inside the function.
  "$2"
  _status=$?
  ((_status == 0)) || exit "$_status"
}
