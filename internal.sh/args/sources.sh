# Gives each option and positional its value from the strongest source, and checks it.
# These functions share _key (the definition), _slot (its key in args_options), _values and _places (where each value
# is from, when that is not the command line), _sources (the first place, by slot) and _settings (see args-config.sh).

_module::load args/values

# args::_resolve
args::_resolve() {
  ((${#args_checked[@]})) || return 0
  local _key _slot _values _places _keys=("${args_checked[@]}") _path="$args_command "
  local -A _settings _sources
  [[ -n ${IFS-unset} ]] || local IFS=' '
  args_lists=() args_arguments=()
  for _key in "${args_checked[@]}"; do
    [[ -z ${args_attributes["$_key config"]-} ]] || args::_resolve_config_option
  done
  # A config file may set any option, also one that has no attributes.
  [[ -z ${_settings["files"]-} ]] || _keys=("${args_keys[@]}")
  for _key in "${_keys[@]}"; do
    if [[ $_key == -* ]]; then
      [[ -n ${args_attributes["$_key config"]-} ]] || args::_resolve_option
    elif [[ -n ${args_attributes["$_key deprecated"]-} && ${_path#"$_key "} != "$_path" ]]; then
      args::_report deprecated "$_key"
    fi
  done
  args::_resolve_positionals
  for _key in "${args_checked[@]}"; do
    [[ -z ${args_attributes["$_key conflicts"]-}${args_attributes["$_key needs"]-} ]] || args::_check_relations
  done
}

# args::_resolve_option
args::_resolve_option() {
  local _entry
  _slot=$_key _values=() _places=()
  if [[ -z ${args_attributes["$_key repeat"]-} ]]; then
    _values=(${args_options[$_key]+"${args_options[$_key]}"})
  else
    for _entry in ${args_repeats[@]+"${args_repeats[@]}"}; do
      [ "${_entry%%=*}" != "$_key" ] || _values+=("${_entry#*=}")
    done
  fi
  if ((${#_values[@]})) || [[ -n ${args_origins[$_key]-} ]]; then
    args_origins[$_key]=cli
    [[ -z ${args_option_has_arg[$_key]} ]] || args::_accept_values
  elif args::_find_elsewhere; then
    if [[ -n ${args_option_has_arg[$_key]} ]]; then args::_accept_values; else args::_accept_flag; fi
  fi
  [[ -z ${args_attributes["$_key deprecated"]-} || ${args_origins[$_key]-default} == default ]] ||
    args::_report deprecated "$_key"
}

# args::_resolve_config_option
# Resolves an option that names config files, and reads them.
args::_resolve_config_option() {
  local _file
  args::_resolve_option
  for _file in ${_values[@]+"${_values[@]}"}; do
    [[ -z $_file || (! -e $_file && ${args_origins[$_key]} == default) ]] || args::_read_config "$_file"
  done
}

# args::_resolve_positionals
# Deals the positionals to their definitions. args_arguments gets the values, up to the first positional that has none.
args::_resolve_positionals() {
  local _names=${args_attributes["$args_positional_scope positionals"]-} _index=0
  [[ -n $_names ]] || return 0
  while [[ -n $_names ]]; do
    _slot=${_names%% *} _names=${_names#* } _values=() _places=()
    _key="$args_positional_scope <$_slot>"
    if ((_index < ${#args_cleaned[@]})); then
      _values=("${args_cleaned[_index]}")
      if [[ -n ${args_attributes["$_key repeat"]-} ]] && ((_index + 1 < ${#args_cleaned[@]})); then
        _values=("${args_cleaned[@]:_index}")
      fi
    else
      args::_find_elsewhere || :
    fi
    if ((${#_values[@]})); then
      args::_accept_values
      ((_index != ${#args_arguments[@]})) || args_arguments+=("${_values[@]}")
    fi
    _index=$((_index + (${#_values[@]} ? ${#_values[@]} : 1)))
  done
  ((_index >= ${#args_cleaned[@]})) || args::_report extra_positional "${args_cleaned[_index]}" "$_index"
}

# args::_find_elsewhere
# Looks in the environment, the config files and the default. Fails when none has a value and none is required.
args::_find_elsewhere() {
  local _variable=${args_attributes["$_key env"]-} _count=${_settings["$_slot count"]-0} _index
  if [[ -n $_variable && -n ${!_variable-} ]]; then
    # A sequence that is not exported has come from ansi.sh, which has globals such as REVERSE.
    [[ ${!_variable} != $'\e'* ]] || compgen -e -X "!$_variable" >/dev/null || args::_report taken_variable "$_variable"
    args_origins[$_slot]=env _values=("${!_variable}") _places=("\$$_variable")
  elif ((_count)); then
    args_origins[$_slot]=config _index=$((_count - 1))
    [[ -z ${args_attributes["$_key repeat"]-} ]] || _index=0
    for (( ; _index < _count; _index++)); do
      _values+=("${_settings["$_slot $_index"]}") _places+=("${_settings["$_slot $_index place"]}")
    done
  elif [[ -n ${args_attributes["$_key default"]+set} ]]; then
    args_origins[$_slot]=default _values=("${args_attributes["$_key default"]}") _places=(default)
  else
    [[ -z ${args_attributes["$_key required"]-} ]] || args::_report missing_required "$_key"
    return 1
  fi
  _sources[$_slot]=${_places[0]}
}

# args::_accept_flag
# Turns a flag on or off by a word from the environment, a config file or its default.
args::_accept_flag() {
  local _word=${_values[0]} _counts=${args_attributes["$_key count"]-}
  case $_word in
    1 | [Tt][Rr][Uu][Ee] | [Yy][Ee][Ss] | [Oo][Nn]) args_options[$_key]=${_counts:+1} ;;
    0 | [Ff][Aa][Ll][Ss][Ee] | [Nn][Oo] | [Oo][Ff][Ff]) ;;
    *)
      args_problem=${_counts:+count}
      [[ -n $_counts && $_word == [!0]* && $_word != *[!0123456789]* && ${#_word} -le 9 ]] ||
        args::_report invalid_value "$_key" "$_word" "${_places[0]}" "${args_problem:-boolean}"
      args_options[$_key]=$_word
      ;;
  esac
}

# args::_accept_values
# Checks _values and stores them.
args::_accept_values() {
  local _attribute _rules='' _last=$((${#_values[@]} - 1))
  for _attribute in type choice pattern validate config; do _rules+=${args_attributes["$_key $_attribute"]-}; done
  [[ -z $_rules ]] || args::_check_values
  args_options[$_slot]=${_values[_last]}
  [[ -n ${args_attributes["$_key repeat"]-} ]] || return 0
  args_spans[$_slot]="${#args_lists[@]} ${#_values[@]}"
  args_lists+=("${_values[@]}")
}

# args::_check_values
# Replaces each of _values by the form it is stored in, or reports it.
args::_check_values() {
  local _given=("${_values[@]}") _value _index=0 _place _validate=${args_attributes["$_key validate"]-} _role=''
  local _type=${args_attributes["$_key type"]-} _config=${args_attributes["$_key config"]-}
  [[ -z $_validate ]] || declare -F -- "$_validate" >/dev/null ||
    args::_report missing_function "${args_names[$_key]}" validate "$_validate"
  # A default config file need not exist.
  [[ -z $_config || ${_places[0]-} != default ]] || _role=default
  _values=()
  for _value in "${_given[@]}"; do
    _place=${_places[_index]-} _index=$((_index + 1))
    # No shell has expanded a tilde that comes from a config file or a default.
    if [[ -n $_place && $_value/ == \~/* && -n ${HOME-} && (-n $_config || $_type == file || $_type == dir || $_type == path) ]]; then
      _value=$HOME${_value:1}
    fi
    if [[ -n $_value || -z ${args_option_arg_optional[$_key]-} ]]; then
      args::_check_value "$_key" "$_value" "$_role" || args::_report invalid_value "$_key" "$_value" "$_place" "$args_problem"
      _value=$args_result
      [[ -z $_validate ]] || "$_validate" "$_value" >&2 || args::_report invalid_value "$_key" "$_value" "$_place" validate
    fi
    _values+=("$_value")
  done
}

# args::_check_relations
# A default neither conflicts with an option nor needs one, but it does meet a need.
args::_check_relations() {
  local _relation _names _name _other _own _taken _related=" $_key "
  for _relation in conflicts needs; do
    _names=${args_attributes["$_key $_relation"]-}, _taken=$_related
    while [[ -n $_names ]]; do
      _name=${_names%%,*} _names=${_names#*,}
      _name=${_name// /}
      [[ -n $_name ]] || continue
      _other=${args_aliases[$_name]-}
      # A --no- form is among an option's aliases, but not among its names.
      _own=" ${args_names[${_other:--}]-} "
      [[ $_other == -* && ${_own#* "$_name" } != "$_own" && ${_taken#* "$_other" } == "$_taken" ]] ||
        args::_report bad_relation "$_key" "$_relation" "$_name"
      _related+="$_other "
      args::_is_given "$_key" || continue
      if [[ $_relation == conflicts ]]; then
        ! args::_is_given "$_other" || args::_report conflict "$_key" "$_other" "${_sources[$_key]-}" "${_sources[$_other]-}"
      else
        [[ -n ${args_options[$_other]+set} ]] || args::_report needs "$_key" "$_other" "${_sources[$_key]-}"
      fi
    done
  done
}

# args::_is_given KEY
args::_is_given() {
  [[ -n ${args_options[$1]+set} && ${args_origins[$1]-} != default ]]
}

_module::part args/config args::_read_config
