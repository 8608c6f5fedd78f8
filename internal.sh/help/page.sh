# What a help page says, as the items that runtime/help-layout.sh lays out.

_module::part help/notes args::_add_notes args::_optional_label
_module::part help/below args::_page_default_options args::_page_exposed

args_page=()
_module::state args_page_heading # the heading that the last row is under

# args::_make_page
# Fills args_page for the current scope.
args::_make_page() {
  local _program=${args_program_name:-${0##*/}} IFS=' '
  # A command of args::option has no page of its own.
  [[ -z $args_scope || ${args_kinds[$args_scope]} == command ]] || args::_leave_to 0
  args_page=() args_page_heading=''
  if [[ -z $args_scope ]]; then
    args_page+=(title "$_program" "$args_program_version" "$args_program_description")
    args::_page_paragraphs "${args_program_header-}" "${args_program_details-}"
  else
    args::_page_command_title "$_program $args_scope" "$args_scope"
  fi
  args::_page_usage "$_program${args_scope:+ $args_scope}"
  args::_page_definitions
  args::_page_examples "${args_attributes["$args_scope example"]-}${args_examples[args_depth]}"
  args::_page_ending "$_program${args_scope:+ $args_scope}"
}

# args::_page_command_title COMMAND_LINE KEY
args::_page_command_title() {
  local _key=$2 _aliases=${args_names[$2]#* }
  args::_describe_definition "$_key"
  args_page+=(title "$1" '' "$args_result")
  [[ ${args_names[$_key]} != *' '* ]] || args_page+=(line "Also named: ${_aliases// /, }")
  args::_page_paragraphs "${args_attributes["$_key details"]-}"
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
  local _line=$1 _key _options='' _required='' _rest=${args_positionals[args_depth]}
  if [[ -z $args_scope && -n ${args_program_usage-} ]]; then
    args::_page_own_usage "$args_program_usage"
    return
  fi
  for _key in ${args_keys[@]+"${args_keys[@]}"}; do
    [[ $_key == -* ]] || continue
    _options=' [options]'
    [[ -z ${args_attributes["$_key required"]-} || -n ${args_attributes["$_key hidden"]-} ]] ||
      _required+=" $_key <${args_option_has_arg[$_key]}>"
  done
  _line+=$_options$_required
  if [[ -n ${args_command_kinds[args_depth]} ]]; then
    if ! args::_default_command && args::_needs_command; then _line+=' <command>'; else _line+=' [command]'; fi
  fi
  while [[ -n $_rest ]]; do
    args::_positional_label "${args_positional_prefixes[args_depth]}${_rest%% *}>"
    _line+=" $args_result" _rest=${_rest#* }
  done
  args_page+=(heading Usage usage "$_line")
}

# args::_page_own_usage TEXT
# The author's text may have a heading of its own.
args::_page_own_usage() {
  source "$_module_dir/string.sh"
  string::_clean "$1"
  if [[ $string_result == [Uu]sage* ]]; then args_page+=(paragraph "$1"); else args_page+=(heading Usage indented "$1"); fi
}

# args::_positional_label KEY
args::_positional_label() {
  if [[ -n ${args_attributes["$1 required"]-} ]]; then args_result="<${args_names[$1]}>"; else args_result="[${args_names[$1]}]"; fi
  args_result+=${args_attributes["$1 repeat"]:+...}
}

# args::_page_definitions
# Adds the rows: positionals, the scope's options, those it inherits, its commands, variables and required programs.
args::_page_definitions() {
  local _key _index=0 _options=() _inherited=() _commands=() _variables=() _programs=()
  for _key in ${args_keys[@]+"${args_keys[@]}"}; do
    _index=$((_index + 1))
    [[ -z ${args_attributes["$_key hidden"]-} ]] || continue
    case ${args_kinds[$_key]}:$((_index > args_first_keys[args_depth])) in
      option:1 | flag:1 | param:1) _options+=("$_key") ;;
      option:0 | flag:0 | param:0) _inherited+=("$_key") ;;
      command:1 | plain:1) _commands+=("$_key") ;;
      positional:*) [[ $_key != "${args_positional_prefixes[args_depth]}"* ]] || args::_page_row Arguments "$_key" ;;
      variable:*) [[ ${args_variable_keys[${args_names[$_key]}]} != "$_key" ]] || _variables+=("$_key") ;;
      requirement:*) _programs+=("$_key") ;;
    esac
  done
  args::_page_groups Options ${_options[@]+"${_options[@]}"}
  [[ -z ${args_command_kinds[args_depth]} ]] || ! args::_default_command || args::_page_default_options
  for _key in ${_inherited[@]+"${_inherited[@]}"}; do args::_page_row 'Inherited options' "$_key"; done
  args::_page_groups Commands ${_commands[@]+"${_commands[@]}"}
  for _key in ${_variables[@]+"${_variables[@]}"}; do args::_page_row Environment "$_key"; done
  for _key in ${_programs[@]+"${_programs[@]}"}; do args::_page_row 'Required programs' "$_key"; done
}

