# Takes the rows of a table or a chart, and splits them into cells. Callers are in byte mode.

_module::load string/rows

_rows_lines=() # the arguments after --, or the lines of stdin
# _rows_from_stdin   set when there was no --
# _rows_separator    what separates the cells that _rows::each is reading
_module::state _rows_from_stdin _rows_separator
_module::state _rows_max_bytes _rows_max_line_bytes _rows_max_cells
_rows_max_bytes=10000000 _rows_max_line_bytes=1000000 _rows_max_cells=16384

# _rows::take_arguments WHO PREFIX NAMES [ATTRIBUTE...] [-- ROW...]
# Reads the attributes as box::_attributes does, and keeps the ROWs.
_rows::take_arguments() {
  local _who=$1 _prefix=$2 _names=$3
  shift 3
  _rows_lines=() _rows_from_stdin=1
  while (($#)) && [[ $1 != -- ]]; do
    box::_attributes "$_who" "$_prefix" "$_names" "$1" || return "$?"
    shift
  done
  (($#)) || return 0
  shift
  _rows_from_stdin='' _rows_lines=("$@")
}

# _rows::check WHO INPUT SEPARATOR
# Checks the two attributes that say how rows are split. Each may be empty.
_rows::check() {
  local _who=$1 _input=$2 _separator=$3 IFS=' '
  case $_input in
    '' | tsv | csv | words) ;;
    *) string::_fail "$_who" 'input must be tsv, csv or words' "$_input" || return "$?" ;;
  esac
  [[ $_separator ]] || return 0
  [[ $_separator == [[:ascii:]] ]] || string::_fail "$_who" 'separator must be one ASCII character' "$_separator" || return "$?"
  case $_input$_separator in
    words?) string::_fail "$_who" 'input=words takes no separator' ;;
    csv\") string::_fail "$_who" 'a quote cannot be the separator of input=csv' ;;
  esac
}

# _rows::take_stdin WHO [INPUT]
# Reads the rows, unless they were arguments.
_rows::take_stdin() {
  local _who=$1 _mode=''
  [[ $_rows_from_stdin ]] || return 0
  [[ ${2-} != csv ]] || _mode=keep_cr
  if _lines::read "$box_max_rows" "$_rows_max_bytes" "$_rows_max_line_bytes" "$_mode"; then
    _rows_lines=(${_lines_read[@]+"${_lines_read[@]}"}) _lines_read=()
    return 0
  fi
  case $_lines_problem in
    lines | size) string::_fail "$_who" "the input $_lines_reason, which is too large" ;;
    long | binary) string::_fail "$_who: line $_lines_number" "the input $_lines_reason" ;;
    *) string::_fail "$_who" "the input $_lines_reason" ;;
  esac
}

# _rows::each WHO FUNCTION tsv|csv SEPARATOR
# Calls FUNCTION with the cells of each row, until it fails. Without a SEPARATOR, the format has its own.
_rows::each() {
  local _who=$1 _function=$2 _format=$3 _separator=$4 _line
  if [[ $_format == csv ]]; then
    _rows::each_csv "$_who" "$_function" "$_separator"
    return "$?"
  fi
  _rows_separator=${_separator:-$'\t'}
  for _line in ${_rows_lines[@]+"${_rows_lines[@]}"}; do
    [[ $_line != *$'\r' ]] || _line=${_line:0:${#_line}-1}
    _rows::split "$_line" "$_rows_separator"
    "$_function" "${string_parts[@]}" || return "$?"
  done
}

# _rows::each_group FUNCTION COUNT
# Takes each line as one cell, and calls FUNCTION with COUNT of them at a time.
_rows::each_group() {
  local _function=$1 _count=$2 _cell _cells=()
  for _cell in ${_rows_lines[@]+"${_rows_lines[@]}"}; do
    _cells[${#_cells[@]}]=$_cell
    ((${#_cells[@]} == _count)) || continue
    "$_function" "${_cells[@]}" || return "$?"
    _cells=()
  done
  ((${#_cells[@]} == 0)) || "$_function" "${_cells[@]}"
}

# _rows::split TEXT SEPARATOR
# Fills string_parts, and keeps the empty ones.
_rows::split() {
  if [[ $2 == [[:space:]] ]]; then string::_lines "$1" "$2"; else string::_split "$1" "$2"; fi
}

# _rows::break_arguments
# Lets an argument be many lines, such as what a command printed.
_rows::break_arguments() {
  [[ -z $_rows_from_stdin && ${#_rows_lines[@]} -gt 0 ]] || return 0
  string::_join "${_rows_lines[@]}"
  [[ $string_result != $'\xef\xbb\xbf'* ]] || string_result=${string_result:3}
  string::_lines "$string_result"
  local _line
  _rows_lines=()
  for _line in "${string_parts[@]}"; do
    [[ $_line != *$'\r' ]] || _line=${_line:0:${#_line}-1}
    _rows_lines[${#_rows_lines[@]}]=$_line
  done
}

# _rows::measure TEXT
# Gives TEXT fit to stand beside others, and its width in string_widest. Of what commands a terminal only styles and
# links are left, and they end with each of its lines.
_rows::measure() {
  local _text=$1
  # The last is a control character of two bytes.
  if [[ $_text != *[[:cntrl:]]* && $_text != *\\[e0x]* && $_text != *$'\xc2'[$'\x80'-$'\x9f']* ]]; then
    string::_measure "$_text"
    string_widest=$string_result string_result=$_text
    return 0
  fi
  string::_styles_only "$_text"
  string::_rows "$string_result"
  string::_seal
  string::_join "${string_rows[@]}"
}

_module::part runtime/lines _lines::read
_module::part rows/csv _rows::each_csv
_module::part rows/words _rows::each_words _rows::split_words
