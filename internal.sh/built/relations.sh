# The options of a built tool that conflict with each other, or need each other. See built/values.sh.

_module::load built/values

# args::_is_given ID
# A default neither conflicts with an option nor needs one.
args::_is_given() { args::_load "$1" && args::_source_of "$1" && [[ $args_source != default ]]; }

# args::_refuse_both ID NAME OTHER_ID OTHER_NAME
args::_refuse_both() {
  local _place=_args_place_$1 _other_place=_args_place_$3
  ! args::_is_given "$1" || ! args::_is_given "$3" || args::_fail_conflict "$2" "$4" "${!_place-}" "${!_other_place-}"
}

# args::_need_other ID NAME OTHER_ID OTHER_NAME
args::_need_other() {
  local _place=_args_place_$1
  args::_load "$3" || ! args::_is_given "$1" || args::_fail_needs "$2" "$4" "${!_place-}"
}

# args::_check_one_of required|optional ID NAME [ID NAME]...
args::_check_one_of() {
  local _need=$1 _given=() _names=''
  shift
  while (($#)); do
    ! args::_load "$1" || _need=optional
    if args::_is_given "$1"; then
      ((${#_given[@]} == 0)) || args::_refuse_both "${_given[@]}" "$1" "$2"
      _given=("$1" "$2")
    fi
    _names+=", $2"
    shift 2
  done
  [[ $_need == optional ]] || args::_fail_one_of "${_names#, }"
}

# args::_drop_outranked ROW...
# A ROW is an option's ID, "flag" or "param", and the IDs of those that it conflicts with. An option loses its value when
# a stronger source has turned one of those on, unless that one loses its own.
args::_drop_outranked() {
  local _row _losers=() IFS=' '
  for _row; do
    ! args::_is_outranked "$_row" "$@" || _losers+=("_args_value_${_row%% *}" "_args_from_${_row%% *}" "_args_place_${_row%% *}")
  done
  ((${#_losers[@]} == 0)) || unset -v "${_losers[@]}"
}

# args::_is_outranked ROW ROW...
args::_is_outranked() {
  local _own=$1 _row _order=' cli env dotenv config '
  args::_source_of "${_own%% *}" && [[ $args_source != default ]] || return 1
  _order=${_order%%"$args_source "*}
  shift
  for _row; do
    [[ " ${_own#* * } " == *" ${_row%% *} "* ]] || continue
    args::_load "${_row%% *}" || continue
    args::_source_of "${_row%% *}"
    [[ $_order == *" $args_source "* ]] || continue
    [[ ${_row#* } == param* || $args_source == cli ]] || ! args::_check_switch "${args_values[0]}" || ((args_result)) || continue
    args::_is_outranked "$_row" "$@" || return 0
  done
  return 1
}
