# Writes a table as TSV, CSV or Markdown. Each of _table_rows is "COUNT LINE", where LINE has COUNT cells.

# table::_add_text_row CELL...
table::_add_text_row() {
  local _cell _line='' _before='' _separator
  table::_count_row "$#" || return "$?"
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
  ((${#_text} <= 1000)) || return 1
  [[ $_text != *[eE]* ]] || _power=${_text#*[eE]} _text=${_text%%[eE]*}
  _text=${_text%\%} _power=${_power#[-+]}
  [[ $_text == *[0-9]* && $_text != *[!0-9.,]* && $_power && $_power != *[!0-9]* ]]
}

# table::_markdown_cell TEXT
# Gives TEXT as a cell. Unless the table is raw, what would be markup stays text.
table::_markdown_cell() {
  string::_styles_only "$1"
  local _text=$string_result _word _words=() IFS=' '
  if [[ $_table_raw || ($_text != *://* && $_text != *www.*) ]]; then
    table::_markdown_text "$_text"
    return "$?"
  fi
  string::_lines "$_text" ' '
  for _word in "${string_parts[@]}"; do
    table::_markdown_word "$_word"
    _words[${#_words[@]}]=$string_result
  done
  string_result="${_words[*]}"
}

# table::_markdown_word WORD
# Markdown finds a bare link by itself, and would keep a backslash in it. So a link that has markup is written out as one.
table::_markdown_word() {
  local _word=$1 _before=$1 _start _link _after _longest=4000
  ((${#_word} > _longest)) || for _start in http:// https:// ftp:// www.; do _before=${_before%%"$_start"*}; done
  if ((${#_before} == ${#_word})) || [[ $_before == *[0-9A-Za-z] ]]; then
    table::_markdown_text "$_word"
    return "$?"
  fi
  table::_link_at "${_word:${#_before}}" "$_before" && _link=$string_result
  table::_markdown_word "${_word:${#_before}+${#_link}}" && _after=$string_result
  table::_markdown_text "$_before" && _before=$string_result
  table::_markdown_text "$_link"
  if ((${#string_result} != ${#_link})); then
    if [[ $_link == www.* ]]; then _link="[$string_result](<http://$_link>)"; else _link="<$_link>"; fi
  fi
  string_result=$_before$_link$_after
}

# table::_link_at TEXT BEFORE
# Gives the link that TEXT starts with, without the brackets and the punctuation of the sentence around it.
table::_link_at() {
  local _link=${1%%[$'\t\n<>|`"'\\]*} _before=$2 _punctuation
  [[ $_link != www.* ]] || _link=${_link%%'['*}
  [[ $_link == *'('* && $_before != *'('* ]] || _link=${_link%')'*}
  [[ $_link == *'['* && $_before != *'['* ]] || _link=${_link%']'*}
  _punctuation=${_link##*[!.,;:!?\']}
  string_result=${_link:0:${#_link}-${#_punctuation}}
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
