# The items that only some help pages have. These add to the page of help/page.sh.

_module::part help/notes args::_add_notes
_module::part help/below args::_page_exposed

# args::_noted_description KEY
# Leaves the description in args_result, followed by what the attributes add.
args::_noted_description() {
  args_result=${args_descriptions[$1]}
  [[ -z ${args_checked[$1]-} ]] || args::_add_notes "$1"
}

# args::_page_command_title COMMAND_LINE KEY
args::_page_command_title() {
  local _key=$2 _aliases=${args_names[$2]#* }
  args::_noted_description "$_key"
  args_page+=(title "$1" '' "$args_result")
  [[ ${args_names[$_key]} != *' '* ]] || args_page+=(line "Also named: ${_aliases// /, }")
  args::_page_paragraphs "${args_attributes["$_key details"]-}"
}

# args::_page_own_usage TEXT
# The author's text may have a heading of its own.
args::_page_own_usage() {
  _module::load runtime/help-text
  string::_clean "$1"
  if [[ $string_result == [Uu]sage* ]]; then args_page+=(paragraph "$1"); else args_page+=(heading Usage indented "$1"); fi
}

# args::_positional_label KEY
args::_positional_label() {
  if [[ -n ${args_attributes["$1 required"]-} ]]; then args_result="<${args_names[$1]}>"; else args_result="[${args_names[$1]}]"; fi
  args_result+=${args_attributes["$1 repeat"]:+...}
}

# args::_page_positional KEY
args::_page_positional() {
  local _key=$1 _label
  [[ $_key == "${args_positional_prefixes[args_depth]}"* ]] || return 0
  args::_page_section Arguments
  args::_positional_label "$_key" && _label=$args_result
  args::_noted_description "$_key"
  args_page+=(argument "$_label" '' "$args_result")
}

# args::_page_groups HEADING FUNCTION KEY...
# Calls FUNCTION with the keys that have no group, under HEADING, and then group by group.
args::_page_groups() {
  local _heading=$1 _add=$2 _group='' _key _members _later
  shift 2
  while (($#)); do
    _members=() _later=()
    for _key; do
      if [ "${args_attributes["$_key group"]-}" = "$_group" ]; then _members+=("$_key"); else _later+=("$_key"); fi
    done
    ((${#_members[@]} == 0)) || args::_page_section "$_heading" "$_add" "${_members[@]}"
    set -- ${_later[@]+"${_later[@]}"}
    _group=${args_attributes["${1-} group"]-} _heading=$_group
  done
}

# args::_page_noted_command KEY PREFIX
# PREFIX goes before its first name.
args::_page_noted_command() {
  local _key=$1 _prefix=$2 _value=${args_option_has_arg[$1]-} _default=''
  if [[ -z ${args_option_arg_optional[$_key]-} ]]; then _value=${_value:+ <$_value>}; else _value=${_value:+ [$_value]}; fi
  ! args::_default_command || [ "$args_result" != "$_key" ] || _default='(default)'
  args::_noted_description "$_key"
  args_page+=(command "$_prefix${args_names[$_key]// /, }" "$_value" "$args_result${_default:+${args_result:+ }$_default}")
  [[ -z ${args_attributes["$_key expose"]-} ]] || args::_page_exposed "$_key" "$_prefix"
}

# args::_page_noted_option KEY
# An optional value is taken only when attached, or with optional=next also apart, which its label shows.
args::_page_noted_option() {
  local _key=$1 _names=${args_names[$1]}${args_negations[$1]:+ ${args_negations[$1]}} _value=${args_option_has_arg[$1]}
  _names=${_names// /, }
  if [[ -z $_value || -z ${args_option_arg_optional[$_key]} ]]; then
    _value=${_value:+ <$_value>}
  elif [[ ${args_attributes["$_key optional"]-} == next ]]; then
    _value=" [$_value]"
  elif [[ ${_names##* } == -??* ]]; then
    _value="[=$_value]"
  else
    [[ $_names != --*,* ]] || _names="${_names%%,*}[=$_value],${_names#*,}"
    _value="[$_value]"
  fi
  args::_noted_description "$_key"
  args_page+=(option "$_names" "$_value" "$args_result")
}

# args::_page_surroundings KEY...
# Adds the variables among the keys, the required programs, and the statuses. Of two with one number, the nearer wins.
args::_page_surroundings() {
  local _key
  for _key; do
    [[ ${args_variable_keys[${args_names[$_key]}]-} == "$_key" ]] || continue
    args::_page_section Environment
    args::_noted_description "$_key"
    args_page+=(option "${args_names[$_key]}" '' "$args_result")
  done
  for _key; do
    [[ ${args_kinds[$_key]} == requirement ]] || continue
    args::_page_section 'Required programs'
    args_page+=(command "${args_names[$_key]// / or }" '' "${args_attributes["$_key hint"]-}")
  done
  for _key; do
    shift
    [[ ${args_kinds[$_key]} == exit_code && "$* " != *" =${args_names[$_key]} "* ]] || continue
    args::_page_section 'Exit status'
    args_page+=(argument "${args_names[$_key]}" '' "${args_descriptions[$_key]}")
  done
}

# args::_one_of_label KEY
# Leaves in args_result the set as the usage line shows it, after a space.
args::_one_of_label() {
  local _rest=${args_attributes["$1 options"]}, _key _terms='' _seen=' '
  while [[ -n $_rest ]]; do
    _key=${args_aliases[${_rest%%,*}]-} _rest=${_rest#*,}
    [[ -n $_key && -z ${args_attributes["$_key hidden"]-} && $_seen == "${_seen#* "$_key" }" ]] || continue
    _seen+="$_key " _terms+="${_terms:+ | }$_key${args_option_has_arg[$_key]:+ <${args_option_has_arg[$_key]}>}"
  done
  if [[ -n ${args_attributes["$1 required"]-} ]]; then args_result=${_terms:+" ($_terms)"}; else args_result=${_terms:+" [$_terms]"}; fi
}

# args::_page_examples EXAMPLES
args::_page_examples() {
  local _rest=$1
  args_page+=(heading Examples)
  while [[ -n $_rest ]]; do
    args_page+=(example "${_rest%%"$args_example_end"*}")
    _rest=${_rest#*"$args_example_end"}
  done
}