# args::_page_groups HEADING KEY...
# Adds the rows that have no group under HEADING, and then group by group.
args::_page_groups() {
  local _heading=$1 _group='' _key _later
  shift
  while (($#)); do
    _later=()
    for _key; do
      [ "${args_attributes["$_key group"]-}" = "$_group" ] || { _later+=("$_key") && continue; }
      args::_page_row "${_group:-$_heading}" "$_key"
      [[ -z ${args_attributes["$_key expose"]-} ]] || args::_page_exposed "${_group:-$_heading}" "$_key"
    done
    set -- ${_later[@]+"${_later[@]}"}
    _group=${args_attributes["${1-} group"]-}
  done
}

# args::_page_row HEADING KEY [PREFIX]
# PREFIX goes before a command's first name.
args::_page_row() {
  local _heading=$1 _key=$2 _kind=option _names=${args_names[$2]// /, } _value=${args_option_has_arg[$2]-} _note=''
  [ "$_heading" = "$args_page_heading" ] || args_page+=(heading "$_heading") args_page_heading=$_heading
  case ${args_kinds[$_key]} in
    command | plain)
      _kind=command _names=${3-}$_names
      [[ -z ${args_option_arg_optional[$_key]-} ]] && _value=${_value:+ <$_value>} || _value=${_value:+ [$_value]}
      ! args::_default_command || [ "$args_result" != "$_key" ] || _note='(default)'
      ;;
    positional) args::_positional_label "$_key" && _kind=argument _names=$args_result ;;
    variable) ;;
    requirement) _kind=command _names=${_names//, / or } _note=${args_attributes["$_key hint"]-} ;;
    *)
      [[ -z ${args_negations[$_key]-} ]] || _names+=", ${args_negations[$_key]// /, }"
      if [[ -n $_value && -n ${args_option_arg_optional[$_key]} ]]; then
        args::_optional_label "$_names" "$_value" && _names=${args_words[0]} _value=${args_words[1]}
      else
        _value=${_value:+ <$_value>}
      fi
      ;;
  esac
  args::_describe_definition "$_key"
  args_page+=("$_kind" "$_names" "$_value" "$args_result${_note:+${args_result:+ }$_note}")
}

# args::_describe_definition KEY
# Leaves the description in args_result, followed by what the attributes add.
args::_describe_definition() {
  args_result=${args_descriptions[$1]}
  [[ -z ${args_checked[$1]-} ]] || args::_add_notes "$1"
}

# args::_page_examples EXAMPLES
args::_page_examples() {
  local _rest=$1
  [[ -z $_rest ]] || args_page+=(heading Examples)
  while [[ -n $_rest ]]; do
    args_page+=(example "${_rest%%"$args_example_end"*}")
    _rest=${_rest#*"$args_example_end"}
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
