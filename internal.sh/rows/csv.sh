# Reads CSV as spreadsheets save it.

# A row may go on over lines, so the reader has a state:
_rows_cells=()  # the cells of the row so far
_rows_pieces=() # the text so far of a cell whose quote is open
# _rows_quote_line   the line where that quote opened, or nothing outside quotes
# _rows_break        what ended the line before: LF, or CR alone
# _rows_gap          a space, when the first row has one after each separator, as people type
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
    ((_columns)) || [[ $_rows_quote_line ]] || _rows::find_gap "$_line"
    if [[ $_rows_quote_line && $_line != *\"* ]]; then
      _rows_pieces[${#_rows_pieces[@]}]=$_rows_break$_line
      continue
    elif [[ $_line == *\"* ]]; then
      _rows::read_quoted_line "$_who" "$_number" "$_line" || return
      [[ -z $_rows_quote_line ]] || continue
      string_parts=("${_rows_cells[@]}") _rows_cells=()
    else
      # Only in a file of one column is a blank line a row.
      [[ $_line == *[!\ ]* || $_columns == 1 ]] || continue
      _rows::split "$_line" "$_rows_separator"
      [[ -z $_rows_gap ]] || string_parts=("${string_parts[@]# }")
    fi
    ((_columns >= ${#string_parts[@]})) || _columns=${#string_parts[@]}
    "$_function" "${string_parts[@]}" || return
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
      string::_fail "$_who: line $_number" "text follows the quote that closes a cell of line $_rows_quote_line; inside quotes, write \"\" for a quote" || return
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
# Sets _rows_separator to the comma, semicolon or tab that splits the first row, and most others into as many cells.
_rows::guess_separator() {
  local _part _outside=1 _bare='' _candidate _candidates=(',' $'\t' ';') _best=0 _sample
  string::_join "$@"
  string::_split "$string_result" \"
  for _part in "${string_parts[@]}"; do
    ((_outside)) || _part=quoted
    _bare+=$_part _outside=$((!_outside))
  done
  # Among equals the first wins. Where commas are only between digits, they are decimal points.
  [[ " $_bare " == *[!0-9],* || " $_bare " == *,[!0-9]* ]] || _candidates=($'\t' ';' ',')
  _rows_separator=,
  [[ $_bare == *[!$'\n']* ]] || return 0
  string::_split "$_bare" $'\n'
  _sample=("${string_parts[@]}")
  # A first row with none of them may be a title.
  [[ ${_sample[0]} == *[$',\t;']* ]] || ! _rows::has_title "${_sample[@]}" || _sample=("${_sample[@]:1}")
  for _candidate in "${_candidates[@]}"; do
    _rows::score_separator "$_candidate" "${_sample[@]}"
    ((string_result <= _best)) || _best=$string_result _rows_separator=$_candidate
  done
}

# _rows::has_title ROW...
# Succeeds when a semicolon or a tab is in every row but the first, which no file of one column is likely to have.
_rows::has_title() {
  local _row
  shift
  (($# > 1)) || return 1
  for _row; do [[ -z $_row || $_row == *[$'\t;']* ]] || return 1; done
}

# _rows::score_separator SEPARATOR ROW...
# Gives 0 when the first ROW lacks SEPARATOR. Else the rows with as many cells as the first count most, then those cells.
_rows::score_separator() {
  local _separator=$1 _row _cells='' _even=0
  shift
  string_result=0
  [[ $1 == *"$_separator"* ]] || return 0
  for _row; do
    _rows::split "$_row" "$_separator"
    _cells=${_cells:-${#string_parts[@]}}
    ((${#string_parts[@]} != _cells)) || _even=$((_even + 1))
  done
  string_result=$((_even * _rows_max_line_bytes + _cells))
}
