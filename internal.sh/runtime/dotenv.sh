# Reads a dotenv file. It may be shared with other programs, whose lines are passed over.

_module::load runtime/config-file
_module::load runtime/config-line
_module::load runtime/types

args_dotenv_values=() args_dotenv_places=() # by the position of the variable in the call of args::_read_dotenv

# args::_read_dotenv FILE VARIABLE...
# Fills args_dotenv_values and args_dotenv_places. A quoted value may span lines. A folder is no file: it is often the name
# of a Python environment.
args::_read_dotenv() {
  local _file _line _name _number=0 _end=0
  args::_expand_home "$1" && _file=$args_result
  shift
  args_dotenv_values=() args_dotenv_places=()
  [[ -e $_file && ! -d $_file ]] && args::_read_file "$_file" || return 0
  _module::is_bytewise || local LC_ALL=C
  local IFS=' '
  for _line in "${_lines_read[@]}"; do
    ((++_number > _end)) || continue
    args::_trim "$_line" && _line=$args_result
    [[ $_line != export[[:blank:]]* ]] || { args::_trim "${_line:7}" && _line=$args_result; }
    _name=${_line%%[![:alnum:]_.-]*}
    # Compose leaves a name that stands alone to the environment. Ruby and Node read "NAME: VALUE".
    [[ $_line != "$_name" ]] || continue
    [[ $_line != "$_name:"[[:blank:]]* ]] || _line=$_name=${_line:${#_name}+1}
    if args::_split_line "$_line" || args::_read_long_value "$_file" "$_number" "$_line"; then
      [[ $args_line_kind == setting ]] || continue
      args::_find_word "$args_line_name" "$@" || continue
      args_dotenv_values[args_result]=$args_line_value args_dotenv_places[args_result]=$_file:$_number
    elif args::_find_word "$_name" "$@"; then
      args::_fail_config_line "$_file:$_number" "$args_problem"
    fi
  done
}

# args::_read_long_value FILE NUMBER LINE
# If LINE opens a quote, reads on as args::_split_line does, and moves its caller's _end to the line that closes it. Fails
# when another setting opens the same quote first, because then the closing one was forgotten.
args::_read_long_value() {
  local _file=$1 _first=$2 _quote _value _next _index=$2 _count=${#_lines_read[@]} IFS=$'\n'
  [[ $args_problem == quote ]] || return 1
  args::_trim "${3#*=}"
  _quote=${args_result:0:1} _value=${args_result:1}
  [[ $_quote == \" && .$_value != *[!\\]\"* || $_value != *"$_quote"* ]] || return 1
  while ((_index < _count)); do
    _next=${_lines_read[_index]} _index=$((_index + 1))
    [[ $_next == *"$_quote"* ]] || continue
    if args::_split_line "$_next" && [[ -n $args_line_quoted && ${_next%%"$_quote"*} != *[\"\']* ]]; then
      args_problem=quote
      return 1
    fi
    args::_split_line "x=$_quote$_next" || continue
    # The line as it stands in the file has the blanks at its end, which are part of the value.
    _value=${_lines_read[_first - 1]} _end=$_index
    args::_split_line "${3%%=*}=$_quote${_value#*"$_quote"}"$'\n'"${_lines_read[*]:_first:_index-_first}"
    return
  done
  args::_fail_config_line "$_file:$_first" quote
  _end=$_count args_line_kind=blank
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
