# Words with a dash that name no option exactly: clusters, abbreviations, negative numbers, the options of a default
# command, words to forward, and mistakes.

_module::load args/commands
_module::part runtime/types args::_is_negative_number

# args::_read_value [WORD]
# Gives the pending option the next word, if there is one and it may have it.
args::_read_value() {
  local _name=$args_pending _is_optional=${args_option_arg_optional[${args_aliases[$args_pending]}]}
  args_pending=''
  if [[ -n $_is_optional && ${1--} == -* ]]; then
    args::_store "$_name" ''
    (($# == 0)) || args::_read_word "$1"
  elif (($# == 0)) || { ! _module::is_on "${args_program_dash_values:-yes}" && args::_is_option_word "${1%%=*}"; }; then
    args::_report missing_value "$_name" "$@"
  else
    args::_store "$_name" "$1"
  fi
}

# args::_is_option_word WORD
# True for an option's name, an abbreviation of one, and a cluster of letters that are all options.
args::_is_option_word() {
  local _rest=${1#-} _name IFS=' '
  [[ $1 == -?* ]] || return 1
  [[ -z ${args_aliases[$1]-} ]] || return 0
  if [[ $1 == --?* ]]; then
    _module::is_on "${args_program_abbreviations:-yes}" || return 1
    for _name in "${!args_aliases[@]}"; do [ "${_name:0:${#1}}" != "$1" ] || return 0; done
    return 1
  fi
  while [[ $_rest == [[:alnum:]]* && -n ${args_aliases[-${_rest:0:1}]-} ]]; do _rest=${_rest:1}; done
  [[ -z $_rest ]]
}

# args::_read_inexact WORD
# Fails when WORD is a positional.
args::_read_inexact() {
  local _word=$1 _name=${1%%=*}
  if [[ $_word == --* ]]; then args::_match "$_word" "$_name"; else args::_match "$_word"; fi || return "$?"
  if [[ $_word != --* ]]; then
    args::_is_whole_name "$_word" || { args::_read_cluster "${_word:1}" && return 0; }
    args_result=$_name
  fi
  if [[ $_word != *=* ]]; then
    args::_read_bare "$args_result"
  elif [[ -n ${args_option_has_arg[${args_aliases[$args_result]}]} ]]; then
    args::_store "$args_result" "${_word:${#_name}+1}"
  else
    args::_report unexpected_value "$args_result" "${_word:${#_name}+1}"
  fi
  return 0
}

# args::_is_whole_name WORD
# True for -name and -name=VALUE, if there is such an option.
args::_is_whole_name() {
  local _name=${1%%=*}
  [[ ${#_name} -gt 2 && -n ${args_aliases[$_name]-} ]]
}

# args::_read_cluster LETTERS
# The first that takes a value takes the rest.
args::_read_cluster() {
  local _rest=$1 _name
  while [[ -n $_rest ]]; do
    _name=-${_rest:0:1} _rest=${_rest:1}
    if [[ -n $_rest && -n ${args_option_has_arg[${args_aliases[$_name]}]} ]]; then
      args::_store "$_name" "$_rest"
      break
    fi
    args::_read_bare "$_name"
  done
}

# args::_match WORD [LONG_NAME]
# Succeeds when WORD is made of options, and leaves in args_result the name that LONG_NAME stands for. Fails when WORD is a
# positional. A default command's options count too, and it is entered only if the word is for it.
args::_match() {
  local _word=$1 _long=${2-} _start=$args_depth _unknown
  while args::_find_unknown "$_word" "$_long"; do
    _unknown=$args_result
    args::_default_command || break
    args::_enter "$args_result"
    _unknown=''
  done
  if [[ -z ${_unknown-} ]]; then
    args::_commit "$_start" "$args_depth"
    args_result=$_long
  elif args::_is_negative_number "$_word" && ! args::_has_digit_option; then
    args::_leave_to "$_start"
    return 1
  elif [[ -n ${args_forwards[args_depth]} ]]; then
    args::_commit "$_start" "$args_depth"
    args::_forward "$_word"
    return 1
  else
    args::_expand_abbreviation "$_word" "$_unknown" "$_start"
  fi
}

# args::_find_unknown WORD [LONG_NAME]
# Leaves in args_result the first option in WORD that is not defined. Fails when there is none.
args::_find_unknown() {
  local _rest=${1:1} _key
  args_result=${2-}
  if [[ -n $args_result ]]; then
    [[ -z ${args_aliases[$args_result]-} ]]
    return "$?"
  fi
  ! args::_is_whole_name "$1" || return 1
  while [[ -n $_rest ]]; do
    args_result=-${_rest:0:1} _rest=${_rest:1}
    _key=${args_aliases[$args_result]-}
    [[ -n $_key ]] || return 0
    [[ -z ${args_option_has_arg[$_key]} ]] || break
  done
  return 1
}

# args::_commit START DEPTH
# Goes from default commands that were entered on trial to those between the depths, entered for good.
args::_commit() {
  local _start=$1 _depth=$2
  ((args_depth > _start)) || return 0
  args::_leave_to "$_start"
  while ((args_depth < _depth)) && args::_enter_default; do :; done
}

# args::_forward WORD
# Makes WORD the next positional, whatever it resembles, and keeps it for the last one.
args::_forward() {
  local _index=${#args_cleaned[@]}
  args_forwarded[_index]=1
  ((_index)) || args_non_command_depth=none
}

# args::_has_digit_option
args::_has_digit_option() {
  local _digit
  for _digit in 0 1 2 3 4 5 6 7 8 9; do
    [[ -z ${args_aliases["-$_digit"]-} ]] || return 0
  done
  return 1
}

# args::_expand_abbreviation WORD NAME START
# Leaves in args_result the one option that starts with NAME, or reports NAME. START is the depth that the walk had reached.
args::_expand_abbreviation() {
  local _word=$1 _name=$2 _start=$3
  args_words=()
  [[ $_word != --* ]] || ! _module::is_on "${args_program_abbreviations:-yes}" || args::_find_abbreviated "$_name"
  ((${#args_words[@]} < 2)) || { printf -v args_result ', %s' "${args_words[@]}" && args::_report ambiguous_option "$_name" "${args_result#, }"; }
  if ((${#args_words[@]} == 0)); then
    # After a misspelled command its options are unknown too, and the command is the mistake to show.
    if ((${#args_cleaned[@]})) && [[ ${args_command_kinds[args_depth]} == command ]] && args::_needs_command; then
      args::_report unknown_command "${args_cleaned[0]}"
    fi
    args::_report unknown_option "$_name" "$_word" "$_start"
  fi
  _name=${args_words[0]}
  args::_leave_to "$_start"
  until [[ -n ${args_aliases[$_name]-} ]]; do args::_enter_default; done
  args_result=$_name
}

# args::_find_abbreviated PREFIX
# Adds to args_words the names that start with PREFIX, one for each meaning.
args::_find_abbreviated() {
  local _prefix=$1 _key _names _candidate IFS=' '
  for _key in ${args_keys[@]+"${args_keys[@]}"}; do
    [[ $_key == -* && -z ${args_attributes["$_key hidden"]-} ]] || continue
    for _names in "${args_names[$_key]}" "${args_negations[$_key]-}"; do
      _candidate=" $_names"
      _names=${_candidate#* "$_prefix"}
      [ "$_names" = "$_candidate" ] || args_words+=("$_prefix${_names%% *}")
    done
  done
}
