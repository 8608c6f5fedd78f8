# Reads what a parse found. Beside args_options, by slot:
#   args_origins   its source; a slot that has a value and is not here came from the command line
#   args_spans     "START COUNT" in args_lists, for a value that repeats

_module::part runtime/words args::_print_pair

args_lists=() # the checked values of every repeating option and positional, one after another

# args::has NAME
# Succeeds when the option, positional or variable has a value from any source.
args::has() {
  args::_slot_of "${1-}" || return "$?"
  [[ -n ${args_options[$args_result]+set} ]]
}

# args::get NAME [FALLBACK]
args::get() {
  args::_slot_of "${1-}" || return "$?"
  printf '%s\n' "${args_options[$args_result]-${2-}}"
}

# args::get_to VARIABLE NAME [FALLBACK]
args::get_to() {
  args::_check_variable "${1-}" && args::_slot_of "${2-}" || return "$?"
  printf -v "$1" %s "${args_options[$args_result]-${3-}}"
}

# args::values NAME ARRAY
# Stores every value in ARRAY.
args::values() {
  args::_check_variable "${2-}" && args::_slot_of "${1-}" || return "$?"
  args::_list "$args_result"
  # The name has been checked, and Bash 4.0 has no other way to assign an array by name.
  if ((${#args_words[@]})); then eval "$2"'=("${args_words[@]}")'; else eval "$2=()"; fi
}

# args::pair NAME KEY [FALLBACK]
# Prints the last value that KEY was given.
args::pair() {
  args::_slot_of "${1-}" || return "$?"
  args::_list "$args_result"
  args::_print_pair "${2-}" "${3-}"
}

# args::origin NAME, args::origin_to VARIABLE NAME
# Give cli, env, config, prompt or default; nothing when no source has it.
args::origin() { args::_origin "${1-}" && printf '%s\n' "$args_result"; }
args::origin_to() { args::_check_variable "${1-}" && args::_origin "${2-}" && printf -v "$1" %s "$args_result"; }

# args::_origin NAME
args::_origin() {
  args::_slot_of "$1" || return "$?"
  args_result=${args_origins[$args_result]-${args_options[$args_result]+cli}}
}

# args::_slot_of NAME
# Leaves in args_result the slot for an option's alias, or for the name of a positional or a variable.
args::_slot_of() {
  local _name=$1 _prefix=${args_positional_prefixes[args_depth]}
  args_result=''
  [[ -n $args_parsed ]] || args::_check_maps
  if [[ -z $args_parsed && ${args_program_edition-} == 2 ]]; then
    args::_report not_parsed "$_name"
    return "$?"
  elif [[ $_name == -* ]]; then
    args_result=${args_aliases[$_name]-}
  elif [[ -n $_name && ((-n $_prefix && -n ${args_kinds["$_prefix$_name>"]-}) || -n ${args_variable_keys[$_name]-}) ]]; then
    args_result=$_name
  fi
  [[ -n $args_result ]] || args::_report undefined_name "$_name"
}

# args::_check_variable NAME
args::_check_variable() {
  local IFS=' '
  [[ $1 == [!0123456789]* && $1 != *[![:alnum:]_]* ]] || args::_report bad_variable "$1"
}

# args::_list SLOT
# Fills args_words with the values of a slot.
args::_list() {
  local _span=${args_spans[$1]-} IFS=' '
  if [[ -n $_span && $_span != *' 1' ]]; then
    args_words=("${args_lists[@]:${_span% *}:${_span#* }}")
  else
    args_words=(${args_options[$1]+"${args_options[$1]}"})
  fi
}

# args::_store_checked NAME VALUE
# Stores a use of an option that counts, repeats, can be negated or is to be checked.
args::_store_checked() {
  local _name=$1 _value=$2 _key=${args_aliases[$1]} _negations
  _negations=" ${args_negations[$_key]-} "
  if [[ ${_negations#* "$_name" } != "$_negations" ]]; then
    # An option's name holds nothing that unset would expand.
    unset -v "args_options[$_key]"
    args_origins[$_key]=cli
  elif [[ -n ${args_attributes["$_key count"]-} ]]; then
    _value=${args_options[$_key]-0}
    args_options[$_key]=$((_value + 1))
  else
    args_options[$_key]=$_value args_resolving=1
    [[ -z ${args_attributes["$_key repeat"]-} ]] || args_repeats+=("$_key=$_value")
  fi
}

# args::_name_of KEY
# Leaves in args_result the name that the runtime knows a value by: --option, <positional> or $VARIABLE.
args::_name_of() {
  args_result=${args_names[$1]%% *}
  case ${args_kinds[$1]} in
    positional) args_result="<$args_result>" ;;
    variable) args_result="\$$args_result" ;;
  esac
}
