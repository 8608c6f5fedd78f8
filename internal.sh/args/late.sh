# What needs the world outside the command line: required programs, the author's functions, and questions.

_module::load runtime/outside
_module::part runtime/ask args::_ask

# args::_check_requirements
args::_check_requirements() {
  local _key _needs=()
  [[ -z $args_on_error ]] || return 0
  for _key in "${args_keys[@]}"; do
    [[ ${args_kinds[$_key]} != requirement ]] || _needs+=("${args_names[$_key]}" "${args_attributes["$_key hint"]-}")
  done
  args::_need_programs "${_needs[@]}"
}

# args::_resolve_late KEY
# As args::_resolve_one, for a value with default_from=, choices_from= or a prompt.
args::_resolve_late() {
  local _key=$1 _choices=${args_attributes["$1 choice"]-} _found=1 _required=${args_attributes["$1 required"]-}
  local _repeats=${args_attributes["$1 repeat"]-} _sign=${args_attributes["$1 split"]-}
  args::_find_value "$_key" || _found=''
  if [[ -z $_found && -n ${args_attributes["$_key default_from"]-} ]]; then
    args::_call_attribute "$_key" default_from
    args::_take_default "$args_result" "$_repeats" && _found=1
    [[ -z $_found || -z $_sign ]] || args::_split_current "$_sign"
    # The functions that check it may read it.
    [[ -z $_found ]] || args::_keep "$_key"
  fi
  if [[ -n $_found$_required && -n ${args_attributes["$_key choices_from"]-} && -z $args_on_error ]]; then
    args::_call_attribute "$_key" choices_from
    args::_choices_in "$args_result" && _choices=$args_result
  fi
  if [[ -n $_found ]]; then
    args::_accept "$_key" "$_choices"
  elif [[ -n $_required ]]; then
    while [[ -n ${args_attributes["$_key prompt"]-} && -z $args_on_error ]] &&
      args::_ask "${args_attributes["$_key prompt"]}" "$_choices" "${args_attributes["$_key secret"]-}" "$_repeats"; do
      args_source=prompt args_values=("${args_words[@]}") args_places=() args_retry=asking
      [[ -z $_sign ]] || args::_split_current "$_sign"
      args::_accept "$_key" "$_choices"
      [[ $args_retry == rejected ]] || { args_retry='' && return 0; }
      args_retry=''
    done
    args::_report missing_required "$_key" "$_choices"
  fi
}

# args::_take_default OUTPUT [repeat]
# Makes what a default_from= function printed the current value; one that repeats has a value a line. Fails for no output.
args::_take_default() {
  local _value
  [[ -n $1 ]] || return 1
  if [[ -n ${2-} ]]; then args::_split "$1" $'\n'; else args_words=("$1"); fi
  args_source=default args_values=("${args_words[@]}") args_places=()
  for _value in "${args_values[@]}"; do args_places+=(default); done
}

# args::_call_attribute KEY default_from|choices_from
args::_call_attribute() {
  local _key=$1 _attribute=$2 _function=${args_attributes["$1 $2"]}
  declare -F -- "$_function" >/dev/null || args::_report missing_function "${args_names[$_key]}" "$_attribute" "$_function"
  args::_name_of "$_key"
  args::_call_for "$args_result" "$_attribute" "$_function"
}
