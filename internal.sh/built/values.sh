# The values of a built tool. The code that ts/compile/ writes calls these functions, which do what args/sources.sh and
# args/accept.sh do for the interpreter. By a value's ID:
#   _args_value_ID    its word, or its list; unset when it has none
#   _args_from_ID     its source; unset for one that was typed, and "cli" after --no-NAME
#   _args_place_ID    where each of its words is from, or all of them; see args::_place
#   _args_traits_ID   those of "secret", "optional" and "stdin" that it has
# A NAME is --option, <positional> or $VARIABLE. Only an ID is ever evaluated.

_module::load runtime/types
_module::load runtime/decimals
_module::load runtime/checks
_module::load runtime/messages
_module::load runtime/outside
_module::load runtime/faults

# args::_load ID
# Fills args_values, args_places and args_source. Fails when it has no value.
args::_load() {
  local _value=_args_value_$1 _from=_args_from_$1 IFS=' '
  args_values=() args_places=() args_source=${!_from-${!_value+cli}}
  [[ ${!_from-cli} == cli ]] || eval "args_places=(\"\${_args_place_$1[@]}\")"
  [[ -n ${!_value+set} ]] && eval "args_values=(\"\${${_value}[@]}\")"
}

# args::_save ID
args::_save() {
  local IFS=' '
  eval "_args_value_$1=(\"\${args_values[@]}\") _args_from_$1=\$args_source"
  ((${#args_places[@]} == 0)) || eval "_args_place_$1=(\"\${args_places[@]}\")"
}

# args::_source_of ID
# Sets args_source. Fails when no source has spoken of it.
args::_source_of() {
  local _value=_args_value_$1 _from=_args_from_$1
  args_source=${!_from-${!_value+cli}}
  [[ -n $args_source ]]
}

# args::_from_env ID VARIABLE
args::_from_env() {
  [[ -n ${!2-} ]] && ! { args::_source_of "$1" && [[ $args_source == cli ]]; } || return 0
  args_source=env args_values=("${!2}") args_places=("\$$2")
  args::_save "$1"
}

# args::_refuse_ansi_global ID VARIABLE
# A sequence that is not exported has come from ansi.sh, which has globals such as REVERSE.
args::_refuse_ansi_global() {
  [[ ${!2-} == $'\e'* ]] && ! args::_source_of "$1" && ! compgen -e -X "!$2" >/dev/null || return 0
  args::_fault "env=$2 is also a global of ansi.sh. Choose another name, or set ANSI_NO_SIMPLE_COMMAND_NAMES=1 before sourcing"
  exit 1
}

# args::_from_default ID VALUE
args::_from_default() {
  ! args::_source_of "$1" || return 0
  args_source=default args_values=("$2") args_places=(default)
  args::_save "$1"
}

# args::_from_function ID NAME FUNCTION [repeat]
args::_from_function() {
  local IFS=' '
  ! args::_source_of "$1" || return 0
  args::_call_for "$2" default_from "$3"
  [[ -n $args_result ]] || return 0
  if [[ -n ${4-} ]]; then args::_split "$args_result" $'\n'; else args_words=("$args_result"); fi
  args_source=default args_values=("${args_words[@]}") args_places=(default)
  args::_save "$1"
}

# args::_find_choices ID NAME FUNCTION [required]
# Sets _args_choices, if they are needed.
args::_find_choices() {
  _args_choices=''
  [[ -z $args_on_error ]] && { args::_source_of "$1" || [[ -n ${4-} ]]; } || return 0
  args::_call_for "$2" choices_from "$3"
  args::_choices_in "$args_result"
  _args_choices=$args_result
}

# args::_read_switch ID NAME [count|ON]
# Turns a flag on or off by its word from the environment, a file or its default. ON is what it then holds, if not 1.
args::_read_switch() {
  local _counts=''
  [[ ${3-} != count ]] || _counts=count
  args::_load "$1" && [[ $args_source != cli && -n ${args_values[0]} ]] || return 0
  unset -v "_args_value_$1"
  if ! args::_check_switch "${args_values[0]}" "$_counts"; then
    args::_fail_switch "$2" "${args_values[0]}" "${args_places[0]}" "$args_problem"
  elif ((args_result)); then
    [[ -n $_counts ]] || args_result=${3-1}
    args_values=("$args_result")
    args::_save "$1"
  fi
}

# args::_split_list ID SIGN
args::_split_list() {
  local _index _places=() IFS=' '
  args::_load "$1" || return 0
  args::_split_values "$2" "${args_values[@]}"
  args_values=("${args_words[@]}")
  if ((${#args_places[@]} > 1)); then
    for _index in "${args_pieces[@]}"; do _places+=("${args_places[_index]}"); done
    args_places=("${_places[@]}")
  fi
  args::_save "$1"
}

# args::_export ID VARIABLE
args::_export() { ! args::_load "$1" || export "$2=${args_values[0]}"; }

# args::_require ID NAME [VARIABLE] [CHOICES]
args::_require() { args::_source_of "$1" || args::_fail_missing_required "$2" "${3-}" "${4-}"; }

# args::_allow_sources ID NAME SOURCES
args::_allow_sources() {
  args::_load "$1" || :
  [[ ,$3,default,prompt,, == *",$args_source,"* ]] || args::_fail_source "$2" "${args_places[0]-}" "$3"
}

# args::_expand_homes ID
args::_expand_homes() {
  args::_source_of "$1" && [[ $args_source != cli ]] || return 0
  args::_check "$1" '' '' args::_expand_home
}

# args::_note_tildes ID NAME
args::_note_tildes() {
  local _value
  args::_load "$1" && [[ $args_source == cli ]] || return 0
  for _value in "${args_values[@]}"; do [[ $_value/ != \~/* ]] || args::_warn_tilde "$2"; done
}

# args::_check ID NAME EXPECTED CHECK [ARGUMENT...]
# Calls CHECK VALUE ARGUMENT... for each of its values, and stores what that makes of them.
args::_check() {
  local _id=$1 _name=$2 _expected=$3 _check=$4 _traits=_args_traits_$1 _value _index=0 _checked=() IFS=' '
  args::_load "$_id" || return 0
  local _source=$args_source _places=("${args_places[@]-}")
  _traits=${!_traits-}
  shift 4
  for _value in "${args_values[@]}"; do
    # An optional value that was left out has nothing to check, and a - for stdin only what the author checks.
    if [[ $_value:$_traits == :*optional* && -z $_value ]] || [[ $_value == - && $_traits == *stdin* && $_check != *validate ]]; then
      :
    elif "$_check" "$_value" "$@"; then
      _value=$args_result
    else
      args::_report_invalid "$_name" "$_value" "${_places[_index]-${_places[0]}}" "$_expected" "$_traits" "${1-}"
    fi
    _checked+=("$_value") _index=$((_index + 1))
  done
  args_source=$_source args_values=("${_checked[@]}") args_places=()
  args::_save "$_id"
}

# args::_report_invalid NAME VALUE PLACE EXPECTED TRAITS CHOICES
args::_report_invalid() {
  local _problem=$args_problem _secret=''
  args_suggestion=''
  [[ $1 != \<* ]] || args::_suggest_command "$2"
  [[ $_problem:$5 != file:*stdin* ]] || _problem=stdin
  [[ $5 != *secret* ]] || _secret=1
  if [[ $_problem == choice ]]; then
    [[ -z $6 ]] || args::_fail_choice "$1" "$2" "$3" "$6" "$args_suggestion"
  else
    args::_fail_invalid_value "$1" "$2" "$3" "$_problem" "$4" "$args_suggestion" "$_secret"
  fi
}

# args::_keep_unique ID
args::_keep_unique() {
  local IFS=' '
  args::_load "$1" || return 0
  args::_drop_repeats "${args_values[@]}"
  args_values=("${args_words[@]}")
  args::_save "$1"
}

# args::_note_deprecated ID NAME ADVICE
args::_note_deprecated() { ! args::_source_of "$1" || [[ $args_source == default ]] || args::_warn_deprecated "$2" "$3"; }

# args::_hand_over ID OTHER_ID list|last|count|flag [ON]
# Gives an option what was typed for one that it hides.
args::_hand_over() {
  if args::_load "$1"; then
    case $3 in
      last) args_values=("${args_values[${#args_values[@]} - 1]}") ;;
      count) args_values=("${args_values[0]:-1}") ;;
      flag) args_values=("$4") ;;
    esac
    eval "_args_value_$2=(\"\${args_values[@]}\")"
  elif [[ -n $args_source ]]; then
    eval "_args_from_$2=cli"
  fi
  unset -v "_args_value_$1" "_args_from_$1"
}
