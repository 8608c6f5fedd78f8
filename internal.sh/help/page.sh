# What a help page says. These functions share _scope (the command it is about), _first (the
# index in args_keys of its own definitions), the styles, and the state of args-help-layout.sh.

source "$_module_dir/string.sh"
_module::load help/layout

# args::_help_page
# Leaves the page in args_result.
args::_help_page() {
  # In bytes, a text's length is never less than its width, and patterns match much faster.
  _module::is_bytewise || local LC_ALL=C
  local _page='' _width _rows=() _label_width=0 _scope=$args_scope _first _program=${args_program_name:-${0##*/}}
  local _section_style='' _program_style='' _version_style='' _command_style='' _command_arg_style=''
  local _option_style='' _option_arg_style='' _reset='' IFS=' '
  if string::_takes_color 1; then
    _section_style=$args_help_section _program_style=$args_help_program _version_style=$args_help_version
    _command_style=$args_help_command _command_arg_style=$args_help_command_arg
    _option_style=$args_help_option _option_arg_style=$args_help_option_arg _reset=$args_help_reset
  fi
  # A command of args::option has no page of its own.
  [[ -z $_scope || -z ${args_option_has_arg[$_scope]+set} ]] || _scope=''
  _first=${args_attributes["$_scope mark"]-0}
  _first=${_first%%,*}
  string::_terminal_width 1
  _width=$((string_result > 100 ? 100 : string_result < 20 ? 20 : string_result))

  args::_help_title
  args::_help_usage
  args::_help_definitions
  args::_help_table
  args::_help_examples
  args::_help_ending
  args_result=$_page
  [[ $_page != *\\[e0x]* ]] || { string::_unspell "$_page" && args_result=$string_result; }
}

# args::_help_title
args::_help_title() {
  local _title=$_program_style$_program${_scope:+ $_scope}$_reset _description=$args_program_description _names
  if [[ -z $_scope ]]; then
    _title+=${args_program_version:+ $_version_style$args_program_version$_reset}
  else
    args::_help_description "$_scope"
    _description=$args_result _names=${args_names[$_scope]}
  fi
  args::_help_text "$_title${_description:+ - $_description}"
  if [[ -z $_scope ]]; then
    args::_help_paragraph "${args_program_header-}"
  elif [[ $_names == *' '* ]]; then
    _names=${_names#* }
    args::_help_text "Also named: ${_names// /, }"
  fi
}

# args::_help_usage
args::_help_usage() {
  local _usage=${args_program_usage-} _line=$_program${_scope:+ $_scope} _key _options='' _required=''
  if [[ -z $_scope && -n $_usage ]]; then
    string::_clean "$_usage"
    if [[ $string_result == [Uu]sage* ]]; then
      args::_help_paragraph "$_usage"
    else
      args::_help_heading Usage
      args::_help_text "$_usage" '  '
    fi
    return
  fi
  for _key in ${args_keys[@]+"${args_keys[@]}"}; do
    [[ $_key == -* ]] || continue
    _options=' [options]'
    [[ -z ${args_attributes["$_key required"]-} || -n ${args_attributes["$_key hidden"]-} ]] ||
      _required+=" $_key <${args_option_has_arg[$_key]}>"
  done
  _line+=$_options$_required
  if [[ -n ${args_attributes["$_scope commands"]-} ]]; then
    args::_help_default_command
    if [[ -z $args_result ]] && args::_needs_command "$_scope"; then _line+=' <command>'; else _line+=' [command]'; fi
  fi
  args::_help_positionals args::_help_add_to_usage
  args::_help_heading Usage
  args::_help_text "$_line" '  ' '    '
}

# args::_help_default_command
args::_help_default_command() {
  args_result=${args_attributes["$_scope default_command"]-}
  [[ -n $_scope || -z ${args_program_default_command-} ]] || args_result=${args_aliases[$args_program_default_command]-}
}

# args::_help_positionals FUNCTION
# Calls FUNCTION with the key and the label of each positional.
args::_help_positionals() {
  local _names=${args_attributes["$args_positional_scope positionals"]-} _name _key
  while [[ -n $_names ]]; do
    _name=${_names%% *} _names=${_names#* }
    _key="$args_positional_scope <$_name>"
    if [[ -n ${args_attributes["$_key required"]-} ]]; then _name="<$_name>"; else _name="[$_name]"; fi
    "$1" "$_key" "$_name${args_attributes["$_key repeat"]:+...}"
  done
}

args::_help_add_to_usage() { _line+=" $2"; }

args::_help_add_positional() {
  args::_help_description "$1"
  args::_help_row Arguments "$_command_arg_style$2$_reset" "$2" "$args_result"
}

# args::_help_definitions
# Makes the rows: positionals, the scope's options, those it inherits, and its commands.
args::_help_definitions() {
  local _key _index=0 _options=() _inherited=() _commands=() _default
  for _key in ${args_keys[@]+"${args_keys[@]}"}; do
    _index=$((_index + 1))
    [[ $_key != *\> && -z ${args_attributes["$_key hidden"]-} ]] || continue
    if ((_index <= _first)); then
      [[ $_key != -* ]] || _inherited+=("$_key")
    elif [[ $_key == -* ]]; then
      _options+=("$_key")
    else
      _commands+=("$_key")
    fi
  done
  args::_help_default_command
  _default=$args_result
  args::_help_positionals args::_help_add_positional
  args::_help_groups args::_help_add_option Options ${_options[@]+"${_options[@]}"}
  for _key in ${_inherited[@]+"${_inherited[@]}"}; do args::_help_add_option 'Inherited options' "$_key"; done
  args::_help_groups args::_help_add_command Commands ${_commands[@]+"${_commands[@]}"}
}

# args::_help_groups FUNCTION TITLE KEY...
# Calls FUNCTION with a section's title and a key: first for the keys with no group, then group by group.
args::_help_groups() {
  local _add=$1 _title=$2 _group='' _key _later
  shift 2
  while (($#)); do
    _later=()
    for _key; do
      if [ "${args_attributes["$_key group"]-}" = "$_group" ]; then "$_add" "${_group:-$_title}" "$_key"; else _later+=("$_key"); fi
    done
    set -- ${_later[@]+"${_later[@]}"}
    _group=${args_attributes["${1-} group"]-}
  done
}

# args::_help_add_option SECTION KEY
args::_help_add_option() {
  local _names=${args_names[$2]}${args_attributes["$2 negations"]+ ${args_attributes["$2 negations"]}} _value=${args_option_has_arg[$2]}
  _names=${_names// /, }
  if [[ -z ${args_option_arg_optional[$2]} ]]; then _value=${_value:+ <$_value>}; else args::_help_optional_value; fi
  args::_help_description "$2"
  args::_help_row "$1" "$_option_style$_names$_reset${_value:+$_option_arg_style$_value$_reset}" \
    "$_names$_value" "$args_result"
}

# args::_help_add_command SECTION KEY
args::_help_add_command() {
  local _names=${args_names[$2]// /, } _value=${args_option_has_arg[$2]-}
  if [[ -n ${args_option_arg_optional[$2]-} ]]; then _value=${_value:+ [$_value]}; else _value=${_value:+ <$_value>}; fi
  args::_help_description "$2"
  [ "$2" != "$_default" ] || args_result+="${args_result:+ }(default)"
  args::_help_row "$1" "$_command_style$_names$_reset${_value:+$_command_arg_style$_value$_reset}" \
    "$_names$_value" "$args_result"
}

# args::_help_description KEY
# Leaves the description in args_result, followed by what the attributes add.
args::_help_description() {
  args_result=${args_descriptions[$1]}
  [[ -z ${args_attributes["$1 special"]-} ]] || args::_help_notes "$1"
}

# args::_help_ending
args::_help_ending() {
  local _url=$args_program_url _invitation='For more information visit'
  if [[ ${args_attributes["$_scope commands"]-} == command && -n ${args_aliases["--help"]-} ]]; then
    args::_help_paragraph "Run '$_program${_scope:+ $_scope} <command> --help' for more on a command."
  fi
  args::_help_paragraph "${args_program_footer-}"
  [[ -n $_url ]] || return 0
  # A URL is never split, so that it can be clicked.
  if ((${#_invitation} + ${#_url} < _width)); then
    _page+=$'\n'"$_invitation $_url"$'\n'
  else
    args::_help_paragraph "$_invitation"
    _page+=$_url$'\n'
  fi
}

# args::_help_examples
args::_help_examples() {
  local _examples=${args_attributes["$_scope example"]-}${args_attributes["$_scope examples"]-}
  [[ -n $_examples ]] || return 0
  args::_help_heading Examples
  while [[ -n $_examples ]]; do
    args::_help_example "${_examples%%$'\n'*}"
    _examples=${_examples#*$'\n'}
  done
}

_module::part help/details args::_help_notes args::_help_example args::_help_optional_value
