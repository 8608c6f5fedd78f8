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
# Fills args_values. Fails when it has no value.
args::_load() {
  local _value=_args_value_$1 IFS=' '
  [[ -n ${!_value+set} ]] && eval "args_values=(\"\${${_value}[@]}\")"
}

# args::_save ID
# Makes args_words its values.
args::_save() {
  local IFS=' '
  eval "_args_value_$1=(\"\${args_words[@]}\")"
}

# args::_give ID VALUE SOURCE PLACE
args::_give() { eval "_args_value_$1=(\"\$2\") _args_from_$1=\$3 _args_place_$1=(\"\$4\")"; }

# args::_copy ID OTHER_ID
args::_copy() {
  local IFS=' '
  unset -v "_args_value_$2" "_args_from_$2"
  ! args::_source_of "$1" || printf -v "_args_from_$2" %s "$args_source"
  ! args::_load "$1" || eval "_args_value_$2=(\"\${args_values[@]}\") _args_place_$2=(\"\${_args_place_$1[@]-}\")"
}

# args::_place_of ID [INDEX]
# Leaves in args_result where one of its values is from.
args::_place_of() {
  local _first=_args_place_$1 _own="_args_place_$1[${2-0}]"
  args_result=${!_own-${!_first-}}
}

# args::_source_of ID
# Sets args_source. Fails when no source has given it a value, or turned it off.
args::_source_of() {
  local _value=_args_value_$1 _from=_args_from_$1
  args_source=${!_from-${!_value+cli}}
  [[ -n $args_source ]]
}

# args::_from_env ID VARIABLE
args::_from_env() {
  args::_source_of "$1" || :
  [[ -z ${!2-} || $args_source == cli ]] || args::_give "$1" "${!2}" env "\$$2"
}

# args::_refuse_ansi_global ID VARIABLE
# A sequence that is not exported has come from ansi.sh, which has globals such as REVERSE.
args::_refuse_ansi_global() {
  [[ ${!2-} == $'\e'* ]] && ! args::_source_of "$1" && ! compgen -e -X "!$2" >/dev/null || return 0
  args::_fault "env=$2 is also a global of ansi.sh. Choose another name, or set ANSI_NO_SIMPLE_COMMAND_NAMES=1 before sourcing"
  exit 1
}

# args::_from_default ID VALUE
args::_from_default() { args::_source_of "$1" || args::_give "$1" "$2" default default; }

# args::_from_function ID NAME FUNCTION [repeat]
args::_from_function() {
  ! args::_source_of "$1" || return 0
  args::_call_for "$2" default_from "$3"
  [[ -n $args_result ]] || return 0
  args::_give "$1" "$args_result" default default
  [[ -z ${4-} ]] || { args::_split "$args_result" $'\n' && args::_save "$1"; }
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
  args::_load "$1" && args::_source_of "$1" && [[ $args_source != cli && -n ${args_values[0]} ]] || return 0
  unset -v "_args_value_$1"
  if ! args::_check_switch "${args_values[0]}" "$_counts"; then
    args::_place_of "$1"
    args::_fail_switch "$2" "${args_values[0]}" "$args_result" "$args_problem"
  elif ((args_result)); then
    [[ -n $_counts ]] || args_result=${3-1}
    printf -v "_args_value_$1" %s "$args_result"
  fi
}

# args::_split_list ID SIGN
args::_split_list() {
  local IFS=' '
  args::_load "$1" || return 0
  args::_split_values "$2" "${args_values[@]}"
  args::_save "$1"
  args::_split_places "$1" # only with files
}

# args::_split_places ID
# Gives each piece the place of the value that it is from.
args::_split_places() {
  local _index _places=() _second="_args_place_$1[1]" IFS=' '
  [[ -n ${!_second+set} ]] || return 0
  for _index in "${args_pieces[@]}"; do args::_place_of "$1" "$_index" && _places+=("$args_result"); done
  eval "_args_place_$1=(\"\${_places[@]}\")"
}

# args::_export ID VARIABLE
args::_export() { ! args::_load "$1" || export "$2=${args_values[0]}"; }

