# Reads a config file of "name = value" lines into _settings, which args-sources.sh declares:
#   "SLOT count" -> how many values; "SLOT N" -> a value; "SLOT N place" -> its FILE:LINE; "SLOT file" -> its file's number

# args::_read_config FILE
args::_read_config() {
  local _file=$1 _found=() _index
  local -A _slots
  args::_parse_config "$_file"
  _settings["files"]+=.
  args::_index_settings '=' "${args_keys[@]}"
  for ((_index = 0; _index < ${#_found[@]}; _index += 3)); do
    args::_add_setting "${_found[_index]}" "${_found[_index + 1]}" "${_found[_index + 2]}"
  done
}

# args::_parse_config FILE
# Adds the name, value and place of each setting to _found.
args::_parse_config() {
  # Bytes, because a file in a legacy encoding would derail read and patterns in a UTF-8 locale.
  local LC_ALL=C IFS=' ' _file=$1 _line _number=0 _name _value
  args::_check_config_file "$_file"
  # shellcheck disable=SC2094 # The name is only passed to messages.
  while IFS= read -r _line || [[ -n $_line ]]; do
    _number=$((_number + 1))
    if ((_number == 1)); then
      [[ $_line != $'\xff\xfe'* && $_line != $'\xfe\xff'* ]] || args::_report config_file "$_file" utf16
      _line=${_line#$'\xef\xbb\xbf'}
    fi
    ((${#_line} <= 65536)) || args::_report config_line "$_file:$_number" long
    args::_split_setting "$_line" "$_file:$_number" || continue
    _found+=("$_name" "$_value" "$_file:$_number")
  done <"$_file"
}

# args::_check_config_file FILE
args::_check_config_file() {
  local _file=$1 _start
  [[ -e $_file ]] || args::_report config_file "$_file" missing
  [[ -f $_file || -p $_file || $_file == /dev/null ]] || args::_report config_file "$_file" not_file
  [[ -r $_file ]] || args::_report config_file "$_file" unreadable
  # This read succeeds only at a NUL byte. A pipe cannot be read twice.
  [[ ! -f $_file ]] || ! IFS= read -r -d '' _start <"$_file" || args::_report config_file "$_file" utf16
}

# args::_split_setting LINE PLACE
# Sets _name and _value. Fails for a blank line or a comment.
args::_split_setting() {
  local _place=$2 _text
  args::_trim "$1"
  _text=$args_result
  [[ $_text != *$'\r'* ]] || args::_report config_line "$_place" cr
  [[ $_text == [!\#\;]* ]] || return 1
  [[ $_text == [!=]*=* ]] || args::_report config_line "$_place" syntax
  args::_trim "${_text%%=*}"
  args::_trim "${args_result#export[[:blank:]]}"
  _name=$args_result _text=${_text#*=}
  args::_trim "$_text"
  if [[ $args_result == [\"\']* ]]; then
    args::_unquote "$args_result" || args::_report config_line "$_place" quote
  else
    args::_trim "${_text%%[[:blank:]]#*}"
  fi
  _value=$args_result
}

# args::_unquote TEXT
# Leaves what stands between the quotes in args_result. The closing quote is the first that only a comment follows.
args::_unquote() {
  local _quote=${1:0:1} _rest=${1:1} _inside=''
  while [[ $_rest == *"$_quote"* ]]; do
    _inside+=${_rest%%"$_quote"*} _rest=${_rest#*"$_quote"}
    args::_trim "$_rest"
    if [[ -z $args_result || ($args_result == \#* && $_quote$_inside != \"*\\) ]]; then
      args_result=$_inside
      return 0
    fi
    [[ $_quote != \" ]] || _inside=${_inside%\\}
    _inside+=$_quote
  done
  return 1
}

# args::_trim TEXT
# Text copied from a web page has no-break spaces, which go too.
args::_trim() {
  local _blanked=${1//$'\xc2\xa0'/  } _lead _body
  _lead=${_blanked%%[![:space:]]*}
  _body=${_blanked:${#_lead}}
  [[ $_body != *[[:space:]] ]] || _body=${_body%"${_body##*[![:space:]]}"}
  args_result=${1:${#_lead}:${#_body}}
}

# args::_add_setting NAME VALUE PLACE
# A later file replaces what an earlier one said. A setting of another command is passed over.
args::_add_setting() {
  local _name=$1 _value=$2 _place=$3 _plain=${1#--} _slot _count=0
  _plain=${_plain,,}
  _slot=${_slots["=${_name#--}"]-${_slots["=${_plain//_/-}"]-}}
  if [[ -z $_slot ]]; then
    [[ -n ${_slots["walked"]-} ]] || args::_walk args::_index_other_settings
    _slots["walked"]=1
    [[ -n ${_slots["other ${_plain//_/-}"]-} ]] || args::_report config_key "$_place" "$_name" "${_slots["names"]-}"
    return 0
  fi
  [[ ${_settings["$_slot file"]-} != "${_settings["files"]}" ]] || _count=${_settings["$_slot count"]}
  _settings["$_slot file"]=${_settings["files"]}
  _settings["$_slot $_count"]=$_value _settings["$_slot $_count place"]=$_place _settings["$_slot count"]=$((_count + 1))
}

# args::_index_settings PREFIX KEY...
# Fills _slots with every name that a file may use for these definitions: long names and variables, also in lower case
# with dashes. PREFIX is "=" for the command being run and "other " for the rest.
args::_index_settings() {
  local _prefix=$1 _definition _names _name _plain _slot
  shift
  for _definition; do
    case $_definition in
      -*) _slot=$_definition ;;
      *\>) _slot=${args_names[$_definition]} ;;
      *) continue ;;
    esac
    [[ -z ${args_attributes["$_definition config"]-} ]] || continue
    _names="${args_names[$_definition]} ${args_attributes["$_definition env"]-} "
    while [[ $_names == [!\ ]* ]]; do
      _name=${_names%% *} _names=${_names#* }
      case $_name in
        --help | --version | --completion | --bash-completion) [[ -n ${args_attributes["$_name ordinary"]-} ]] || break ;;
      esac
      [[ $_name != -[!-] || $_name == "$_slot" ]] || continue
      _name=${_name#-}
      _name=${_name#-}
      _slots["names"]+=$_name$'\n' _plain=${_name,,}
      # A name as it was defined beats the plain form of another, and an option beats a positional.
      [[ $_slot != -* && ${_slots["$_prefix$_name"]-} == -* ]] || _slots["$_prefix$_name"]=$_slot
      : "${_slots["$_prefix${_plain//_/-}"]=$_slot}"
    done
  done
}

# args::_index_other_settings KEY...
args::_index_other_settings() { args::_index_settings 'other ' "$@"; }
