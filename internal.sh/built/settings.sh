# Gives the settings of config and dotenv files to the values of a built tool, as args/config.sh does for the interpreter.
# _args_settings has a row for each slot: "ID NAME... | TRAITS".

_module::load built/values
_module::load runtime/config
_module::load runtime/dotenv

# args::_from_dotenv ID INDEX
args::_from_dotenv() {
  [[ -n ${args_dotenv_values[$2]-} ]] && ! args::_source_of "$1" || return 0
  args::_give "$1" "${args_dotenv_values[$2]}" dotenv "${args_dotenv_places[$2]}"
}

# args::_declare_setting ID NAMES [TRAITS]
# TRAITS may have "repeat"; "always" or "quoted", for an empty value; and last "refused NAME SOURCES".
args::_declare_setting() { _args_settings+=("$1 $2 | ${3-}"); }

# args::_read_named_configs ID
args::_read_named_configs() {
  local _file _source
  args::_load "$1" && args::_source_of "$1" && _source=$args_source || return 0
  for _file in "${args_values[@]}"; do
    [[ -z $_file || (! -e $_file && $_source == default) ]] || args::_read_config args::_find_setting "$_file"
  done
}

# args::_find_setting SECTION NAME VALUE PLACE
# The finder of args::_read_config.
args::_find_setting() {
  local _slot='' _traits
  if [[ -z $1 || "$args_command " == "$1 "* ]]; then
    args_result=''
    [[ -n $2 ]] || return 0
    args::_slot_named "${2#--}" || { args::_plain_name "$2" && args::_slot_named "$args_result"; } && _slot=$args_result
  fi
  if [[ -z $_slot || -n $1 ]]; then
    _args_index_settings
    args::_check_other_setting "$@" "$_args_index"
  fi
  if [[ -n $_slot ]]; then
    _traits=${_args_settings[_slot]#*| } _traits=${_traits#repeat} _traits=${_traits# } args_setting_empty=${_traits%% *}
    [[ $_traits != *refused* ]] || { _traits=${_traits#*refused } && args::_fail_source "${_traits% *}" "$4" "${_traits#* }"; }
  fi
  args_result=$_slot
}

# args::_slot_named NAME
args::_slot_named() {
  local _row
  args_result=0
  [[ $1 != *' '* && -n ${_args_settings+set} ]] || return 1
  for _row in "${_args_settings[@]}"; do
    _row=${_row%%|*}
    [ "${_row#* "$1" }" = "$_row" ] || return 0
    args_result=$((args_result + 1))
  done
  return 1
}

# args::_from_settings
# A setting outranks only a default.
args::_from_settings() {
  local _row _id _slot=0 _repeats IFS=' '
  [[ -z ${_args_settings+set} ]] || for _row in "${_args_settings[@]}"; do
    _id=${_row%% *} _repeats=${_row#*| } _repeats=${_repeats%% *}
    [[ $_repeats == repeat ]] || _repeats=''
    if { ! args::_source_of "$_id" || [[ $args_source == default ]]; } && args::_settings_of "$_slot" "$_repeats"; then
      eval "_args_value_$_id=(\"\${args_values[@]}\") _args_from_$_id=config _args_place_$_id=(\"\${args_places[@]}\")"
    fi
    _slot=$((_slot + 1))
  done
}
