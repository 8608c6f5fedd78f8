# What a help page says, as the items that runtime/help-layout.sh lays out.

_module::load args/choice
_module::part help/extras args::_page_command_title args::_page_own_usage args::_positional_label args::_page_positional \
  args::_page_groups args::_page_noted_option args::_page_noted_command args::_page_surroundings args::_page_examples \
  args::_one_of_label
_module::part help/below args::_page_default_options

args_page=()
_module::state args_page_heading # the heading that the last row is under

# args::_make_page
# Fills args_page for the current scope.
args::_make_page() {
  local _program=${args_program_name:-${0##*/}} _examples IFS=' '
  # A command of args::option has no page of its own.
  [[ -z $args_scope || ${args_kinds[$args_scope]} == command ]] || args::_leave_to 0
  args_page=() args_page_heading='' _examples=${args_attributes["$args_scope example"]-}${args_examples[args_depth]}
  if [[ -z $args_scope ]]; then
    args_page+=(title "$_program" "$args_program_version" "$args_program_description")
    args::_page_paragraphs "${args_program_header-}" "${args_program_details-}"
  else
    args::_page_command_title "$_program $args_scope" "$args_scope"
  fi
  args::_page_usage "$_program${args_scope:+ $args_scope}"
  args::_page_definitions
  [[ -z $_examples ]] || args::_page_examples "$_examples"
  args::_page_ending "$_program${args_scope:+ $args_scope}"
}

# args::_page_paragraphs TEXT...
args::_page_paragraphs() {
  local _text
  for _text; do
    [[ -z $_text ]] || args_page+=(paragraph "$_text")
  done
}

# args::_page_usage COMMAND_LINE
args::_page_usage() {
  local _line=$1 _key _rest=${args_positionals[args_depth]}
  if [[ -z $args_scope && -n ${args_program_usage-} ]]; then
    args::_page_own_usage "$args_program_usage"
    return "$?"
  fi
  [[ " ${args_keys[*]-}" != *' -'* ]] || _line+=' [options]'
  ((${#args_checked[@]} == 0)) || for _key in "${args_keys[@]}"; do
    [[ $_key != -* || -z ${args_attributes["$_key required"]-} || -n ${args_attributes["$_key hidden"]-} ]] ||
      _line+=" $_key <${args_option_has_arg[$_key]}>"
  done
  ((${#args_checked[@]} == 0)) || for _key in "${args_keys[@]}"; do
    [[ ${args_kinds[$_key]} != one_of ]] || { args::_one_of_label "$_key" && _line+=$args_result; }
  done
  if [[ -n ${args_command_kinds[args_depth]} ]]; then
    if ! args::_default_command && args::_needs_command; then _line+=' <command>'; else _line+=' [command]'; fi
  fi
  while [[ -n $_rest ]]; do
    args::_positional_label "${args_positional_prefixes[args_depth]}${_rest%% *}>"
    _line+=" $args_result" _rest=${_rest#* }
  done
  args_page+=(heading Usage usage "$_line")
}

# args::_page_definitions
# Adds the rows: positionals, the scope's options, those it inherits, its commands, variables and required programs.
args::_page_definitions() {
  local _key _index=0 _options=() _inherited=() _commands=() _others=() _add=args::_page_section
  for _key in ${args_keys[@]+"${args_keys[@]}"}; do
    case ${args_attributes["$_key hidden"]-}:${args_kinds[$_key]}:$((++_index > args_first_keys[args_depth])) in
      :option:1 | :flag:1 | :param:1) _options+=("$_key") ;;
      :option:0 | :flag:0 | :param:0) _inherited+=("$_key") ;;
      :command:1 | :plain:1) _commands+=("$_key") ;;
      :positional:*) args::_page_positional "$_key" ;;
      :variable:* | :requirement:* | :exit_code:*) _others+=("$_key") ;;
    esac
  done
  [[ ${args_attribute_names[*]-} != *group* ]] || _add=args::_page_groups
  ((${#_options[@]} == 0)) || "$_add" Options args::_page_options "${_options[@]}"
  [[ -z ${args_command_kinds[args_depth]} ]] || ! args::_default_command || args::_page_default_options
  ((${#_inherited[@]} == 0)) || args::_page_section 'Inherited options' args::_page_options "${_inherited[@]}"
  ((${#_commands[@]} == 0)) || "$_add" Commands args::_page_commands "${_commands[@]}"
  ((${#_others[@]} == 0)) || args::_page_surroundings "${_others[@]}"
  [[ -n $args_scope || -z ${args_program_config_files[0]-} ]] || args::_page_section 'Config files' args::_page_files
}

# args::_page_files
args::_page_files() {
  local _file
  for _file in "${args_program_config_files[@]}"; do args_page+=(indented "$_file"); done
}

# args::_page_section HEADING [FUNCTION KEY...]
# Adds HEADING, unless the last row is under it, and calls FUNCTION for the rows.
args::_page_section() {
  [ "$1" = "$args_page_heading" ] || args_page+=(heading "$1") args_page_heading=$1
  shift
  "$@"
}

# args::_page_options KEY...
args::_page_options() {
  local _key
  for _key; do
    if [[ -z ${args_checked[$_key]-}${args_option_arg_optional[$_key]} ]]; then
      args_page+=(option "${args_names[$_key]// /, }" "${args_option_has_arg[$_key]:+ <${args_option_has_arg[$_key]}>}" "${args_descriptions[$_key]}")
    else
      args::_page_noted_option "$_key"
    fi
  done
}

# args::_page_commands KEY...
args::_page_commands() {
  local _key _default=''
  ! args::_default_command || _default=$args_result
  for _key; do
    if [[ -z $_default${args_checked[$_key]-}${args_option_has_arg[$_key]-}${args_attributes["$_key expose"]-} ]]; then
      args_page+=(command "${args_names[$_key]// /, }" '' "${args_descriptions[$_key]}")
    else
      args::_page_noted_command "$_key" ''
    fi
  done
}

# args::_page_ending COMMAND_LINE
args::_page_ending() {
  if [[ ${args_command_kinds[args_depth]} == command && -n ${args_aliases["--help"]-} ]]; then
    args_page+=(paragraph "Run '$1 <command> --help' for more on a command.")
  fi
  if [[ -z $args_scope && -n ${args_program_external-} ]]; then
    args_page+=(paragraph "Any other command runs the program $args_program_external<command> from PATH.")
  fi
  args::_page_paragraphs "${args_attributes["$args_scope footer"]-}" "${args_program_footer-}"
  [[ -z $args_program_url ]] || args_page+=(link "$args_program_url")
}
