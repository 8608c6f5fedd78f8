# Reads a dotenv file. It may be shared with other programs, whose lines are passed over.

_module::load runtime/config-file
_module::load runtime/config-line
_module::load runtime/types

args_dotenv_values=() args_dotenv_places=() # by the position of the variable in the call of args::_read_dotenv
_module::state args_dotenv_last_line

# args::_read_dotenv FILE VARIABLE...
# Fills args_dotenv_values and args_dotenv_places. A quoted value may span lines. A folder is no file: it is often the name
# of a Python environment.
args::_read_dotenv() {
  local _file _line _name _number=0 _last_read=0 _longest_name=1000
  args::_expand_home "$1" && _file=$args_result
  shift
  args_dotenv_values=() args_dotenv_places=()
  [[ -e $_file && ! -d $_file ]] && args::_read_file "$_file" || return 0
  _module::is_bytewise || local LC_ALL=C
  local IFS=' '
  for _line in "${_lines_read[@]}"; do
    ((++_number > _last_read)) || continue
    args::_trim "$_line" && _line=$args_result
    [[ $_line != export[[:blank:]]* ]] || { args::_trim "${_line:7}" && _line=$args_result; }
    _name=${_line:0:_longest_name} _name=${_name%%[![:alnum:]_.-]*}
    args::_trim "${_line:${#_name}}"
    case $args_result in
      '' | \#*) continue ;;                               # Compose leaves a name that stands alone to the environment.
      : | :[[:blank:]]*) _line=$_name=${args_result:1} ;; # as Ruby and Node read it
    esac
    if [[ $args_result == [=:]* ]] && args::_read_long_value "$_file" "$_number" "${args_result:1}"; then
      _line=$_name=$args_result _last_read=$args_dotenv_last_line
    fi
    if args::_split_line "$_line"; then
      [[ $args_line_kind == setting ]] || continue
      args::_find_word "$args_line_name" "$@" || continue
      args_dotenv_values[args_result]=$args_line_value args_dotenv_places[args_result]=$_file:$_number
    elif args::_find_word "$_name" "$@"; then
      args::_fail_config_line "$_file:$_number" "$args_problem"
    fi
  done
}

# args::_read_long_value FILE NUMBER VALUE
# VALUE is what follows the = on line NUMBER. If it opens a quote that a later line closes, leaves all of it in args_result,
# and that line's number in args_dotenv_last_line. Node takes a backquote for a quote too.
args::_read_long_value() {
  local _file=$1 _number=$2 _quote _line _index=$2 _count=${#_lines_read[@]} _is_unclear='' _rest=''
  args::_trim "$3"
  _quote=${args_result:0:1}
  [[ $_quote == [\"\'\`] ]] && ! args::_has_quote "${args_result:1}" "$_quote" || return 1
  while ((_index < _count)); do
    _line=${_lines_read[_index]} _index=$((_index + 1))
    _rest+=$'\n'$_line
    args::_has_quote "$_line" "$_quote" || continue
    # Then the closing quote was forgotten, and the lines between are settings.
    ! args::_opens_value "$_line" "$_quote" || return 1
    if args::_unquote "$_quote$_line"; then
      # The first line is taken from the file, where it still has the blanks at its end.
      _line=${_lines_read[_number - 1]}
      args_result=$_quote${_line#*"$_quote"}$_rest args_dotenv_last_line=$_index
      return 0
    fi
    [[ $_line == \#* ]] || _is_unclear=1
  done
  [[ -n $_is_unclear ]] && ! args::_split_line "x=$3" || return 1
  args::_fail_config_line "$_file:$_number" quote
  args_result='' args_dotenv_last_line=$_count
}

# args::_has_quote TEXT QUOTE
# A \" does not count.
args::_has_quote() {
  if [[ $2 == \" ]]; then [[ .$1 == *[!\\]\"* ]]; else [[ $1 == *"$2"* ]]; fi
}

# args::_opens_value LINE QUOTE
# True when the first QUOTE of LINE follows an = and has more than a comment after it.
args::_opens_value() {
  local _before=${1%%"$2"*}
  local _after=${1:${#_before}+1}
  args::_trim "$_before"
  [[ $args_result == *[=:] ]] || return 1
  args::_trim "$_after"
  [[ $_after == \#* || $args_result == [!\#]* ]]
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
