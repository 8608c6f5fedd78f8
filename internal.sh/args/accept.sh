# Checks the value in hand (see args/sources.sh), and stores it.

_module::load args/rules

# args::_accept KEY CHOICES
args::_accept() {
  local _key=$1 _choices=$2 _slot=$1
  [[ $_key == -* ]] || _slot=${args_names[$_key]}
  if [[ ${args_kinds[$_key]} == shadowed ]]; then
    [[ -z ${args_option_has_arg[$_key]} ]] || args::_check_values "$_key" "$_choices"
    return 0
  fi
  args_origins[$_slot]=${args_source/dotenv/env} args_first_places[$_slot]=${args_places[0]-}
  if [[ $_key != -* || -n ${args_option_has_arg[$_key]} ]]; then
    args::_check_values "$_key" "$_choices"
    args::_store_values "$_key" "$_slot"
  elif [[ $args_source != cli ]]; then
    args::_store_switch "$_key" "${args_values[0]}" "${args_places[0]}"
  fi
  [[ -z ${args_attributes["$_key deprecated"]-} || ${args_origins[$_slot]} == default ]] || args::_report deprecated "$_key"
}

# args::_store_switch KEY WORD PLACE
# Turns a flag on or off by a word from the environment, a file or its default.
args::_store_switch() {
  local _key=$1 _word=$2 _place=$3 _counts=${args_attributes["$1 count"]-}
  if ! args::_check_switch "$_word" "$_counts"; then
    args::_report invalid_value "$_key" "$_word" "$_place" "$args_problem" ''
  elif ((args_result)); then
    args_options[$_key]=$args_on
    [[ -z $_counts ]] || args_options[$_key]=$args_result
  fi
}

# args::_store_values KEY SLOT
args::_store_values() {
  local _key=$1 _slot=$2 IFS=' '
  if [[ -n ${args_attributes["$_key unique"]-} ]]; then
    args::_drop_repeats "${args_values[@]}"
    args_values=("${args_words[@]}")
  fi
  args_options[$_slot]=${args_values[${#args_values[@]} - 1]}
  [[ ${args_kinds[$_key]} != variable ]] || export "$_slot=${args_values[0]}"
  [[ -n ${args_attributes["$_key repeat"]-} ]] || return 0
  args_spans[$_slot]="${#args_lists[@]} ${#args_values[@]}"
  args_lists+=("${args_values[@]}")
}

# args::_check_values KEY CHOICES
# Replaces each of args_values by the form that it is stored in, or reports it.
args::_check_values() {
  local _key=$1 _choices=$2 _type=${args_attributes["$1 type"]-} _validate=${args_attributes["$1 validate"]-}
  local _config=${args_attributes["$1 config"]-} _is_path='' _offline='' _given _value _place='' _index=0
  [[ -n $_type$_choices$_validate$_config${args_attributes["$_key pattern"]-} ]] || return 0
  [[ -z $args_on_error ]] || _validate=''
  [[ -z $_validate ]] || declare -F -- "$_validate" >/dev/null ||
    args::_report missing_function "${args_names[$_key]}" validate "$_validate"
  [[ -z $_config && $_type != file && $_type != dir && $_type != path ]] || _is_path=1
  # A default config file need not exist.
  [[ -z $_config || $args_source != default ]] || _offline=offline
  _given=("${args_values[@]}") args_values=()
  for _value in "${_given[@]}"; do
    ((${#args_places[@]} == 0)) || _place=${args_places[_index]} _index=$((_index + 1))
    [[ $args_source == cli || -z $_is_path ]] || { args::_expand_home "$_value" && _value=$args_result; }
    if [[ -z $_value && -n ${args_option_arg_optional[$_key]-} ]]; then
      : # An optional value that was left out has nothing to check.
    elif args::_check_rules "$_key" "$_value" "$_choices" "$_offline"; then
      _value=$args_result
      [[ -z $_validate ]] || "$_validate" "$_value" >&2 || args::_report invalid_value "$_key" "$_value" "$_place" validate ''
    else
      args::_report invalid_value "$_key" "$_value" "$_place" "$args_problem" "$_choices"
    fi
    args_values+=("$_value")
  done
}
