# What a help page says, as the items that runtime/help-layout.sh lays out.

_module::load args/choice
_module::part help/notes args::_add_notes
_module::part help/extras args::_page_command_title args::_page_own_usage args::_positional_label args::_page_positional \
  args::_page_noted_option args::_page_surroundings args::_page_examples
_module::part help/below args::_page_default_options args::_page_exposed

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
    return
  fi
  [[ " ${args_keys[*]-}" != *' -'* ]] || _line+=' [options]'
  ((${#args_checked[@]} == 0)) || for _key in "${args_keys[@]}"; do
    [[ $_key != -* || -z ${args_attributes["$_key required"]-} || -n ${args_attributes["$_key hidden"]-} ]] ||
      _line+=" $_key <${args_option_has_arg[$_key]}>"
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
  local _key _index=0 _options=() _inherited=() _commands=() _others=()
  for _key in ${args_keys[@]+"${args_keys[@]}"}; do
    case ${args_attributes["$_key hidden"]-}:${args_kinds[$_key]}:$((++_index > args_first_keys[args_depth])) in
      :option:1 | :flag:1 | :param:1) _options+=("$_key") ;;
      :option:0 | :flag:0 | :param:0) _inherited+=("$_key") ;;
      :command:1 | :plain:1) _commands+=("$_key") ;;
      :positional:*) args::_page_positional "$_key" ;;
      :variable:* | :requirement:*) _others+=("$_key") ;;
    esac
  done
  ((${#_options[@]} == 0)) || args::_page_groups args::_page_option Options "${_options[@]}"
  [[ -z ${args_command_kinds[args_depth]} ]] || ! args::_default_command || args::_page_default_options
  ((${#_inherited[@]} == 0)) || args::_page_heading 'Inherited options'
  for _key in ${_inherited[@]+"${_inherited[@]}"}; do args::_page_option "$_key"; done
  ((${#_commands[@]} == 0)) || args::_page_groups args::_page_command Commands "${_commands[@]}"
  ((${#_others[@]} == 0)) || args::_page_surroundings "${_others[@]}"
}

# args::_page_groups FUNCTION HEADING KEY...
# Calls FUNCTION with each key that has no group, under HEADING, and then group by group.
args::_page_groups() {
  local _add=$1 _heading=$2 _group='' _key _later
  shift 2
  while (($#)); do
    _later=()
    for _key; do
      [ "${args_attributes["$_key group"]-}" = "$_group" ] || { _later+=("$_key") && continue; }
      [[ -z $_heading ]] || { args::_page_heading "$_heading" && _heading=''; }
      "$_add" "$_key"
    done
    set -- ${_later[@]+"${_later[@]}"}
    _group=${args_attributes["${1-} group"]-} _heading=$_group
  done
}

# args::_page_heading HEADING
args::_page_heading() { [ "$1" = "$args_page_heading" ] || args_page+=(heading "$1") args_page_heading=$1; }

# args::_page_option KEY
args::_page_option() {
  if [[ -z ${args_checked[$1]-}${args_option_arg_optional[$1]} ]]; then
    args_page+=(option "${args_names[$1]// /, }" "${args_option_has_arg[$1]:+ <${args_option_has_arg[$1]}>}" "${args_descriptions[$1]}")
  else
    args::_page_noted_option "$1"
  fi
}

# args::_page_command KEY [PREFIX]
# PREFIX goes before its first name.
args::_page_command() {
  local _key=$1 _value=${args_option_has_arg[$1]-} _default=''
  if [[ -z ${args_option_arg_optional[$_key]-} ]]; then _value=${_value:+ <$_value>}; else _value=${_value:+ [$_value]}; fi
  ! args::_default_command || [ "$args_result" != "$_key" ] || _default='(default)'
  args::_describe_definition "$_key"
  args_page+=(command "${2-}${args_names[$_key]// /, }" "$_value" "$args_result${_default:+${args_result:+ }$_default}")
  [[ -z ${args_attributes["$_key expose"]-} ]] || args::_page_exposed "$_key" "${2-}"
}

# args::_describe_definition KEY
# Leaves the description in args_result, followed by what the attributes add.
args::_describe_definition() {
  args_result=${args_descriptions[$1]}
  [[ -z ${args_checked[$1]-} ]] || args::_add_notes "$1"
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
