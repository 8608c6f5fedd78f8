# Reads a chart's decimals, and shares out its cells in whole-number arithmetic.

# chart::_read_data
# Turns _data into _names and _values, one element a row, and sets _series to the length of the longest.
# A name is "WIDTH TEXT". The values become whole numbers in one unit, joined by commas, and _top is the value of a full bar.
chart::_read_data() {
  local _row _count=0 _parsed=() _point='' _max_digits=''
  for _row in ${_data[@]+"${_data[@]}"}; do
    _count=$((_count + 1))
    chart::_parse_row "${_row%$'\r'}" || return
  done
  if [[ $_max && $_max != full ]]; then
    number::_parse "$_who: max" "$_max" || return
    [[ $number_digits && -z $number_sign ]] || string::_fail "$_who" 'max must be above 0, or full' "$_max" || return
    _point=$number_point _max_digits=$number_digits
  fi
  chart::_scale "$_max_digits" "${_point:-0}" && _top=$chart_result
  for _row in ${_parsed[@]+"${_parsed[@]}"}; do chart::_scale_row "$_row"; done
}

# chart::_parse_row ROW
# Adds ROW to _names and _parsed, each value as DIGITS:POINT, and keeps the highest POINT in _point. Skips a blank row.
chart::_parse_row() {
  local _field _fields _row='' IFS=' '
  [[ $1 == *[![:blank:]]* ]] || return 0
  if [[ $1 == *$'\t'* ]]; then string::_lines "$1" $'\t'; else string::_split "$1" ' '; fi
  _fields=("${string_parts[@]}")
  if [[ $_labels ]]; then
    box::_one_line label "${_fields[0]}" || return
    _names+=("$string_result $box_result")
    unset -v '_fields[0]'
  fi
  ((_series >= ${#_fields[@]})) || _series=${#_fields[@]}
  for _field in ${_fields[@]+"${_fields[@]}"}; do
    _field=${_field#"${_field%%[! ]*}"} _field=${_field%"${_field##*[! ]}"}
    [[ $_field && $_field != - ]] || _field=0
    if [[ -z $_labels$_row && $_field == [!-+.0123456789]* ]]; then
      string::_fail "$_who: row $_count" 'expected a number, or the attribute labels for rows that start with a name' "$_field"
      return
    fi
    number::_parse "$_who: row $_count" "$_field" || return
    [[ -z $number_sign ]] || string::_fail "$_who: row $_count" 'expected a number that is not negative' "$_field" || return
    [[ -z $number_digits || ($_point && $_point -ge $number_point) ]] || _point=$number_point
    _row+=,$number_digits:$number_point
  done
  _parsed+=("${_row#,}")
}

# chart::_scale DIGITS POINT
# Gives a value in the unit that leaves 13 digits to a value at _point. That many times 80000 eighths fit in 64 bits.
chart::_scale() {
  local _digits=${1}0000000000000 _kept=$((13 + $2 - ${_point:-0}))
  if [[ $1 ]] && ((_kept > 13)); then
    chart_result=10000000000000
  else
    chart_result=$((10#0${_digits:0:_kept>0?_kept:0}))
  fi
}

# chart::_scale_row PARSED
# Adds a row to _values. Without a max, raises _top to what the row needs.
chart::_scale_row() {
  local _value _row=''
  string::_split "${1:-:0}" ,
  for _value in "${string_parts[@]}"; do
    chart::_scale "${_value%:*}" "${_value#*:}"
    _row+=,$chart_result
  done
  _values+=("${_row#,}")
  chart::_reach "${_row#,}"
  [[ $_max_digits ]] || ((_top >= chart_result)) || _top=$chart_result
}

# chart::_reach VALUES
# Gives the value of the longest bar of a row: the sum when stacked.
chart::_reach() {
  local _value
  string::_split "$1" ,
  chart_result=0
  for _value in "${string_parts[@]}"; do
    chart_result=$((_grouped ? (_value > chart_result ? _value : chart_result) : chart_result + _value))
  done
}

# chart::_allocate UNITS TOP VALUE...
# Fills the caller's _sizes with each VALUE's share of UNITS, and last with what stays empty. Values past TOP are cut.
# Each gets its share rounded down; the units that are left go to the largest remainders, the first of equals first.
chart::_allocate() {
  local _units=$1 _whole=$(($2 ? $2 : 1)) _value _remainders=() _index _best
  local _rest=$_whole _spare=$_units
  _sizes=()
  for _value in "${@:3}" "$_whole"; do
    _value=$((_value < _rest ? _value : _rest))
    _sizes+=($((_value * _units / _whole))) _remainders+=($((_value * _units % _whole)))
    _rest=$((_rest - _value)) _spare=$((_spare - _value * _units / _whole))
  done
  while ((_spare--)); do
    _best=0
    for _index in "${!_remainders[@]}"; do
      ((_remainders[_index] <= _remainders[_best])) || _best=$_index
    done
    _sizes[_best]=$((_sizes[_best] + 1)) _remainders[_best]=-1
  done
}
