# Checks the current value (see args/sources.sh), and stores it.

_module::load args/table
_module::load args/rules

# args::_accept KEY CHOICES
args::_accept() {
  local _key=$1 _choices=$2 _from=${args_attributes["$1 from"]-}
  [[ -z $_from || $args_source == default || $args_source == prompt || ,$_from, == *",$args_source,"* ]] ||
    args::_report source "$_key" "${args_places[0]-}"
  if [[ $_key != -* && ${args_kinds[$_key]} != shadowed ]] || [[ -n ${args_option_has_arg[$_key]} ]]; then
    args::_check_values "$_key" "$_choices"
    [[ ${args_kinds[$_key]} != shadowed ]] || return 0
    if [[ -n ${args_attributes["$_key unique"]-} ]]; then
      args::_drop_repeats "${args_values[@]}"
      args_values=("${args_words[@]}")
    fi
    args::_keep "$_key"
  fi
  [[ -z ${args_attributes["$_key deprecated"]-} || $args_source == default || ${args_kinds[$_key]} == shadowed ]] ||
    args::_report deprecated "$_key"
}

# args::_keep KEY
# Stores the current value where a handler reads it.
args::_keep() {
  local _key=$1 _slot=$1 IFS=' '
  [[ $_key == -* ]] || _slot=${args_names[$_key]}
  args_origins[$_slot]=${args_source/dotenv/env} args_first_places[$_slot]=${args_places[0]-}
  if [[ $_key == -* && -z ${args_option_has_arg[$_key]} ]]; then
    [[ $args_source == cli ]] || args::_keep_switch "$_key" "${args_values[0]}" "${args_places[0]}"
    return 0
  fi
  args_options[$_slot]=${args_values[${#args_values[@]} - 1]}
  [[ ${args_kinds[$_key]} != variable ]] || export "$_slot=${args_values[0]}"
  [[ -n ${args_attributes["$_key repeat"]-} ]] || return 0
  args_spans[$_slot]="${#args_lists[@]} ${#args_values[@]}"
  args_lists+=("${args_values[@]}")
}

# args::_keep_switch KEY WORD PLACE
# Turns a flag on or off by a word from the environment, a file or its default.
args::_keep_switch() {
  local _key=$1 _word=$2 _place=$3 _counts=${args_attributes["$1 count"]:+count}
  # An option's name holds nothing that unset would expand.
  unset -v "args_options[$_key]"
  if ! args::_check_switch "$_word" "$_counts"; then
    args::_report switch "$_key" "$_word" "$_place" "$args_problem"
  elif ((args_result)); then
    args_options[$_key]=$args_on
    [[ -z $_counts ]] || args_options[$_key]=$args_result
  fi
}

# args::_split_current SIGN
args::_split_current() {
  local _index _places=() IFS=' '
  args::_split_values "$1" "${args_values[@]}"
  args_values=("${args_words[@]}")
  ((${#args_places[@]})) || return 0
  for _index in "${args_pieces[@]}"; do _places+=("${args_places[_index]}"); done
  args_places=("${_places[@]}")
}

# args::_check_values KEY CHOICES
# Replaces each of args_values by the form that it is stored in, or reports it.
args::_check_values() {
  local _key=$1 _choices=$2 _type=${args_attributes["$1 type"]-} _validate=${args_attributes["$1 validate"]-}
  local _pattern=${args_attributes["$1 pattern"]-} _is_path=${args_attributes["$1 config"]-}
  [[ -z $_type ]] || { args::_about_type "$_type" && _is_path+=${args_words[3]}; }
  if [[ -n $_is_path && $args_source != cli ]]; then
    args::_check_each "$_key" '' args::_expand_home
  elif [[ $_type == path ]]; then
    args::_check_each "$_key" '' args::_note_tilde "$_key"
  fi
  # A default config file need not exist.
  [[ $_type == path || ${args_attributes["$_key config"]-}:$args_source != 1:default ]] || _type=''
  [[ -z $_type ]] || args::_check_each "$_key" '' args::_check_typed "$_key"
  [[ -z $_choices ]] || args::_check_each "$_key" "$_choices" args::_check_choice "$_choices"
  [[ -z $_pattern ]] || args::_check_each "$_key" '' args::_check_pattern "$_pattern"
  [[ -n $_validate && -z $args_on_error ]] || return 0
  declare -F -- "$_validate" >/dev/null || args::_report missing_function "${args_names[$_key]}" validate "$_validate"
  args::_check_each "$_key" '' args::_validate "$_validate"
}

# args::_check_each KEY CHOICES CHECK [ARGUMENT]
# Calls CHECK VALUE ARGUMENT. An optional value that was left out has nothing to check, and a - for stdin only the author's.
args::_check_each() {
  local _key=$1 _choices=$2 _check=$3 _argument=${4-} _given=("${args_values[@]}") _value _index=0
  local _optional=${args_option_arg_optional[$1]-} _stdin=${args_attributes["$1 stdin"]-}
  [[ $_check != args::_validate ]] || _stdin=''
  args_values=()
  for _value in "${_given[@]}"; do
    if [[ (-z $_value && -n $_optional) || ($_value == - && -n $_stdin) ]]; then
      :
    elif "$_check" "$_value" "$_argument"; then
      _value=$args_result
    else
      args::_report invalid_value "$_key" "$_value" "${args_places[_index]-}" "$args_problem" "$_choices"
    fi
    args_values+=("$_value") _index=$((_index + 1))
  done
}

# args::_check_typed VALUE KEY
args::_check_typed() { args::_check_type "$2" "$1"; }

# args::_note_tilde VALUE KEY
args::_note_tilde() {
  [[ $1/ != \~/* ]] || args::_report tilde "$2"
  args_result=$1
}