# args::_require ID NAME [VARIABLE] [CHOICES]
args::_require() { args::_source_of "$1" || args::_fail_missing_required "$2" "${3-}" "${4-}"; }

# args::_allow_sources ID NAME SOURCES
args::_allow_sources() {
  ! args::_source_of "$1" || [[ ,$3,default,prompt, == *",$args_source,"* ]] || {
    args::_place_of "$1"
    args::_fail_source "$2" "$args_result" "$3"
  }
}

# args::_expand_homes ID
args::_expand_homes() {
  args::_source_of "$1" && [[ $args_source != cli ]] || return 0
  args::_check "$1" '' '' args::_expand_home
}

# args::_note_tildes ID NAME
args::_note_tildes() {
  local _value
  args::_load "$1" && args::_source_of "$1" && [[ $args_source == cli ]] || return 0
  for _value in "${args_values[@]}"; do [[ $_value/ != \~/* ]] || args::_warn_tilde "$2"; done
}

# args::_check ID NAME EXPECTED CHECK [ARGUMENT...]
# Calls CHECK VALUE ARGUMENT... for each of its values, and stores what that makes of them.
args::_check() {
  local _id=$1 _name=$2 _expected=$3 _check=$4 _value _index=-1 IFS=' '
  args::_load "$_id" || return 0
  shift 4
  for _value in "${args_values[@]}"; do
    _index=$((_index + 1))
    ! args::_is_exempt "$_id" "$_value" "$_check" || continue # only with exemptions
    if ! "$_check" "$_value" "$@"; then
      args::_report_invalid "$_id" "$_index" "$_name" "$_value" "$_expected" "${1-}"
    elif [ "$args_result" != "$_value" ]; then
      eval "_args_value_${_id}[_index]=\$args_result"
    fi
  done
}

# args::_has_trait ID TRAIT
args::_has_trait() {
  local _traits=_args_traits_$1
  [[ ${!_traits-} == *"$2"* ]]
}

# args::_is_exempt ID VALUE CHECK
# An optional value that was left out has nothing to check, and a - for stdin only what the author checks.
args::_is_exempt() {
  case $2:$3 in
    :"$3") args::_has_trait "$1" optional ;;
    -:args::_validate) return 1 ;;
    -:"$3") args::_has_trait "$1" stdin ;;
    *) return 1 ;;
  esac
}

# args::_report_invalid ID INDEX NAME VALUE EXPECTED CHOICES
args::_report_invalid() {
  local _secret=''
  args_suggestion=''
  [[ $3 != \<* ]] || args::_suggest_command "$4"                                     # only with fallbacks
  [[ $args_problem != file ]] || ! args::_has_trait "$1" stdin || args_problem=stdin # only with exemptions
  ! args::_has_trait "$1" secret || _secret=1                                        # only with secrets
  args::_place_of "$1" "$2"
  [[ $args_problem != choice ]] || { args::_fail_choice "$3" "$4" "$args_result" "$6" "$args_suggestion" && return 0; } # only with choices
  args::_fail_invalid_value "$3" "$4" "$args_result" "$args_problem" "$5" "$args_suggestion" "$_secret"
}

# args::_keep_unique ID
args::_keep_unique() {
  local IFS=' '
  ! args::_load "$1" || { args::_drop_repeats "${args_values[@]}" && args::_save "$1"; }
}

# args::_note_deprecated ID NAME ADVICE
args::_note_deprecated() { ! args::_source_of "$1" || [[ $args_source == default ]] || args::_warn_deprecated "$2" "$3"; }

# args::_hand_over ID OTHER_ID list|last|count|flag [ON]
# Gives an option what was typed for one that it hides.
args::_hand_over() {
  local IFS=' '
  if args::_load "$1"; then
    case $3 in
      list) args_words=("${args_values[@]}") ;;
      last) args_words=("${args_values[${#args_values[@]} - 1]}") ;;
      count) args_words=("${args_values[0]:-1}") ;;
      flag) args_words=("$4") ;;
    esac
    args::_save "$2"
  elif args::_source_of "$1"; then
    printf -v "_args_from_$2" cli
  fi
  unset -v "_args_value_$1" "_args_from_$1"
}
