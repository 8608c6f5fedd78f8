# Writes a table as TSV, CSV or Markdown. Each of _table_rows is "COUNT LINE", where LINE has COUNT cells.

# table::_add_text_row CELL...
table::_add_text_row() {
  local _cell _line='' _before='' _separator
  table::_count_row "$#" || return
  for _cell; do
    [[ $_cell != *$'\e'* ]] || { string::_strip "$_cell" && _cell=$string_result; }
    string_result=$_cell
    case $_table_output in
      tsv)
        _separator=$'\t'
        [[ $_cell != *[$'\t\n\r']* ]] || string::_replace "$_cell" $'\t' '\t' $'\n' '\n' $'\r' '\r'
        ;;
      csv)
        _separator=,
        [[ $_cell != *[!0-9A-Za-z._/:]* ]] || table::_csv_cell "$_cell"
        ;;
      markdown)
        _separator=' | '
        [[ $_cell != *[!0-9A-Za-z\ ./:,-]* ]] || table::_markdown_cell "$_cell"
        ;;
    esac
    _line+=$_before$string_result _before=$_separator
  done
  _table_rows[${#_table_rows[@]}]="$# $_line"
}

# table::_csv_cell TEXT
# Gives TEXT as a cell. It is quoted for a semicolon or a tab too, at which a spreadsheet may split.
table::_csv_cell() {
  local _text=$1
  [[ $_table_raw ]] || ! table::_is_formula "$_text" || _text=\'$_text
  string_result=$_text
  case $_text in
    *[$'",;\t\r\n']* | ' '* | *' ' | $'\xef\xbb\xbf'*)
      string::_replace "$_text" \" '""'
      string_result=\"$string_result\"
      ;;
  esac
}

# table::_is_formula TEXT
# Succeeds when a spreadsheet might compute TEXT. A lone sign, or a number that has one, is safe.
table::_is_formula() {
  local _spaces=${1%%[! ]*}
  local _text=${1:${#_spaces}}
  case $_text in
    [$'=@\t\r\n']* | ＝* | ＋* | －* | ＠*) return 0 ;;
    [-+]) return 1 ;;
    [-+]*) ! table::_is_number "${_text:1}" ;;
    *) return 1 ;;
  esac
}

# table::_is_number TEXT
# Succeeds for digits with points and commas, and an exponent or a percent sign.
table::_is_number() {
  local _text=$1 _power=0
  ((${#_text} <= 1000)) || return
  [[ $_text != *[eE]* ]] || _power=${_text#*[eE]} _text=${_text%%[eE]*}
  _text=${_text%\%} _power=${_power#[-+]}
  [[ $_text == *[0-9]* && $_text != *[!0-9.,]* && $_power && $_power != *[!0-9]* ]]
}

# table::_markdown_cell TEXT
# Gives TEXT as a cell. Unless the table is raw, what would be markup stays text.
table::_markdown_cell() {
  string::_styles_only "$1"
  local _rest=$string_result _done='' _link _form='https?://[^][:space:]<>|`\]*[^][:space:]<>|`\.,;:!?)]'
  # A backslash in a link would be part of it, so a link that has markup goes between angle brackets.
  while [[ -z $_table_raw && $_rest == *://* && $_rest =~ $_form ]]; do
    _link=${BASH_REMATCH[0]}
    table::_markdown_text "${_rest%%"$_link"*}"
    _done+=$string_result _rest=${_rest#*"$_link"}
    table::_markdown_text "$_link"
    if [[ $string_result == "$_link" ]]; then _done+=$_link; else _done+="<$_link>"; fi
  done
  table::_markdown_text "$_rest"
  string_result=$_done$string_result
}

# table::_markdown_text TEXT
table::_markdown_text() {
  local _text=$1 _escapes=('|' '\|' $'\n' '<br>')
  if [[ -z $_table_raw ]]; then
    _escapes=("\\" "\\\\" '*' '\*' '`' '\`' '<' '\<' '[' '\[' '~' '\~' "${_escapes[@]}")
    [[ $_text != *'&'*';'* ]] || _escapes+=('&' '\&')
    # Inside a word an underscore is no markup.
    [[ " $_text" != *[!0-9A-Za-z]_* ]] || _escapes+=(_ '\_')
  fi
  string::_replace "$_text" "${_escapes[@]}"
}

# table::_end_text
# Gives the lines, with short rows filled up.
table::_end_text() {
  ((${#_table_rows[@]})) || return 0
  local _row _line _lines=() _separator=$'\t' _start='' _end=''
  case $_table_output in
    csv) _separator=, ;;
    markdown)
      _separator=' | ' _start='| ' _end=' |'
      # Markdown has no table without a header.
      [[ $_table_header ]] || _table_rows=('1 ' "${_table_rows[@]}")
      ;;
  esac
  for _row in "${_table_rows[@]}"; do
    _line=${_row#* }
    if ((${_row%% *} < _table_column_count)); then
      string::_make_pad $((_table_column_count - ${_row%% *})) "$_separator"
      _line+=$string_result
    fi
    # Readers of CSV skip a blank line.
    [[ $_line || $_table_output != csv ]] || _line='""'
    _lines[${#_lines[@]}]=$_start$_line$_end
    [[ ${#_lines[@]} != 1 || $_table_output != markdown ]] || { table::_markdown_rule && _lines[1]=$string_result; }
  done
  string::_join "${_lines[@]}"
  table_result=$string_result
}

# table::_markdown_rule
# Gives the line under the header, which holds the alignments.
table::_markdown_rule() {
  local _column _rules=(--- :---: ---:)
  string_result='|'
  for ((_column = 0; _column < _table_column_count; _column++)); do
    string_result+=" ${_rules[${_table_shares[_column]-0}]} |"
  done
}
