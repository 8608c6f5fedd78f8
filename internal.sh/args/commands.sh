# Words that stand in place of a command and name none, default commands, and external ones.

_module::load args/choice
_module::part runtime/outside args::_is_external
_module::part args/external args::_run_external

# args::_read_non_command WORD
# Reads a word that stands where a command could. Fails when it is a positional.
args::_read_non_command() {
  local _word=$1 _help=${args_aliases["--help"]-}
  if [[ $args_non_command_depth == none || (-n $args_literal && ${args_program_edition-} == 2) ]]; then
    args_non_command_depth=none
    while args::_enter_default; do :; done
    return 1
  fi
  if [[ -n ${args_program_external-} && $args_depth == 0 ]] && args::_is_external "$args_program_external" "$_word"; then
    # "help COMMAND" asks the program for its help.
    [[ -z $args_helping ]] || unset -v "args_options[$_help]"
    args_external=1 args_literal=1
    return 1
  fi
  [[ -n ${args_command_kinds[args_depth]} ]] || return 1
  [[ -z $args_helping ]] || args::_report unknown_command "$_word"
  if [ "$_word" = help ] && [[ -n $_help && -z $args_literal && ${args_command_kinds[args_depth]} == command ]]; then
    args_helping=1 args_options[$_help]=$args_on
    return 0
  fi
  args_non_command_depth=$args_depth
  args::_enter_default && args::_read_command "$_word"
}

# args::_enter_default
args::_enter_default() {
  args::_default_command || return "$?"
  args::_enter "$args_result"
  ((${#args_handovers[@]} == 0)) || args::_hand_over
}

# args::_require_command
# Argv has ended in a scope that has commands: takes the default and runs its hooks, or reports that one is needed.
args::_require_command() {
  local _hook _hooks=${#args_options_hooks[@]} _first=${args_cleaned[0]-}
  [[ -z $args_external ]] || args::_run_external "${args_cleaned[@]}"
  # A hook may have defined the command since argv was read.
  if [[ $args_non_command_depth != none && $_first == [!-]* && -n ${args_aliases[${args_scope:+$args_scope }$_first]-} ]]; then
    args::_enter "${args_aliases[${args_scope:+$args_scope }$_first]}"
    set -- "${args_cleaned[@]}"
    shift
    args_cleaned=("$@") args_non_command_depth=''
  fi
  while args::_enter_default; do :; done
  args_command=$args_scope
  ((${#args_options_hooks[@]} == _hooks)) || for _hook in "${args_options_hooks[@]:_hooks}"; do "$_hook"; done
  [[ -n ${args_command_kinds[args_depth]} ]] && args::_needs_command || return 0
  [[ ${#args_cleaned[@]} == 0 || $args_non_command_depth == none ]] || args::_report unknown_command "${args_cleaned[0]}"
  args::_report no_command
}
