# Prints the definitions as a spec in JSON, on one line. "options-bash docs" makes a script's manual from it.

_module::load args/choice
_module::load args/scopes

# args_json is the text so far, and args_json_depth the depth of the scope whose list of commands is open in it.
_module::state args_json args_json_depth

# args::_describe
args::_describe() {
  _module::is_bytewise || local LC_ALL=C
  local IFS=' '
  args_json='' args_json_depth=-1
  args::_visit_commands args::_describe_scope
  args::_close_scopes 0
  printf '%s\n' "$args_json"
}

# args::_describe_scope KEY...
# Adds the current scope, which defines the KEYs. Its subcommands come in the next calls.
args::_describe_scope() {
  args::_close_scopes "$args_depth"
  args::_json_add '{'
  if ((args_depth)); then args::_describe_command "$args_scope"; else args::_describe_program; fi
  args::_describe_list options 'option flag param' "$@"
  [[ ${args_positional_prefixes[args_depth]} != "$args_scope <" ]] || args::_describe_list positionals positional "$@"
  args::_describe_list environment variable "$@"
  args::_describe_list requires requirement "$@"
  args::_describe_list oneOf one_of "$@"
  args::_describe_list exitCodes exit_code "$@"
  args::_json_list examples "${args_attributes["$args_scope example"]-}${args_examples[args_depth]}" "${args_example_end-}"
  args::_json_add '"commands":['
  args_json_depth=$args_depth
}

# args::_close_scopes DEPTH
# Ends the open scopes at DEPTH and below it.
args::_close_scopes() {
  while ((args_json_depth >= $1)); do
    args_json+=']}' args_json_depth=$((args_json_depth - 1))
  done
}

# args::_describe_program
args::_describe_program() {
  local _name _variable
  args::_json_add "\"edition\":${args_program_edition:-1}"
  args::_json_text name "${args_program_name:-${0##*/}}"
  for _name in version description url header details footer dotenv external before run; do
    _variable=args_program_$_name
    [[ -z ${!_variable-} ]] || args::_json_text "$_name" "${!_variable}"
  done
  [[ -n ${args_program_run-} ]] || _module::is_on "${args_program_required_command:-yes}" || args::_json_add '"run":true'
  _module::is_on "${args_program_abbreviations:-yes}" || args::_json_add '"abbreviations":false'
  [[ -z ${args_program_config_files[0]-} ]] || args::_json_list configFiles "$(printf '%s\n' "${args_program_config_files[@]}")"$'\n' $'\n'
  [[ -z ${args_program_help_style-} ]] || args::_json_text helpStyle "$args_program_help_style"
  if [[ -n ${args_program_error_status-} && $args_program_error_status != *[!0-9]* ]]; then
    args::_json_add "\"errorStatus\":$((10#$args_program_error_status))"
  fi
}

# args::_describe_command KEY
args::_describe_command() {
  local _key=$1 _value=${args_option_has_arg[$1]-} _default=${args_program_default_command-}
  args::_describe_definition "$_key"
  if [[ -n $_default && ${args_aliases[$_default]-} == "$_key" && -z ${args_attributes["$_key default"]-} ]]; then
    args::_json_add '"default":true'
  fi
  # The ARG_NAME of args::option is the nearest that such a command has to a positional.
  [[ -n $_value ]] || return 0
  args::_json_add '"positionals":[{'
  args::_json_text name "$_value"
  [[ -n ${args_option_arg_optional[$_key]-} ]] || args::_json_add '"required":true'
  args_json+='}]'
}

# args::_describe_list NAME KINDS KEY...
# Adds the list of those KEYs that have one of the KINDS.
args::_describe_list() {
  local _name=$1 _kinds=$2 _key
  shift 2
  args::_json_add "\"$_name\":["
  for _key; do
    [[ " $_kinds " == *" ${args_kinds[$_key]} "* ]] || continue
    args::_json_add '{'
    args::_describe_definition "$_key"
    args_json+='}'
  done
  args_json+=']'
}

# args::_describe_definition KEY
args::_describe_definition() {
  local _key=$1 _rest=${args_attribute_names[$1]-}
  case ${args_kinds[$_key]} in
    positional | variable) args::_json_text name "${args_names[$_key]}" ;;
    exit_code) args::_json_add "\"code\":${args_names[$_key]}" ;;
    *) args::_json_list names "${args_names[$_key]} " ' ' ;;
  esac
  [[ -z ${args_descriptions[$_key]} ]] || args::_json_text description "${args_descriptions[$_key]}"
  if [[ $_key == -* && -n ${args_option_has_arg[$_key]} ]]; then
    args::_json_text value "${args_option_has_arg[$_key]}"
    [[ -z ${args_option_arg_optional[$_key]} || -n ${args_attributes["$_key optional"]-} ]] || args::_json_add '"optional":true'
  fi
  while [[ -n $_rest ]]; do
    args::_describe_attribute "${args_kinds[$_key]}" "${_rest%% *}" "${args_attributes["$_key ${_rest%% *}"]}"
    _rest=${_rest#* }
  done
}

# args::_describe_attribute KIND NAME VALUE
args::_describe_attribute() {
  local _kind=$1 _name=$2 _value=$3 _allowed=' required '
  args::_find_attributes "$_kind"
  case $_kind:$_name in
    variable:env | *:define | *:example | *:options | *:shadows) ;; # These have no key in a spec, or are told elsewhere.
    flag:default) args::_json_add "\"default\":$_value" ;;
    *:choice) args::_json_list choices "$_value" $'\n' ;;
    *:needs | *:conflicts | *:from) args::_json_list "$_name" "${_value// /}," , ;;
    *:default_from | *:choices_from) args::_json_text "${_name%_from}From" "$_value" ;;
    *)
      if [[ $_value == 1 && $_allowed == *" $_name "* ]]; then
        args::_json_add "\"$_name\":true"
      else
        args::_json_text "$_name" "$_value"
      fi
      ;;
  esac
}

# args::_json_list NAME TEXT END
# Adds the items of TEXT, each of which is followed by END. Adds nothing when there are none.
args::_json_list() {
  local _name=$1 _rest=$2 _end=$3
  [[ -n $_rest ]] || return 0
  args::_json_add "\"$_name\":["
  while [[ -n $_rest ]]; do
    args::_json_quote "${_rest%%"$_end"*}"
    args::_json_add "$args_result"
    _rest=${_rest#*"$_end"}
  done
  args_json+=']'
}

# args::_json_text NAME TEXT
args::_json_text() {
  args::_json_quote "$2"
  args::_json_add "\"$1\":$args_result"
}

# args::_json_add JSON
# Adds an item or a member, after a comma unless it is the first.
args::_json_add() {
  [[ -z $args_json || $args_json == *['[{'] ]] || args_json+=,
  args_json+=$1
}

# args::_json_quote TEXT
# Leaves a JSON string in args_result.
args::_json_quote() {
  local _rest=$1 _plain _escape
  args_result=\"
  while [[ $_rest == *[[:cntrl:]\"\\]* ]]; do
    _plain=${_rest%%[[:cntrl:]\"\\]*}
    printf -v _escape '\\u%04x' "'${_rest:${#_plain}:1}"
    args_result+=$_plain$_escape _rest=${_rest:${#_plain}+1}
  done
  args_result+=$_rest\"
}
