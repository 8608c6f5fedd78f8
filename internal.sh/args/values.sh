# Values that are more than the last word given, and where values came from.
#   args_repeats   KEY=VALUE for each use of a repeating option on the command line
#   args_lists     the checked values of every repeating option and positional, one after another
#   args_spans     key -> "START COUNT" in args_lists
#   args_origins   key -> its source; a key that has a value and is not here came from the command line

# args::values NAME ARRAY
# Stores every value of an option or positional in ARRAY.
args::values() {
  args::_check_variable "${2-}" && args::_key_of "${1-}" || return
  args::_list "$args_result"
  # The name has been checked, and Bash 4.0 has no other way to assign an array by name.
  if ((${#args_list[@]})); then eval "$2"'=("${args_list[@]}")'; else eval "$2=()"; fi
}

# args::origin NAME
# Prints cli, env, config or default; an empty line when no source has it.
args::origin() {
  args::_origin "${1-}" && printf '%s\n' "$args_result"
}

# args::origin_to VARIABLE NAME
args::origin_to() {
  args::_check_variable "${1-}" && args::_origin "${2-}" && printf -v "$1" %s "$args_result"
}

# args::_origin NAME
args::_origin() {
  args::_key_of "$1" || return
  args_result=${args_origins[$args_result]-${args_options[$args_result]+cli}}
}

# args::_list KEY
# Leaves the values of a key of args_options in args_list.
args::_list() {
  local _span=${args_spans[$1]-}
  if [[ -n $_span && $_span != *' 1' ]]; then
    args_list=("${args_lists[@]:${_span% *}:${_span#* }}")
  else
    args_list=(${args_options[$1]+"${args_options[$1]}"})
  fi
}

# args::_store_special NAME VALUE
# Stores a use of an option that counts, repeats, can be negated or is to be checked.
args::_store_special() {
  local _name=$1 _value=$2 _key=${args_aliases[$1]} _negations
  _negations=" ${args_attributes["$_key negations"]-} "
  if [[ ${_negations#* "$_name" } != "$_negations" ]]; then
    # An option's name holds nothing that unset would expand.
    unset -v "args_options[$_key]"
    args_origins[$_key]=cli
  elif [[ -n ${args_attributes["$_key count"]-} ]]; then
    _value=${args_options[$_key]-0}
    args_options[$_key]=$((_value + 1))
  else
    args_options[$_key]=$_value args_attributes[" resolve"]=1
    [[ -z ${args_attributes["$_key repeat"]-} ]] || args_repeats+=("$_key=$_value")
  fi
}
