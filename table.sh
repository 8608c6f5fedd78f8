# table.sh: lays out rows and columns as a box.
#
# The steps work on _rows. Each starts with "=", or with "+" when it continues the one before, and has a unit separator
# and "WIDTH TEXT" for each cell. An array of all the cells would be slow before Bash 4.3, which walks it to append.

if [ -z "${BASH_SOURCE-}" ] || [[ -z ${_module_dir[1]-} ]]; then
  _module_path=${BASH_SOURCE-}
  while [ -L "$_module_path" ] && _module_link=$(PATH=${PATH-}:/usr/bin:/bin readlink -- "$_module_path"); do
    [[ $_module_link == /* ]] && _module_path=$_module_link || _module_path=${_module_path%"${_module_path##*/}"}$_module_link
  done
  _module_path=${_module_path%"${_module_path##*/}"}internal.sh/module.sh
  if [ -z "${BASH_SOURCE-}" ] || [ ! -f "$_module_path" ]; then
    echo "options-bash needs Bash${BASH_SOURCE:+, and cannot find $_module_path: copy the modules with cp -R}" >&2
    case $- in *i*) return 1 ;; *) exit 1 ;; esac
  fi
  source "$_module_path" || return
fi
_module::begin table || return "$_module_status"

source "$_module_dir/box.sh"
_module::load box/input
_module::load box/frame

# table::make [ATTRIBUTE...] [-- ROW...]
# Prints the ROWs, or the lines of stdin, as a table. Without rows it prints nothing.
table::make() { table::_make "$@" && printf %s "$table_result${table_result:+$'\n'}"; }
table::make_to() { string::_store table::_make "$@"; }

# table::_make [ATTRIBUTE...] [-- ROW...]
table::_make() {
  _module::is_bytewise || local LC_ALL=C
  local IFS=' '
  local _who=table::make _data _from_stdin _names='header header_style= footer rules align= theme=' _header=''
  local _header_style='' _footer='' _rules='' _align='' _theme=unicode _width='' _widths='' _truncate='' _columns=''
  local _separator=$'\t' _rows=() _row_count=0 _sizes=() _shares=() _limits=() _tall='' _pieces _margin _gutter
  local string_rows string_widths string_widest
  table_result=''
  box::_arguments "$_names width= widths= truncate columns= separator=" "$@" && table::_check && box::_read_rows || return
  table::_collect
  ((_row_count)) || return 0
  [[ -z $_width$_widths$_tall ]] || table::_fit || return
  table::_draw
}

# table::_check
# Checks the attributes, and fills _shares, _limits and _pieces from them.
table::_check() {
  local _item IFS=' '
  [[ -z $_columns ]] || box::_whole _columns "$_who" columns "$_columns" 1 || return
  [[ $_width != terminal ]] || { string::_terminal_width 1 && _width=$string_result; }
  [[ -z $_width ]] || box::_whole _width "$_who" width "$_width" || return
  [[ $_separator == [[:ascii:]] ]] || string::_fail "$_who" 'separator must be one ASCII character' "$_separator" || return
  box::_style "$_who" header_style "$_header_style" || return
  string::_split "$_align" ,
  for _item in "${string_parts[@]}"; do
    string::_share "$_who" "${_item:-left}" && _shares+=("$string_result") || return
  done
  string::_split "$_widths" ,
  for _item in "${string_parts[@]}"; do
    string::_size "$_who" 'each of widths' "${_item:-$string_max_size}" 1 && _limits+=("$string_result") || return
  done
  table::_find_theme "$_theme"
}

# table::_find_theme NAME
# Fills _pieces with the six of a frame and the junctions: top, bottom, left, right, inner.
# Sets _margin and _gutter to the cells outside the first and last column, and between two.
table::_find_theme() {
  local _theme _side
  if [[ $1 == none ]]; then
    _pieces=('' '' '' '' ─ '' '' '' '' '' '') _margin=0 _gutter=2
    return
  fi
  box::_find_theme "$1" || return
  ((_side == 1)) || string::_fail "$_who" 'a theme must have characters one cell wide' "$1" || return
  _pieces=("${_theme[@]}") _margin=2 _gutter=3
  case ${_theme[4]}${_theme[5]} in
    ─│) _pieces+=(┬ ┴ ├ ┤ ┼) ;;
    ═║) _pieces+=(╦ ╩ ╠ ╣ ╬) ;;
    ━┃) _pieces+=(┳ ┻ ┣ ┫ ╋) ;;
    '-|') _pieces+=(+ + + + +) ;;
    *) _pieces+=("${_theme[4]}" "${_theme[4]}" "${_theme[5]}" "${_theme[5]}" "${_theme[4]}") ;;
  esac
}

