# The items that only some help pages have. These add to the page of help/page.sh.

# args::_page_command_title COMMAND_LINE KEY
args::_page_command_title() {
  local _key=$2 _aliases=${args_names[$2]#* }
  args::_describe_definition "$_key"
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
  args::_page_heading Arguments
  args::_positional_label "$_key" && _label=$args_result
  args::_describe_definition "$_key"
  args_page+=(argument "$_label" '' "$args_result")
}

# args::_page_noted_option KEY
# An optional value is taken only when attached, which its label shows.
args::_page_noted_option() {
  local _key=$1 _names=${args_names[$1]}${args_negations[$1]:+ ${args_negations[$1]}} _value=${args_option_has_arg[$1]}
  _names=${_names// /, }
  if [[ -z $_value || -z ${args_option_arg_optional[$_key]} ]]; then
    _value=${_value:+ <$_value>}
  elif [[ ${_names##* } == --* ]]; then
    _value="[=$_value]"
  else
    [[ $_names != --*,* ]] || _names="${_names%%,*}[=$_value],${_names#*,}"
    _value="[$_value]"
  fi
  args::_describe_definition "$_key"
  args_page+=(option "$_names" "$_value" "$args_result")
}

# args::_page_surroundings KEY...
# Adds the variables among the keys, and then the required programs.
args::_page_surroundings() {
  local _key
  for _key; do
    [[ ${args_variable_keys[${args_names[$_key]}]-} == "$_key" ]] || continue
    args::_page_heading Environment
    args::_describe_definition "$_key"
    args_page+=(option "${args_names[$_key]}" '' "$args_result")
  done
  for _key; do
    [[ ${args_kinds[$_key]} == requirement ]] || continue
    args::_page_heading 'Required programs'
    args_page+=(command "${args_names[$_key]// / or }" '' "${args_attributes["$_key hint"]-}")
  done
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
