# Reads the lines of a config or dotenv file, and says what is wrong with it. No message shows a value.

_module::load runtime/lines
_module::load runtime/errors
_module::load runtime/words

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
