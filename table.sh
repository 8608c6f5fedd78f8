# table.sh: lays out rows and columns as a box, or writes them for programs.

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
_module::load string/core
_module::load box/checks
_module::load box/input
_module::load rows/read

# The attributes of the table that is being made. After table::_check they only are read.
_module::state _table_header _table_header_style _table_footer _table_rules _table_align _table_theme _table_width
_module::state _table_widths _table_truncate _table_columns _table_separator _table_input _table_output _table_raw
_table_shares=() # from align: how many halves of each column's padding go before the text
_table_limits=() # from widths: the most that each column may take

# Its rows so far, in the form that the part for its output describes, and the most cells that one has.
_table_rows=()
_module::state _table_column_count table_result

# table::make [ATTRIBUTE...] [-- ROW...]
# Prints the ROWs, or the lines of stdin, as a table. Without rows it prints nothing.
table::make() { table::_make "$@" && printf %s "$table_result${table_result:+$'\n'}"; }
table::make_to() { string::_store table::_make "$@"; }

# table::_make [ATTRIBUTE...] [-- ROW...]
table::_make() {
  _module::is_bytewise || local LC_ALL=C
  local IFS=' ' _names='header header_style= footer rules align= theme= width= widths= truncate columns= separator= input= output= raw'
  _table_header='' _table_header_style='' _table_footer='' _table_rules='' _table_align='' _table_theme=unicode _table_width=''
  _table_widths='' _table_truncate='' _table_columns='' _table_separator='' _table_input='' _table_output=box _table_raw=''
  _table_shares=() _table_limits=() _table_rows=() _table_column_count=0 table_result=''
  _rows::take_arguments table::make _table_ "$_names" "$@" && table::_check || return "$?"
  case $_table_output in
    box) table::_begin_box && table::_read table::_add_box_row && table::_draw ;;
    json) table::_begin_json && table::_read table::_add_record && table::_end_json ;;
    tsv | csv | markdown) table::_read table::_add_record && table::_end_text ;;
    *) string::_fail table::make 'output must be box, tsv, csv, json or markdown' "$_table_output" ;;
  esac
}

# table::_check
# Checks the attributes, and fills _table_shares and _table_limits.
table::_check() {
  local _item
  _rows::check table::make "$_table_input" "$_table_separator" || return "$?"
  if [[ $_table_columns ]]; then
    box::_whole _table_columns table::make columns "$_table_columns" 1 || return "$?"
    [[ $_table_input != csv ]] || string::_fail table::make 'input=csv takes no columns: the file has its own' || return "$?"
  fi
  if [[ $_table_width == terminal ]]; then
    _table_width=''
    ! table::_has_screen || { string::_terminal_width 1 && _table_width=$string_result; }
  fi
  [[ -z $_table_width ]] || box::_whole _table_width table::make width "$_table_width" || return "$?"
  box::_style table::make header_style "$_table_header_style" || return "$?"
  string::_split "$_table_align" ,
  for _item in "${string_parts[@]}"; do
    string::_share table::make "${_item:-left}" && _table_shares+=("$string_result") || return "$?"
  done
  string::_split "$_table_widths" ,
  for _item in "${string_parts[@]}"; do
    string::_size table::make 'each of widths' "${_item:-$string_max_size}" 1 && _table_limits+=("$string_result") || return "$?"
  done
}

# table::_has_screen
# Succeeds when stdout is a terminal, or when COLUMNS asks for a width. Near a terminal Bash sets COLUMNS by itself,
# which is no reason to break the cells of a pipe; that one is not exported.
table::_has_screen() {
  [[ -t 1 ]] && return 0
  [[ ${COLUMNS-} ]] || return 1
  [[ ! -t 2 && $- != *i* ]] || string::_is_exported COLUMNS
}

# table::_read FUNCTION
# Calls FUNCTION with the cells of each row.
table::_read() {
  local _function=$1
  _rows::take_stdin table::make "$_table_input" || return "$?"
  if [[ $_table_input == words ]]; then
    _rows::each_words "$_function" "${_table_columns:-${_table_header:+header}}"
  elif [[ $_table_columns ]]; then
    _rows::each_group "$_function" "$_table_columns"
  else
    _rows::each table::make "$_function" "${_table_input:-tsv}" "$_table_separator"
  fi
}

# table::_add_record CELL...
# Adds a row for a program. A blank line sets rows apart in a box, but among several columns it is no record.
table::_add_record() {
  [[ $# == 1 && $1 != *[![:blank:]]* && $_table_column_count -gt 1 && -z $_table_columns ]] && return 0
  if [[ $_table_output == json ]]; then table::_add_json_row "$@"; else table::_add_text_row "$@"; fi
}

# table::_count_row CELLS
# Notes the length of a new row. Short rows are filled up, so a few long ones can make a table too large.
table::_count_row() {
  local _cells=$1 _row=$((${#_table_rows[@]} + 1))
  ((_cells <= _table_column_count)) || _table_column_count=$_cells
  ((_cells <= _rows_max_cells)) || string::_fail "table::make: row $_row" "a row has at most $_rows_max_cells cells" "$_cells" || return "$?"
  ((_row * _table_column_count <= box_max_cells / 2)) ||
    string::_fail table::make "a table of $_row rows and $_table_column_count columns is too large"
}

_module::part table/draw table::_begin_box table::_add_box_row table::_draw
_module::part table/json table::_begin_json table::_add_json_row table::_end_json
_module::part table/text table::_add_text_row table::_end_text

_module::end table
