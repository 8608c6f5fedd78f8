# Gives each option, variable and positional its value from the strongest source.

_module::load args/values
_module::part args/accept args::_accept args::_keep args::_split_current
_module::part args/positionals args::_assign_positionals args::_collect_arguments
_module::part args/relations args::_find_conflicts args::_is_outranked args::_check_relations
_module::part args/config args::_load_config args::_load_dotenv args::_find_setting
_module::part args/late args::_resolve_late args::_check_requirements

# The current value, which args::_find_given fills and args::_accept stores: its values, where each is from (see
# args::_place; none for the command line), and its source. The sources, strongest first:
args_values=() args_places=()
_module::state args_source args_source_order
args_source_order=' cli env dotenv config '

# args::_resolve
# The maps that the parts of one resolving share are its locals, because Bash 4.0 cannot make a global one here:
#   args_first_places   slot -> the place of its first value
#   args_operand_spans  a positional's key -> its words; see args/positionals.sh
#   args_settings       what the config and dotenv files say; see args/config.sh
#   args_conflicts      an option's key -> those that it conflicts with; see args/relations.sh
args::_resolve() {
  local -A args_first_places args_operand_spans args_settings args_conflicts
  local _key _configs=() _variables=() _options=() _positionals=() _late=() _related=() _needs_programs='' _checked=()
  args_first_places=() args_operand_spans=() args_settings=() args_conflicts=() args_lists=()
  [[ -n ${IFS-unset} ]] || local IFS=' '
  for _key in ${args_keys[@]+"${args_keys[@]}"}; do
    case ${args_kinds[$_key]}:${args_checked[$_key]-}:${args_attributes["$_key config"]-} in
      requirement:*) _needs_programs=1 ;;
      one_of:*) _related+=("$_key") ;;
      positional:*) [[ $_key != "${args_positional_prefixes[args_depth]}"* ]] || _positionals+=("$_key") ;;
      variable:*) [[ ${args_variable_keys[${args_names[$_key]}]} != "$_key" ]] || _variables+=("$_key") ;;
      param:1:1) _configs+=("$_key") ;;
      command:: | plain:* | exit_code:*) ;;
      *) _options+=("$_key") ;;
    esac
    [[ $_key != -* || -z ${args_attributes["$_key conflicts"]-}${args_attributes["$_key needs"]-} ]] || _related+=("$_key")
  done
  for _key in ${_variables[@]+"${_variables[@]}"} ${_options[@]+"${_options[@]}"} ${_positionals[@]+"${_positionals[@]}"}; do
    # A config file may set any option, also one that has no attributes.
    [[ -z ${args_checked[$_key]-}${_configs[0]-}${args_program_config_files[0]-} ]] || _checked+=("$_key")
  done
  [[ -z $_needs_programs ]] || args::_check_requirements
  [[ -z ${args_program_dotenv-} ]] || args::_load_dotenv "$args_program_dotenv"
  ((${#_related[@]} == 0)) || args::_find_conflicts "${_related[@]}"
  [[ ${#args_cleaned[@]} == 0 && -z ${args_positionals[args_depth]} ]] || args::_assign_positionals
  if [[ -n ${_configs[0]-}${args_program_config_files[0]-} ]]; then
    ! args::_calls_author ${_configs[@]+"${_configs[@]}"} || args::_gather ${_checked[@]+"${_checked[@]}"}
    args::_load_config ${_configs[@]+"${_configs[@]}"}
  fi
  args::_gather ${_checked[@]+"${_checked[@]}"}
  for _key in ${_checked[@]+"${_checked[@]}"}; do
    if args::_is_late "$_key"; then _late+=("$_key"); else args::_resolve_one "$_key"; fi
  done
  [[ -z ${args_operand_spans[extra]-} ]] || args::_report extra_positional "${args_operand_spans[extra]}"
  for _key in ${_late[@]+"${_late[@]}"}; do args::_resolve_late "$_key"; done
  ((${#_positionals[@]} == 0)) || args::_collect_arguments "${_positionals[@]}"
  ((${#_related[@]} == 0)) || args::_check_relations "${_related[@]}"
}

# args::_gather KEY...
# Exports the variables, and turns the flags on or off. If a function of the author's may be called, it also stores the
# other values, unchecked, so that the function sees each of them whatever its source.
args::_gather() {
  local _key _is_seen=''
  ! args::_calls_author ${args_keys[@]+"${args_keys[@]}"} || _is_seen=1
  for _key; do
    [[ ${args_kinds[$_key]} != command && ${args_kinds[$_key]} != shadowed ]] || continue
    [[ -n $_is_seen || ${args_kinds[$_key]} == variable || ($_key == -* && -z ${args_option_has_arg[$_key]}) ]] || continue
    ! args::_find_value "$_key" || args::_keep "$_key"
  done
}

# args::_calls_author KEY...
# True when a function of the author's helps to find or check one of these values.
args::_calls_author() {
  local _key
  for _key; do
    case ${args_attribute_names[$_key]-} in *validate* | *_from*) return 0 ;; esac
  done
  return 1
}

# args::_is_late KEY
# True for a value that may need a function of the author's or a question, and so waits until the others are known.
args::_is_late() {
  [[ ${args_kinds[$1]} != shadowed ]] &&
    [[ -n ${args_attributes["$1 default_from"]-}${args_attributes["$1 choices_from"]-}${args_attributes["$1 prompt"]-} ]]
}

# args::_resolve_one KEY
args::_resolve_one() {
  local _key=$1
  if [[ ${args_kinds[$_key]} == command ]]; then
    [[ -z ${args_attributes["$_key deprecated"]-} || "$args_command " != "$_key "* ]] || args::_report deprecated "$_key"
  elif args::_find_value "$_key"; then
    args::_accept "$_key" "${args_attributes["$_key choice"]-}"
  elif [[ -n ${args_attributes["$_key required"]-} && ${args_kinds[$_key]} != shadowed ]]; then
    args::_report missing_required "$_key" "${args_attributes["$_key choice"]-}"
  fi
}

# args::_find_value KEY
# Fills the current value from the strongest source, or else the default. A source counts for nothing when a stronger one
# has given an option that conflicts.
args::_find_value() {
  local _key=$1
  if { [[ -n ${args_conflicts[$_key]-} ]] && args::_is_outranked "$_key"; } || ! args::_find_given "$_key"; then
    [[ -n ${args_attributes["$_key default"]+set} && ${args_kinds[$_key]} != shadowed ]] || return 1
    args_source=default args_values=("${args_attributes["$_key default"]}") args_places=(default)
  fi
  [[ -z ${args_attributes["$_key split"]-} ]] || args::_split_current "${args_attributes["$_key split"]}"
}

# args::_find_given KEY
# Fills the current value from the strongest source but the default. A flag that --no- turned off has no values.
args::_find_given() {
  local _key=$1 _variable=${args_attributes["$1 env"]-}
  args_source=cli args_values=() args_places=()
  args::_find_typed "$_key"
  [[ ${#args_values[@]} == 0 && ${args_origins[$_key]-} != cli ]] || return 0
  [[ ${args_kinds[$_key]} != shadowed ]] || return 1
  # A declared variable that this parse has exported, from a file or its default, is not from the environment.
  [[ ${args_kinds[$_key]} != variable || ${args_first_places[$_variable]-\$$_variable} == "\$$_variable" ]] || _variable=''
  if [[ -n $_variable && -n ${!_variable-} ]]; then
    # A sequence that is not exported has come from ansi.sh, which has globals such as REVERSE.
    [[ ${!_variable} != $'\e'* ]] || compgen -e -X "!$_variable" >/dev/null || args::_report taken_variable "$_variable"
    args_source=env args_values=("${!_variable}") args_places=("\$$_variable")
  else
    ((${#args_settings[@]})) && args::_find_setting "$_key"
  fi
}

# args::_find_typed KEY
# Fills args_values with what the command line gave.
args::_find_typed() {
  local _key=$1 _entry _span=${args_operand_spans[$1]-} IFS=' '
  if [[ $_span == *' 1' ]]; then
    args_values=("${args_operands[${_span% *}]}")
  elif [[ -n $_span ]]; then
    args_values=("${args_operands[@]:${_span% *}:${_span#* }}")
  elif [[ ${args_kinds[$_key]} == shadowed || ($_key == -* && -n ${args_attributes["$_key repeat"]-}) ]]; then
    for _entry in ${args_repeats[@]+"${args_repeats[@]}"}; do
      [ "${_entry:0:${#_key}+1}" != "$_key=" ] || args_values+=("${_entry:${#_key}+1}")
    done
  elif [[ $_key == -* && ${args_origins[$_key]-cli} == cli ]]; then
    args_values=(${args_options[$_key]+"${args_options[$_key]}"})
  fi
}
