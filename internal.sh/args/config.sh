# Gives the settings of config and dotenv files to the definitions. It fills args_settings, of args/sources.sh:
#   "name NAME"    the key that a file means by NAME, as it was defined or in its plain form
#   "KEY values"   its values, each on a line as NUMBER:VALUE, with the number of its line in "KEY file"
#   "KEY rank"     where they are from; a later file outranks an earlier one, and in a file a deeper section
#   "$NAME", "$NAME place"    what the dotenv file says of a variable

_module::load runtime/config
_module::load args/immediate
_module::load args/rules
_module::part args/scopes args::_walk

# args_config_rank is the rank of the file being read. args_config_index has every command's names, as
# args::_check_other_setting takes them; it is made only when a setting is not the running command's.
_module::state args_config_rank args_config_index

# args::_load_config KEY...
# Resolves the options that name config files, and reads the files.
args::_load_config() {
  local _key _file _files _ranks_in_a_file=1000
  args_config_rank=0 args_config_index=''
  args::_name_settings "${args_keys[@]}"
  for _key; do
    if args::_is_late "$_key"; then args::_resolve_late "$_key"; else args::_resolve_one "$_key"; fi
    args::_list "$_key"
    ((${#args_words[@]})) || continue
    _files=("${args_words[@]}")
    for _file in "${_files[@]}"; do
      [[ -n $_file && (-e $_file || ${args_origins[$_key]} != default) ]] || continue
      args_config_rank=$((args_config_rank + _ranks_in_a_file))
      args::_read_config "$_file" args::_add_setting
    done
  done
}

# args::_add_setting SECTION NAME VALUE PLACE QUOTED
# Another command's setting is passed over.
args::_add_setting() {
  local _section=$1 _name=$2 _value=$3 _place=$4 _quoted=$5 _key='' _rank=$((args_config_rank + ${#1}))
  if [[ -z $_section || "$args_command " == "$_section "* ]]; then
    [[ -n $_name ]] || return 0
    args::_plain_name "$_name"
    _key=${args_settings["name ${_name#--}"]-${args_settings["name $args_result"]-}}
  fi
  if [[ -z $_key || -n $_section ]]; then
    [[ -n $args_config_index ]] || args::_walk args::_index_settings
    args::_check_other_setting "$_section" "$_name" "$_value" "$_place" "$args_config_index"
  fi
  [[ -n $_key && ${args_settings["$_key rank"]-0} -le $_rank ]] || return 0
  if [[ ${args_settings["$_key rank"]-} != "$_rank" || -z ${args_attributes["$_key repeat"]-} ]]; then
    args_settings["$_key rank"]=$_rank args_settings["$_key file"]=${_place%:*} args_settings["$_key values"]=''
  fi
  if [[ -n $_value ]] || args::_takes_empty "$_key" "$_quoted"; then
    args_settings["$_key values"]+=${_place##*:}:$_value$'\n'
  else
    args_settings["$_key values"]=''
  fi
}

# args::_takes_empty KEY QUOTED
# True when an empty setting is a value. Otherwise it unsets, as an empty variable does.
args::_takes_empty() {
  local _key=$1
  [[ -n $2 || ${args_program_edition-} != 2 ]] || return 1
  [[ $_key != -* || -n ${args_option_has_arg[$_key]} ]] || return 1
  [[ -n ${args_option_arg_optional[$_key]-} ]] || args::_check_rules "$_key" '' "${args_attributes["$_key choice"]-}"
}

# args::_find_setting KEY
# Fills the value in hand from the dotenv file, or else from the config files.
args::_find_setting() {
  local _key=$1 _variable=\$${args_attributes["$1 env"]-} _file=${args_settings["$1 file"]-} _entry
  if [[ -n ${args_settings[$_variable]-} ]]; then
    args_source=dotenv args_values=("${args_settings[$_variable]}") args_places=("${args_settings["$_variable place"]}")
    return 0
  fi
  [[ -n ${args_settings["$_key values"]-} ]] || return 1
  _module::is_bytewise || local LC_ALL=C
  args::_split "${args_settings["$_key values"]}" $'\n'
  args_source=config
  for _entry in "${args_words[@]}"; do args_values+=("${_entry#*:}") args_places+=("$_file:${_entry%%:*}"); done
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
  local _key _name
  for _key; do
    case ${args_kinds[$_key]} in
      positional) [[ $_key == "${args_positional_prefixes[args_depth]}"* ]] || continue ;;
      variable) [[ ${args_variable_keys[${args_names[$_key]}]} == "$_key" ]] || continue ;;
    esac
    args::_setting_names "$_key" || continue
    for _name in "${args_words[@]}"; do
      # A name as it was defined beats the plain form of another, and an option beats a positional.
      [[ $_key != -* && ${args_settings["name $_name"]-} == -* ]] || args_settings["name $_name"]=$_key
      args::_plain_name "$_name"
      : "${args_settings["name $args_result"]=$_key}"
    done
  done
}

# args::_index_settings KEY...
# Adds a scope to args_config_index, for args::_walk.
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
  case ${args_kinds[$_key]} in command | plain | requirement | shadowed) return 1 ;; esac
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
