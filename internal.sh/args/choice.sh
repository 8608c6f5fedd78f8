# What happens when a scope has commands and none is named.

# args::_default_command
# Leaves in args_result the key of the current scope's default command. Fails when there is none.
args::_default_command() {
  args_result=${args_default_commands[args_depth]}
  if [[ $args_depth == 0 && -n ${args_program_default_command-} && -n ${args_command_kinds[0]} ]]; then
    args_result=${args_aliases[$args_program_default_command]-}
    [[ $args_result == [!-]* ]] || args::_report bad_default_command "$args_program_default_command"
  fi
  [[ -n $args_result ]]
}

# args::_needs_command
# True when the current scope has no handler of its own, and so cannot run without one of its commands.
args::_needs_command() {
  if [[ -n $args_scope ]]; then
    [[ -z ${args_attributes["$args_scope run"]-} ]]
  else
    [[ -z ${args_program_run-} ]] && _module::is_on "${args_program_required_command:-yes}"
  fi
}
