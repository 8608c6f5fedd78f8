# Gives the settings of config and dotenv files to the definitions. It fills args_settings, of args/sources.sh:
#   "name NAME"    the slot that a file means by NAME, as it was defined or in its plain form: its index in args_keys
#   "KEY slot"     the same, by key
#   "$NAME", "$NAME place"    what the dotenv file says of a variable

_module::load args/immediate
_module::load args/rules
_module::load runtime/config
_module::part runtime/dotenv args::_read_dotenv
_module::part args/scopes args::_visit_commands

# Every command's names, as args::_check_other_setting takes them. It is made only when a setting is not the running command's.
_module::state args_config_index

# args::_load_config [KEY...]
# Reads args_program_config_files. Then resolves the options that name config files, and reads those.
args::_load_config() {
  local _key _file _files
  args_config_index=''
  args::_forget_settings
  args::_name_settings ${args_keys[@]+"${args_keys[@]}"}
  [[ -z ${args_program_config_files[0]-} ]] || args::_read_optional_configs args::_find_slot "${args_program_config_files[@]}"
  for _key; do
    if args::_is_late "$_key"; then args::_resolve_late "$_key"; else args::_resolve_one "$_key"; fi
    args::_list "$_key"
    ((${#args_words[@]})) || continue
    _files=("${args_words[@]}")
    for _file in "${_files[@]}"; do
      [[ -z $_file || (! -e $_file && ${args_origins[$_key]} == default) ]] || args::_read_config args::_find_slot "$_file"
    done
  done
}

# args::_find_slot SECTION NAME VALUE PLACE
# The finder of args::_read_config.
args::_find_slot() {
  local _section=$1 _name=$2 _place=$4 _slot='' _key _from
  if [[ -z $_section || "$args_command " == "$_section "* ]]; then
    args_result=''
    [[ -n $_name ]] || return 0
    args::_plain_name "$_name"
    _slot=${args_settings["name ${_name#--}"]-${args_settings["name $args_result"]-}}
  fi
  if [[ -z $_slot || -n $_section ]]; then
    [[ -n $args_config_index ]] || args::_visit_commands args::_index_settings
    args::_check_other_setting "$@" "$args_config_index"
  fi
  if [[ -n $_slot ]]; then
    _key=${args_keys[_slot]} _from=${args_attributes["$_key from"]-config} args_setting_empty=''
    [[ $_from == *config* ]] || args::_report source "$_key" "$_place"
    if args::_takes_empty "$_key"; then args_setting_empty=always; fi
    [[ ${args_program_edition-} != 2 ]] || args_setting_empty=${args_setting_empty:+quoted}
  fi
  args_result=$_slot
}

# args::_takes_empty KEY
# True when an empty setting can be a value. Otherwise it unsets, as an empty variable does.
args::_takes_empty() {
  local _key=$1
  [[ $_key != -* || -n ${args_option_has_arg[$_key]} ]] || return 1
  [[ -z ${args_option_arg_optional[$_key]-} ]] || return 0
  [[ -z ${args_attributes["$_key type"]-} ]] && args::_keeps_rules "$_key" ''
}

# args::_find_setting KEY
# Fills the current value from the dotenv file, or else from the config files.
args::_find_setting() {
  local _key=$1 _variable=\$${args_attributes["$1 env"]-} _slot=${args_settings["$1 slot"]-}
  if [[ -n ${args_settings[$_variable]-} ]]; then
    args_source=dotenv args_values=("${args_settings[$_variable]}") args_places=("${args_settings["$_variable place"]}")
  else
    [[ -n $_slot ]] && args::_settings_of "$_slot" "${args_attributes["$_key repeat"]-}" && args_source=config
  fi
}

# args::_load_dotenv FILE
args::_load_dotenv() {
  local _file=$1 _key _variables=() _index IFS=' '
  for _key in ${args_keys[@]+"${args_keys[@]}"}; do _variables+=(${args_attributes["$_key env"]+"${args_attributes["$_key env"]}"}); done
  ((${#_variables[@]})) || return 0
  args::_read_dotenv "$_file" "${_variables[@]}"
  ((${#args_dotenv_values[@]} == 0)) || for _index in "${!args_dotenv_values[@]}"; do
    _key=\$${_variables[_index]}
    args_settings[$_key]=${args_dotenv_values[_index]} args_settings["$_key place"]=${args_dotenv_places[_index]}
  done
}

# args::_name_settings KEY...
args::_name_settings() {
  local _key _name _slot=-1 _other IFS=' '
  for _key; do
    _slot=$((_slot + 1))
    case ${args_kinds[$_key]} in
      positional) [[ $_key == "${args_positional_prefixes[args_depth]}"* ]] || continue ;;
      variable) [[ ${args_variable_keys[${args_names[$_key]}]} == "$_key" ]] || continue ;;
    esac
    args::_setting_names "$_key" || continue
    args_settings["$_key slot"]=$_slot
    for _name in "${args_words[@]}"; do
      # A name as it was defined beats the plain form of another, and an option beats a positional.
      _other=${args_settings["name $_name"]-}
      [[ $_key != -* && -n $_other && ${args_keys[_other]} == -* ]] || args_settings["name $_name"]=$_slot
      args::_plain_name "$_name"
      [[ -n ${args_settings["name $args_result"]-} ]] || args_settings["name $args_result"]=$_slot
    done
  done
}

# args::_index_settings KEY...
# Adds a scope to args_config_index, for args::_visit_commands.
args::_index_settings() {
  local _key _name
  args_config_index+=$args_scope=$'\n'
  for _key; do
    args::_setting_names "$_key" || continue
    for _name in "${args_words[@]}"; do
      args::_plain_name "$_name"
      args_config_index+=$args_scope=$args_result$'\n'
    done
  done
}

# args::_setting_names KEY
# Fills args_words with the names that a file may use for a definition: its long names and its variable. Fails for none.
args::_setting_names() {
  local _key=$1 _rest="${args_names[$1]} ${args_attributes["$1 env"]-} " _name
  case ${args_kinds[$_key]} in command | plain | requirement | one_of | exit_code | shadowed) return 1 ;; esac
  [[ -z ${args_attributes["$_key config"]-} ]] || return 1
  args_words=()
  while [[ $_rest == [!\ ]* ]]; do
    _name=${_rest%% *} _rest=${_rest#* }
    case $_name in
      --help | --version | --completion | --bash-completion) ! args::_is_immediate "$_name" || break ;;
      -[!-]) [ "$_name" = "$_key" ] || continue ;;
    esac
    _name=${_name#-}
    args_words+=("${_name#-}")
  done
  ((${#args_words[@]}))
}
