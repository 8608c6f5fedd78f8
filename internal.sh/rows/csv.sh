# Reads CSV as spreadsheets save it.

# A row may go on over lines, so the reader has a state:
_rows_cells=()  # the cells of the row so far
_rows_pieces=() # the text so far of a cell whose quote is open
# _rows_quote_line   the line where that quote opened, or nothing outside quotes
# _rows_break        what ended the line before: LF, or CR alone
# _rows_gap          a space, when the first row of several cells has one after each separator, as people type
_module::state _rows_quote_line _rows_break _rows_gap

# _rows::each_csv WHO FUNCTION SEPARATOR
# Without a SEPARATOR, it is that of a first line such as "sep=;", or else the one that suits the first rows.
_rows::each_csv() {
  local _who=$1 _function=$2 _line _number=0 _columns=0 _end=$'\n'
  _rows_separator=$3 _rows_cells=() _rows_pieces=() _rows_quote_line=''
  _rows::break_arguments
  for _line in ${_rows_lines[@]+"${_rows_lines[@]}"}; do
    _rows_break=$_end _end=$'\n'
    [[ $_line != *$'\r' ]] || _line=${_line:0:${#_line}-1} _end=$'\r'
    if ((++_number == 1)) && [[ $_line == [Ss][Ee][Pp]=[!\"] || $_line == \"[Ss][Ee][Pp]=[!\"]\" ]]; then
      _line=${_line#*=} _rows_separator=${_rows_separator:-${_line:0:1}}
      continue
    fi
    [[ $_rows_separator ]] || _rows::guess_separator "${_rows_lines[@]:0:20}"
    ((_columns > 1)) || [[ $_rows_quote_line ]] || _rows::find_gap "$_line"
    if [[ $_rows_quote_line && $_line != *\"* ]]; then
      _rows_pieces[${#_rows_pieces[@]}]=$_rows_break$_line
      continue
    elif [[ $_line == *\"* ]]; then
      _rows::read_quoted_line "$_who" "$_number" "$_line" || return "$?"
      [[ -z $_rows_quote_line ]] || continue
      string_parts=("${_rows_cells[@]}") _rows_cells=()
    else
      # Only in a file of one column is a blank line a row.
      [[ $_line == *[!\ ]* || $_columns == 1 ]] || continue
      _rows::split "$_line" "$_rows_separator"
      [[ -z $_rows_gap ]] || string_parts=("${string_parts[@]# }")
    fi
    ((_columns >= ${#string_parts[@]})) || _columns=${#string_parts[@]}
    "$_function" "${string_parts[@]}" || return "$?"
  done
  [[ -z $_rows_quote_line ]] || string::_fail "$_who: line $_rows_quote_line" 'a quote is never closed'
}

# _rows::find_gap LINE
_rows::find_gap() {
  _rows_gap=''
  [[ $1 != *"$_rows_separator "* || $1 == *"$_rows_separator"[!\ ]* || ${1%%"$_rows_separator"*} == *\"* ]] || _rows_gap=' '
}

# _rows::read_quoted_line WHO NUMBER LINE
# Adds the cells that end on LINE to _rows_cells. A quote that does not start a cell is text, as in 5" disk.
_rows::read_quoted_line() {
  local _who=$1 _number=$2 _line=$3 _piece _joint=$_rows_break
  _rows::split "$_line" "$_rows_separator"
  for _piece in "${string_parts[@]}"; do
    if [[ $_rows_quote_line ]]; then
      _piece=$_joint$_piece
    elif [[ $_piece == \"*\" && $_piece != \"*\"*\" ]]; then
      _rows_cells[${#_rows_cells[@]}]=${_piece:1:${#_piece}-2}
    elif [[ $_piece == *\"* && ${_piece%%\"*} != *[![:blank:]]* ]]; then
      _piece=${_piece#*\"} _rows_quote_line=$_number
    else
      _rows_cells[${#_rows_cells[@]}]=${_piece#"$_rows_gap"}
    fi
    _joint=$_rows_separator
    [[ $_rows_quote_line ]] || continue
    _rows::read_quoted_piece "$_piece" ||
      string::_fail "$_who: line $_number" "text follows the quote that closes a cell of line $_rows_quote_line; inside quotes, write \"\" for a quote" || return "$?"
  done
}

# _rows::read_quoted_piece TEXT
# Adds TEXT to the open cell, and ends the cell at a quote that is not doubled. Fails when more than blanks follow that.
_rows::read_quoted_piece() {
  local _text=$1 _part _next=text _after=''
  string::_split "$_text" \"
  for _part in "${string_parts[@]}"; do
    case $_next in
      text) _rows_pieces[${#_rows_pieces[@]}]=$_part _next=between ;;
      between) _after=$_part _next=doubled ;;
      doubled)
        [[ -z $_after ]] || return 1
        _rows_pieces[${#_rows_pieces[@]}]=\"$_part _next=between
        ;;
    esac
  done
  [[ $_next == doubled ]] || return 0
  [[ $_after != *[![:blank:]]* ]] || return 1
  printf -v _text %s "${_rows_pieces[@]}"
  _rows_cells[${#_rows_cells[@]}]=$_text _rows_pieces=() _rows_quote_line=''
}

# _rows::guess_separator LINE...
# Sets _rows_separator to the comma, semicolon or tab that splits the header, and most other rows into as many cells.
_rows::guess_separator() {
  local _part _outside=1 _bare='' _candidates=$',\t;' _sample _titles
  string::_join "$@"
  string::_split "$string_result" \"
  for _part in "${string_parts[@]}"; do
    ((_outside)) || _part=quoted
    _bare+=$_part _outside=$((!_outside))
  done
  # Among equals the first wins. Where commas are only between digits, they are decimal points.
  [[ " $_bare " == *[!0-9],* || " $_bare " == *,[!0-9]* ]] || _candidates=$'\t;,'
  _rows_separator=,
  [[ $_bare == *[!$'\n']* ]] || return 0
  string::_split "$_bare" $'\n'
  _sample=("${string_parts[@]}")
  _rows::count_titles "${_sample[@]}"
  _titles=$string_result
  _rows::pick_separator "$_candidates" "${_sample[@]:_titles}"
  # They were titles only if most of the rows below them agree.
  ((_titles == 0 || 2 * string_result > ${#_sample[@]} - _titles)) || _rows::pick_separator "$_candidates" "${_sample[@]}"
}

# _rows::count_titles ROW...
# Gives the number of rows above the header, which is the first to share a separator with the row after it.
_rows::count_titles() {
  local _most=5 _separator
  for ((string_result = 0; $# > 1 && string_result <= _most; string_result++)); do
    for _separator in ',' $'\t' ';'; do
      [[ $1 != *"$_separator"* || $2 != *"$_separator"* ]] || return 0
    done
    shift
  done
  string_result=0
}

# _rows::pick_separator CANDIDATES ROW...
# Sets _rows_separator to the character with which most ROWs have as many cells as the first, and gives that number of
# rows. Among equals, more cells win.
_rows::pick_separator() {
  local _candidates=$1 _separator _row _cells _even _best_cells=0 _best_even=0
  shift
  _rows_separator=,
  while [[ $_candidates ]]; do
    _separator=${_candidates:0:1} _candidates=${_candidates:1} _cells='' _even=0
    [[ $1 == *"$_separator"* ]] || continue
    for _row; do
      _rows::split "$_row" "$_separator"
      _cells=${_cells:-${#string_parts[@]}}
      ((${#string_parts[@]} != _cells)) || _even=$((_even + 1))
    done
    ((_even > _best_even || (_even == _best_even && _cells > _best_cells))) || continue
    _rows_separator=$_separator _best_even=$_even _best_cells=$_cells
  done
  string_result=$_best_even
}