# table::_collect
# Turns _data into _rows, and sets _row_count and _sizes, the width of each column.
table::_collect() {
  local _item _cells=() _split=string::_split IFS=' '
  [[ $_separator != [[:space:]] ]] || _split=string::_lines
  for _item in ${_data[@]+"${_data[@]}"}; do
    if [[ -z $_columns ]]; then
      "$_split" "${_item%$'\r'}" "$_separator"
      table::_add_row "${string_parts[@]}"
    else
      _cells+=("$_item")
      ((${#_cells[@]} < _columns)) || { table::_add_row "${_cells[@]}" && _cells=(); }
    fi
  done
  ((${#_cells[@]} == 0)) || table::_add_row "${_cells[@]}"
}

# table::_add_row CELL...
table::_add_row() {
  local _text _size _column=0 _packed='='
  ((_row_count++)) || [[ -z $_header_style ]] || { table::_style_header "$@" && set -- "${string_parts[@]}"; }
  for _text; do
    _size=${#_text}
    [[ $_text != *[!\ -[\]-~]* ]] || table::_measure
    _packed+=$'\x1f'"$_size $_text"
    ((_size <= ${_sizes[_column]--1})) || _sizes[_column]=$_size
    _column=$((_column + 1))
  done
  _rows+=("$_packed")
}

# table::_style_header CELL...
table::_style_header() {
  local _text
  string_parts=()
  for _text; do string_parts+=("$_header_style$_text"); done
}

# table::_measure
# Sets _size for a _text that is more than plain ASCII, and keeps its styles from reaching other cells.
table::_measure() {
  [[ $_text != *$'\x1f'* ]] || _text=${_text//$'\x1f'/}
  string::_rows "$_text"
  string::_seal
  string::_join "${string_rows[@]}"
  _text=$string_result _size=$string_widest
  ((${#string_rows[@]} == 1)) || _tall=1
}

# table::_rule LEFT JUNCTION RIGHT
# Gives a horizontal line. The arguments are indexes in _pieces.
table::_rule() {
  local _size _line=${_pieces[$1]} _junction=''
  for _size in "${_sizes[@]}"; do
    string::_fill $((_size + _margin)) "${_pieces[4]}" 1
    _line+=$_junction$string_result _junction=${_pieces[$2]:-  }
  done
  string_result=$_line${_pieces[$3]}
}

# table::_draw
# Gives the table.
table::_draw() {
  local _left=${_pieces[5]:+"${_pieces[5]} "} _between=" ${_pieces[5]} " _right=${_pieces[5]:+" ${_pieces[5]}"}
  local _size _total=0 _rule _packed _lines=() _row=-1
  for _size in "${_sizes[@]}"; do _total=$((_total + _size + _gutter)); done
  box::_allow "$_total" "${#_rows[@]}" || return
  ((_margin == 0)) || { table::_rule 0 6 1 && _lines=("$string_result"); }
  table::_rule 8 10 9 && _rule=$string_result
  for _packed in "${_rows[@]}"; do
    if [[ $_packed == =* ]] && ((++_row && (_rules || _header && _row == 1 || _footer && _row == _row_count - 1))); then
      _lines+=("$_rule")
    fi
    string::_split "${_packed:2}" $'\x1f'
    table::_add_line "${string_parts[@]}"
  done
  ((_margin == 0)) || { table::_rule 2 7 3 && _lines+=("$string_result"); }
  box::_make_lines "${_lines[@]}"
  table_result=$box_result
}

# table::_add_line CELL...
# Pads the CELLs, and those that a short row lacks, and adds the line to _lines.
table::_add_line() {
  local _cell _line='' _column=0 _missing _before
  for _cell; do
    _missing=$((_sizes[_column] - ${_cell%% *})) _before=$((_missing * ${_shares[_column]-0} / 2)) _column=$((_column + 1))
    printf -v _line '%s%*s%s%*s%s' "$_line" "$_before" '' "${_cell#* }" $((_missing - _before)) '' "$_between"
  done
  while ((_column < ${#_sizes[@]})); do printf -v _line '%s%*s%s' "$_line" $((_sizes[_column++])) '' "$_between"; done
  _lines+=("$_left${_line:0:${#_line}-${#_between}}$_right")
}

_module::part table/fit table::_fit

_module::end table
