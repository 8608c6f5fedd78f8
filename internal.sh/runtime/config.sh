# Reads config and dotenv files, and says what is wrong with one. No message shows a value, or text that may be one.

_module::load runtime/lines
_module::load runtime/config-line
_module::load runtime/checks
_module::load runtime/errors
_module::part runtime/suggest args::_suggest

args_dotenv_values=() args_dotenv_places=() # by the position of the variable in the call of args::_read_dotenv

# args::_read_config FILE FUNCTION
# Calls FUNCTION SECTION NAME VALUE PLACE QUOTED for each setting, and with an empty NAME for each section's heading.
args::_read_config() {
  local _file=$1 _take=$2 _line _number=0 _section=''
  args::_read_file "$_file" || return 0
  for _line in "${_lines_read[@]}"; do
    _number=$((_number + 1))
    if ! args::_split_line "$_line"; then
      args::_fail_config_line "$_file:$_number" "$args_problem"
    elif [[ $args_line_kind == section ]]; then
      _section=$args_line_name
      "$_take" "$_section" '' '' "$_file:$_number" ''
    elif [[ $args_line_kind == setting ]]; then
      "$_take" "$_section" "$args_line_name" "$args_line_value" "$_file:$_number" "$args_line_quoted"
    fi
  done
}

# args::_read_dotenv FILE VARIABLE...
# Fills args_dotenv_values and args_dotenv_places. A missing file and other programs' lines are passed over, and a quoted
# value may span lines.
args::_read_dotenv() {
  local _file _line _open='' _number=0 _start _index
  args::_expand_home "$1" && _file=$args_result
  shift
  args_dotenv_values=() args_dotenv_places=()
  [[ -e $_file ]] && args::_read_file "$_file" || return 0
  for _line in "${_lines_read[@]}"; do
    _number=$((_number + 1))
    [[ -n $_open ]] || _start=$_file:$_number
    if [[ -n $_open && $_line != *[\"\']* ]]; then
      _open+=$_line$'\n'
    elif args::_split_line "$_open$_line"; then
      _open=''
      [[ $args_line_kind == setting ]] || continue
      args::_find_word "$args_line_name" "$@" || continue
      _index=$args_result args_dotenv_values[_index]=$args_line_value args_dotenv_places[_index]=$_start
    elif [[ $args_problem == quote && ($_open || $_line != *[\"\']*[\"\']*) ]]; then
      _open+=$_line$'\n'
    else
      # A broken line counts only when it starts with one of the tool's variables.
      _line=${_line#export }
      ! args::_find_word "${_line%%[ :=]*}" "$@" || args::_fail_config_line "$_start" "$args_problem"
    fi
  done
  [[ -z $_open ]] || args::_fail_config_line "$_start" quote
}

# args::_find_word WORD CANDIDATE...
# Leaves in args_result the position of WORD, from 0.
args::_find_word() {
  local _word=$1
  args_result=0
  while shift && (($#)); do
    [ "$1" != "$_word" ] || return 0
    args_result=$((args_result + 1))
  done
  return 1
}

# args::_read_file FILE
# Fills _lines_read. Fails when there is no line.
args::_read_file() {
  local _file=$1 _most_lines=20000 _most_bytes=1048576 _longest_line=65536
  if [[ ! -e $_file ]]; then
    args::_fail_config_file "$_file" missing 'does not exist'
  elif [[ ! -f $_file && ! -p $_file && $_file != /dev/null ]]; then
    args::_fail_config_file "$_file" not_file 'is not a file'
  elif [[ ! -r $_file ]]; then
    args::_fail_config_file "$_file" unreadable 'cannot be read: permission denied'
  elif _lines::read "$_most_lines" "$_most_bytes" "$_longest_line" <"$_file"; then
    ((${#_lines_read[@]} == 0)) || return 0
  else
    case $_lines_problem in
      long) args::_fail_config_line "$_file:$_lines_number" long ;;
      utf16 | binary) args::_fail_config_file "$_file" utf16 'is UTF-16 or binary. Save it as UTF-8' ;;
      *) args::_fail_config_file "$_file" large "$_lines_reason" ;;
    esac
  fi
  return 1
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

# args::_fail_config_file FILE PROBLEM REASON
args::_fail_config_file() {
  args::_quote "$1"
  args::_fail config_file "config file $args_result $3." "$1" "$2"
}

# args::_fail_config_line PLACE syntax|quote|long
args::_fail_config_line() {
  local _text
  case $2 in
    syntax) _text="expected 'name = value'" ;;
    quote) _text='the value has no closing quote, or text after it' ;;
    long) _text='the line is longer than 64 KiB' ;;
  esac
  args::_place "$1"
  args::_fail config_line "$args_result: $_text." "$@"
}
