# Reads config files into a list of settings. A front end gives each of its values a slot, which is a number.

_module::load runtime/config-file
_module::load runtime/config-line
_module::load runtime/checks
_module::load runtime/types
_module::part runtime/suggest args::_suggest

# The settings that were read, each as SLOT:LINE:VALUE. By slot: where its own begin in that list, their file, and their
# rank. A later file outranks an earlier one, and in a file a deeper section. args_config_rank is that of the current file.
args_setting_list=() args_setting_starts=() args_setting_files=() args_setting_ranks=()
# args_setting_empty is set by a front end's finder: to "always" or "quoted" when an empty value is a value.
_module::state args_config_rank args_setting_empty

# args::_forget_settings
args::_forget_settings() { args_setting_list=() args_setting_starts=() args_setting_files=() args_setting_ranks=() args_config_rank=0; }

# args::_read_optional_configs FINDER FILE...
# Reads those that exist. ~ or $XDG_CONFIG_HOME may lead a name.
args::_read_optional_configs() {
  local _finder=$1 _file _folder=${XDG_CONFIG_HOME-}
  [[ $_folder == /* ]] || _folder=\~/.config
  shift
  for _file; do
    case $_file in '$XDG_CONFIG_HOME/'* | '${XDG_CONFIG_HOME}/'*) _file=$_folder/${_file#*/} ;; esac
    args::_expand_home "$_file"
    [[ ! -e $args_result ]] || args::_read_config "$_finder" "$args_result"
  done
}

# args::_read_config FINDER FILE
# Calls FINDER SECTION NAME VALUE PLACE whenever the name changes, and with an empty NAME for a section's heading. That
# leaves in args_result the slot, or nothing for another command's setting. An empty setting that is no value unsets.
args::_read_config() {
  local _finder=$1 _file=$2 _line _number=0 _section='' _name='' _value _quoted _slot='' _count=${#args_setting_list[@]}
  [[ -e $_file ]] || { args::_expand_home "$_file" && _file=$args_result; }
  args::_read_file "$_file" || return 0
  local IFS=' ' _lead=$'\n' _no_break=$'\xc2\xa0'
  args_config_rank=$((args_config_rank + 1000))
  for _line in "${_lines_read[@]}"; do
    # Only a list has many lines. Those start as the one before, up to the value, and most values need no closer look.
    _number=$((_number + 1)) _value=${_line:${#_lead}} _quoted=''
    if [[ $_line == "$_lead"\"*\" && $_value != ?*\"?* || $_line == "$_lead"\'*\' && $_value != ?*\'?* ]]; then
      _value=${_value:1:${#_value}-2} _quoted=1
    elif [[ $_line != "$_lead"[![:space:]\"\']* || $_value == *[[:space:]] || $_value == *\#* || $_value == *"$_no_break"* ]]; then
      [[ $_line == [!\#]* ]] || continue
      args::_split_line "$_line" || { args::_fail_config_line "$_file:$_number" "$args_problem" && continue; }
      _value=$args_line_value _quoted=$args_line_quoted
      case $args_line_kind in
        blank) continue ;;
        section) _section=$args_line_name args_line_name='' _lead=$'\n' ;;
        setting)
          _lead=${_line%%=*}=
          [[ $_line != "$_lead "* ]] || _lead+=' '
          ;;
      esac
      if [[ -z $args_line_name ]] || [ "$args_line_name" != "$_name" ]; then
        _name=$args_line_name
        "$_finder" "$_section" "$_name" "$_value" "$_file:$_number"
        _slot=$args_result
        [[ -z $_slot ]] || args::_claim_slot "$_slot" "$((args_config_rank + ${#_section}))" "$_file" || _slot=''
      fi
    fi
    if [[ -z $_slot ]]; then
      continue
    elif [[ -n $_value || $args_setting_empty == always || $args_setting_empty:$_quoted == quoted:1 ]]; then
      args_setting_list[_count++]=$_slot:$_number:$_value
    else
      args_setting_starts[_slot]=$_count
    fi
  done
}

# args::_claim_slot SLOT RANK FILE
# Drops the slot's settings of a lower rank. Fails when it has some of a higher one.
args::_claim_slot() {
  local _held=${args_setting_ranks[$1]-0}
  ((_held >= $2)) || args_setting_ranks[$1]=$2 args_setting_files[$1]=$3 args_setting_starts[$1]=${#args_setting_list[@]}
  ((_held <= $2))
}

# args::_settings_of SLOT [repeat]
# Fills args_values and args_places with its last setting, or with all. Fails when it has none.
args::_settings_of() {
  local IFS=' ' # Bash 4.0 splits even a subscript by it.
  local _slot=$1 _file=${args_setting_files[$1]-} _first=${args_setting_starts[$1]-} _entry _count=0 _step=${2:+1}
  args_values=() args_places=()
  [[ -n $_first ]] && ((_first < ${#args_setting_list[@]})) || return 1
  _module::is_bytewise || local LC_ALL=C
  for _entry in "${args_setting_list[@]:_first}"; do
    [[ $_entry == "$_slot":* ]] || continue
    _entry=${_entry#*:} args_values[_count]=${_entry#*:} args_places[_count]=$_file:${_entry%%:*} _count=$((_count + _step))
  done
  ((${#args_values[@]}))
}

# args::_check_other_setting SECTION NAME VALUE PLACE INDEX
# Fails the tool unless a section, or a setting that the running command has no use for, means something to a command.
# INDEX has the line "COMMAND=" for each command, and "COMMAND=NAME" for each plain name that one declares.
args::_check_other_setting() {
  local _section=$1 _name=$2 _value=$3 _place=$4 _line _command _known='' _newline=$'\n'
  args::_plain_name "$_name"
  if [[ -z $_name ]]; then
    [[ -n $_section ]] && ! args::_check_choice "$_section=" "$5" || return 0
  elif [[ -z $_section && $5 == *"=$args_result$_newline"* ]]; then
    return 0
  fi
  args::_split "$5" "$_newline"
  for _line in ${args_words[@]+"${args_words[@]}"}; do
    _command=${_line%=*}
    if [[ -z $_name ]]; then
      [[ $_line != ?*= ]] || _known+=$_command$_newline
    elif [[ -z $_section || -z $_command || "$_section " == "$_command "* || "$_command " == "$_section "* ]]; then
      [[ ${_line##*=} != "$args_result" ]] || return 0
      _known+=${_line##*=}$_newline
    fi
  done
  if [[ -z $_name ]]; then
    args::_fail_config_name section "$_place" "$_section" "$_known"
  elif args::_may_be_secret "$_name" "$_value"; then
    args::_fail_config_line "$_place" syntax
  else
    args::_fail_config_name key "$_place" "$_name" "$_known"
  fi
}

# args::_may_be_secret NAME VALUE
# True when the = of a line seems to be part of a value, as in "TOKEN: abc==", so that NAME is not to be shown.
args::_may_be_secret() {
  _module::is_bytewise || local LC_ALL=C
  local _longest_name=40 _shortest_token=16 IFS=' '
  [[ ${1//[-_.]/} == *[[:punct:][:space:]]* || ${#1} -gt $_longest_name || $2 == =* ]] ||
    [[ -z $2 && (${#1} -ge $_shortest_token || $1 == *[0123456789]*) ]]
}

# args::_fail_config_name key|section PLACE NAME KNOWN_NAMES
args::_fail_config_name() {
  local _kind=$1 _place=$2 _name=$3 _text
  args::_suggest "${_name//_/-}" "$4"
  args::_place "$_place"
  _text="$args_result: unknown $_kind"
  args::_quote "$_name"
  _text+=" $args_result."
  [[ -z $args_suggestion ]] || _text+=" Did you mean '$args_suggestion'?"
  args::_fail "config_$_kind" "$_text" "$_place" "$_name" "$args_suggestion"
}
