# Reads a chart's rows.

# A row is four fields between unit separators: its values, the same as they were typed, its label's width, its label.
# The values are first DIGITS:POINT, as in number/decimal.sh, and at last what chart::_scale gives. Spaces join them.
_chart_rows=()
_chart_heading=() # the cells of the header
# _chart_side            first or last: where the labels are. Nothing until the first row shows it
# _chart_row_number      the row that is being read, for errors
# _chart_expected_rows   about how many there are, which is known before they are read
# _chart_series          the most values in a row
# _chart_label_width     the width of the widest label
# _chart_point           the highest POINT, and at last the one that sets the unit
_module::state _chart_side _chart_row_number _chart_expected_rows _chart_series _chart_label_width _chart_point
_module::state _chart_mark _chart_max_series
_chart_mark=$'\x1f' _chart_max_series=1000

# chart::_read_data
chart::_read_data() {
  local _line _count=0
  _chart_rows=() _chart_heading=() _chart_side=${_chart_labels#1} _chart_row_number=0 _chart_series=0 _chart_label_width=0 _chart_point=''
  _rows_separator=''
  _rows::take_stdin "$_chart_who" "$_chart_input" || return "$?"
  for _line in ${_rows_lines[@]+"${_rows_lines[@]}"}; do [[ $_line != *[0-9]* ]] || _count=$((_count + 1)); done
  _chart_expected_rows=$((_count - ${_chart_header:-0}))
  if [[ $_chart_input$_chart_separator && $_chart_input != words ]]; then
    _rows::each "$_chart_who" chart::_add_cells "${_chart_input:-tsv}" "$_chart_separator" || return "$?"
  else
    [[ -z $_chart_input ]] || _rows::break_arguments
    for _line in ${_rows_lines[@]+"${_rows_lines[@]}"}; do chart::_add_line "$_line" || return "$?"; done
  fi
  if ((${#_chart_rows[@]} && _chart_series == 0)); then
    string::_fail "$_chart_who" 'no row has a value beside its label; name what separates them with input= or separator='
    return 1
  fi
  chart::_check_size "${#_chart_rows[@]}" && chart::_scale_rows
}

# chart::_add_line LINE
# Without input=, a LINE that has tabs is split at those alone.
chart::_add_line() {
  local _line=$1
  [[ $_line != *$'\r' ]] || _line=${_line:0:${#_line}-1}
  if [[ -z $_chart_input && $_line == *$'\t'* ]]; then
    string::_lines "$_line" $'\t'
    chart::_add_row cells "${string_parts[@]}"
  else
    string::_split "$_line" $' \t'
    chart::_add_row words ${string_parts[@]+"${string_parts[@]}"}
  fi
}

# chart::_add_cells CELL...
chart::_add_cells() { chart::_add_row cells "$@"; }

# chart::_add_row cells|words FIELD...
# Skips a blank row. A label that comes last is the last cell, or all the words after the first.
chart::_add_row() {
  local _kind=$1 _label=''
  shift
  _chart_row_number=$((_chart_row_number + 1))
  [[ ${*-} == *[![:blank:]]* ]] || return 0
  if [[ $_chart_header && ${#_chart_heading[@]} == 0 ]]; then
    _chart_heading=("$@")
    return 0
  fi
  (($# <= _chart_max_series + 1)) || chart::_refuse "a row has at most $_chart_max_series values" || return "$?"
  [[ $_chart_labels != 1 ]] || chart::_find_side "$1" "${2-}" || return "$?"
  if [[ $_chart_side == first ]]; then
    # A label may stand alone, but this is a line of CSV.
    [[ $# != 1 || $1 != *[,\;]*[0-9] || $_chart_input ]] || chart::_refuse 'expected blanks before the values, or input=csv' "$1" || return "$?"
    _label=$1
    shift
  elif [[ $_chart_side == last && $# -gt 1 ]]; then
    if [[ $_kind == words ]]; then
      _label="${*:2}"
      set -- "$1"
    else
      _label=${!#}
      set -- "${@:1:$#-1}"
    fi
  fi
  chart::_add_values "$_label" "$@"
}

# chart::_find_side FIELD NEXT_FIELD
# Plain "labels" are last when the first row is a number and then a name, as du prints it. No row may then say otherwise.
chart::_find_side() {
  local _field=$1 _next=$2
  if [[ -z $_chart_side ]]; then
    _chart_side=first
    [[ $_field == *[0-9]* && ${_field%[BKMGTP]} != *[!\ .0-9]* && $_next == *[!\ .0-9eE+-]* && ${_next# } != [-+0-9]* ]] && _chart_side=last
  elif [[ $_chart_side == last && $_next == *[0-9]* && $_next != *[!\ .0-9]* ]]; then
    chart::_refuse "both '$_field' and '$_next' could be the label; say labels=first or labels=last" || return "$?"
  fi
  return 0
}

# chart::_add_values LABEL VALUE...
chart::_add_values() {
  local _label=$1 _width=${#1} _field _parsed='' _typed=''
  shift
  if (($# > _chart_series)); then
    _chart_series=$#
    chart::_check_size "$_chart_expected_rows" || return "$?"
  fi
  for _field; do
    # A short whole number needs no parsing.
    if [[ $_field == [123456789]* && $_field != *[!0123456789]* && ${#_field} -lt 100 ]]; then
      number_digits=$_field number_point=${#_field}
    else
      chart::_parse_value "$_field" "$_parsed" && _field=$string_result || return "$?"
    fi
    [[ -z $number_digits || ($_chart_point && $_chart_point -ge $number_point) ]] || _chart_point=$number_point
    _parsed+=" $number_digits:$number_point" _typed+=" $_field"
  done
  if [[ $_label == *[!\ -[\]-~]* ]]; then
    _rows::measure "${_label//$'\n'/ }"
    _label=$string_result _width=$string_widest
  fi
  ((_width <= _chart_label_width)) || _chart_label_width=$_width
  _chart_rows[${#_chart_rows[@]}]=${_parsed:1}$_chart_mark${_typed:1}$_chart_mark$_width$_chart_mark$_label
}

# chart::_parse_value FIELD EARLIER
# Makes FIELD the value of number/decimal.sh, and gives it trimmed. A gap is zero, and gives a dash. EARLIER is empty
# for the first value of a row.
chart::_parse_value() {
  local _field=$1 _earlier=$2 _hint=''
  ((${#_field} <= number_max_digits)) || chart::_refuse "a number may have $number_max_digits characters, and this has ${#_field}" || return "$?"
  string::_split "$_field" ' '
  ((${#string_parts[@]} > 1)) || _field=${string_parts[0]--}
  local _number=$_field
  [[ $_field != - ]] || _number=0
  # Where semicolons separate cells, the comma is the decimal point, and a point may separate thousands.
  if [[ $_rows_separator == ';' ]]; then
    [[ $_number != [1-9]*.??? || $_number == ????*.??? || $_number == *[!.0-9]* ]] ||
      chart::_refuse "the point in '$_number' may separate thousands; leave it out, or write a comma" || return "$?"
    [[ $_number == *.* ]] || _number=${_number/,/.}
  fi
  if [[ -z $_earlier && $_number == *[!-+.0123456789eE]* ]]; then
    if [[ -z $_chart_input && $_number == *[,\;]*[0-9] ]]; then
      _hint='input=csv for rows of CSV'
    elif [[ $_number == [0-9]*[BKMGTP] ]]; then
      _hint='sizes in one unit, as du -k prints them'
    elif [[ -z $_chart_labels && $_number == [!-+.0123456789]* ]]; then
      _hint='the attribute labels for rows that start with a name'
    elif [[ $_chart_side == first && $_chart_header${#_chart_rows[@]} == 0 ]]; then
      _hint='header for a first row of names, or labels=last for a value before its label'
    fi
  fi
  [[ -z $_hint ]] || chart::_refuse "expected a number, or $_hint" "$_field" || return "$?"
  number::_parse "$_chart_who: row $_chart_row_number" "$_number" || return "$?"
  [[ -z $number_sign ]] || chart::_refuse 'expected a number that is not negative' "$_field" || return "$?"
  string_result=$_field
}

# chart::_refuse MESSAGE [VALUE]
chart::_refuse() { string::_fail "$_chart_who: row $_chart_row_number" "$@"; }

# chart::_check_size ROWS
# Refuses a chart that is larger than a panel, before any time is spent on it.
chart::_check_size() {
  local _rows=$1 _lanes=$(((_chart_across + 7) / 8 + _chart_gap))
  [[ -z $_chart_grouped ]] || _lanes=$((_chart_series * _lanes + _chart_group_gap))
  _lanes=$((_rows * _lanes))
  ((_lanes <= box_max_rows && _lanes * _chart_length <= panel_max_cells)) ||
    string::_fail "$_chart_who" "a chart has at most $panel_max_cells cells and $box_max_rows on a side, and $_chart_length by $_lanes is too large"
}
